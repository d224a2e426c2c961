"""Build what users get, and use it outside the checkout.

python packaging/check.py wheel
"""

import json
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import launch

_SOURCES_IN_THE_WHEEL = {
    "mmdesk": "mmdesk",
    "engine/mmsolve": "mmsolve",
    "resources": "mmdesk/resources",
}


def check_wheel(folder: Path) -> None:
    # By way of the source archive, so that both are checked.
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, launch.ROOT)
    (wheel,) = folder.glob("*.whl")
    check_contents(wheel)
    environment = folder / "environment"
    launch.create_environment(environment)
    launch.install(launch.executable(environment, "python"), str(wheel))
    use(launch.executable(environment, "mmdesk"))


def check_contents(wheel: Path) -> None:
    expected = {
        Path(target, path.relative_to(launch.ROOT / source)).as_posix()
        for source, target in _SOURCES_IN_THE_WHEEL.items()
        for path in (launch.ROOT / source).rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    with zipfile.ZipFile(wheel) as archive:
        found = {name for name in archive.namelist() if ".dist-info/" not in name}
    if found != expected:
        sys.exit(f"The wheel lacks {expected - found}, and should not hold {found - expected}.")


def use(mmdesk: Path) -> None:
    """What a newcomer does first."""
    race = json.loads(run(mmdesk, "run", "--solver", "knuth", "--solver", "entropy", "--json"))
    if race["standings"][0]["total_guesses"] != 5801:
        sys.exit(f"Knuth's strategy needs 5801 guesses on 4x6, but the results are {race}.")


def run(*command: str | Path) -> str:
    print(Path(command[0]).name, *command[1:2], *command[2:8], flush=True)
    done = subprocess.run(command, capture_output=True, text=True, timeout=900)
    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}That ended with status {done.returncode}.")
    return done.stdout


def main(what: str) -> None:
    for name in "PYTHONPATH", "DISPLAY", "WAYLAND_DISPLAY", "XDG_SESSION_TYPE", "QT_QPA_PLATFORM":
        os.environ.pop(name, None)
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(MMDESK_DATA=f"{folder}/data", MMDESK_CACHE=f"{folder}/cache")
        os.chdir(folder)
        check_wheel(Path(folder))
        os.chdir(launch.ROOT)
    print(f"The {what} works.")


if __name__ == "__main__":
    if sys.argv[1:] != ["wheel"]:
        sys.exit(__doc__)
    main(sys.argv[1])
