import os
import subprocess
import sys
import textwrap
import time

import psutil
import pytest

# It plays the lowest code that fits. `hook` runs for every line, before the answer.
PROTOCOL_BOT = """
import itertools, os, subprocess, sys, time

def note(name, text):
    with open(name, "a") as file:
        file.write(f"{text}\\n")

def score(guess, code):
    black = sum(a == b for a, b in zip(guess, code))
    return [black, sum(min(guess.count(c), code.count(c)) for c in set(guess)) - black]

def say(guess):
    print("guess", *guess, flush=True)

note("pids", os.getpid())
SETUP
for line in sys.stdin:
    word, *fields = line.split()
    note("heard", line.strip())
    HOOK
    if word == "new":
        codes = list(itertools.product(range(1, int(fields[1]) + 1), repeat=int(fields[0])))
        codes = [code for code in codes if fields[2] == "repeats" or len(set(code)) == len(code)]
    elif word == "feedback":
        codes = [code for code in codes if score(codes[0], code) == list(map(int, fields))]
    else:
        continue
    say(codes[0])
"""


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def command_bot(tmp_path):
    """Write a sound `exec:` bot with one line changed, and return its solver text."""

    def write(hook="pass", setup="pass", name="bot.py"):
        (tmp_path / name).write_text(PROTOCOL_BOT.replace("HOOK", hook).replace("SETUP", setup))
        return f'exec:"{sys.executable}" -I -S {name}'

    return write


@pytest.fixture
def file_bot(tmp_path):
    def write(source):
        (tmp_path / "bot.py").write_text(textwrap.dedent(source))
        return "file:bot.py"

    return write


@pytest.fixture
def noted(tmp_path):
    """The lines that bots have noted under a name."""
    return lambda name: (
        (tmp_path / name).read_text().splitlines() if (tmp_path / name).exists() else []
    )


@pytest.fixture
def survivors(noted):
    def alive(pid):
        try:
            return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return False

    return lambda: [pid for pid in map(int, noted("pids")) if alive(pid)]


@pytest.fixture
def wait_until():
    def wait(condition, seconds=60):
        until = time.monotonic() + seconds
        while not condition():
            assert time.monotonic() < until, "It did not happen in time."
            time.sleep(0.01)

    return wait


@pytest.fixture
def start_python():
    """Start Python on this checkout's code. What is still running at the end is killed."""
    started = []

    def start(*arguments, **variables):
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)} | variables
        started.append(subprocess.Popen([sys.executable, *arguments], env=environment))
        return started[-1]

    yield start
    for process in started:
        process.kill()
        process.wait()
