"""Fill the compile cache on every core. Test workers would each compile everything."""

import ast
import graphlib
import multiprocessing
from concurrent.futures import FIRST_COMPLETED, ProcessPoolExecutor, wait
from pathlib import Path

from mmsolve import kernels


def compile_kernels(processes):
    """A module waits for those that it imports, so that it finds their kernels in the cache."""
    sources = {path.stem: path for path in Path(kernels.__path__[0]).glob("[!_]*.py")}
    imports = {name: _imported(path) & sources.keys() for name, path in sources.items()}
    order = graphlib.TopologicalSorter(imports)
    order.prepare()
    running = {}
    with ProcessPoolExecutor(processes, multiprocessing.get_context("spawn")) as pool:
        while order.is_active():
            running |= {pool.submit(kernels.load, name): name for name in order.get_ready()}
            # A module that fails to compile is reported by the tests that use it.
            for finished in wait(running, return_when=FIRST_COMPLETED).done:
                order.done(running.pop(finished))


def _imported(path):
    names = set()
    for node in ast.parse(path.read_bytes()).body:
        if isinstance(node, ast.ImportFrom) and node.module.startswith(kernels.__name__):
            module = node.module.removeprefix(kernels.__name__).lstrip(".")
            names |= {module} if module else {alias.name for alias in node.names}
    return names
