"""PyInstaller's recipe for a folder that runs with no Python installed.

pyinstaller packaging/mmdesk.spec
"""

import shutil
import sys
from importlib.util import find_spec
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.building.osx import BUNDLE
from PyInstaller.config import CONF

ROOT = Path(CONF["specpath"]).parent
ICON = ROOT / "resources" / "icons" / "mmdesk.svg"

# Other installed packages that the dependencies would draw in, though mmdesk does not need them.
EXCLUDED = [
    *("dask", "distributed", "hypothesis", "matplotlib", "mypy", "pandas", "pip", "pytest"),
    *("setuptools", "tkinter", "PySide6.QtNetwork", "PySide6.QtQml", "PySide6.QtQuick"),
]
UNFIT_FOR_BOTS = {"antigravity", "distutils", "ensurepip", "idlelib", "lib2to3", "this", "turtle"}


def modules_of(package: Path) -> list[str]:
    """Solvers, commands, pages and migrations are found at run time: no import names them."""
    paths = (path.relative_to(package.parent).with_suffix("") for path in package.rglob("*.py"))
    return [".".join(path.parts).removesuffix(".__init__") for path in paths]


def standard_library() -> list[str]:
    """For users' Python bots."""
    names = sys.stdlib_module_names - UNFIT_FOR_BOTS
    return [name for name in names if not name.startswith(("_", "turtle")) and find_spec(name)]


def native_icon() -> str | None:
    ending = {"win32": ".ico", "darwin": ".icns"}.get(sys.platform)
    if ending is None:
        return None
    from PySide6.QtCore import QSize
    from PySide6.QtGui import QImageReader

    reader = QImageReader(str(ICON))
    reader.setScaledSize(QSize(256, 256))
    path = Path(CONF["workpath"], f"mmdesk{ending}")
    if not reader.read().save(str(path)):
        sys.exit(f"Cannot convert {ICON} to {path}.")
    return str(path)


analysis = Analysis(
    [str(ROOT / "packaging" / "bundle_main.py")],
    pathex=[str(ROOT), str(ROOT / "engine")],
    datas=[(str(ROOT / "resources"), "mmdesk/resources")],
    hiddenimports=[
        *modules_of(ROOT / "mmdesk"),
        *modules_of(ROOT / "engine" / "mmsolve"),
        *standard_library(),
    ],
    excludes=EXCLUDED,
    # The compile cache is named after the kernels' source text.
    module_collection_mode={"mmsolve.kernels": "py"},
)
icon = native_icon()
program = EXE(
    PYZ(analysis.pure),
    analysis.scripts,
    exclude_binaries=True,
    name="mmdesk",
    icon=icon,
    # The commands need a console. A double click on Windows hides the one that it opens.
    console=True,
    hide_console="hide-early" if sys.platform == "win32" else None,
)
folder = COLLECT(program, analysis.binaries, analysis.datas, name="mmdesk", upx=False)
shutil.copy(ROOT / "LICENSE", folder.name)
if sys.platform == "darwin":
    BUNDLE(folder, name="mmdesk.app", icon=icon, info_plist={"LSBackgroundOnly": False})
elif sys.platform == "linux":
    for extra in ICON, ROOT / "packaging" / "mmdesk.desktop":
        shutil.copy(extra, folder.name)
