"""Processes and pipes on Windows. `posix` has the same names."""

import ctypes
import msvcrt
import subprocess
import sys
import threading
from contextlib import suppress
from ctypes import wintypes
from typing import Any

assert sys.platform == "win32"

_CREATE_SUSPENDED = 0x4
_PROCESS_ACCESS = 0x1 | 0x100 | 0x800  # terminate, set quota, suspend and resume
_EXTENDED_LIMIT_INFORMATION = 9
_KILL_ON_JOB_CLOSE = 0x2000
_DIE_ON_UNHANDLED_EXCEPTION = 0x400  # A crash shows no dialog.
_FIRST_ERROR_STATUS = 0xC0000000
_SECONDS_TO_DIE = 2
_SECONDS_TO_LOOK = 0.1

_kernel = ctypes.WinDLL("kernel32", use_last_error=True)
_kernel.CreateJobObjectW.restype = _kernel.OpenProcess.restype = wintypes.HANDLE


class _BasicLimits(ctypes.Structure):
    """JOBOBJECT_BASIC_LIMIT_INFORMATION."""

    _fields_ = (
        ("times", ctypes.c_int64 * 2),
        ("flags", wintypes.DWORD),
        ("working_set", ctypes.c_size_t * 2),
        ("processes", wintypes.DWORD),
        ("affinity", ctypes.c_size_t),
        ("classes", wintypes.DWORD * 2),
    )


class _Limits(ctypes.Structure):
    """JOBOBJECT_EXTENDED_LIMIT_INFORMATION."""

    _fields_ = (
        ("basic", _BasicLimits),
        ("io_counters", ctypes.c_uint64 * 6),
        ("memory", ctypes.c_size_t * 4),
    )


class ProcessTree:
    """A program and all that it starts, in a job. Windows kills the job when its handle closes,
    which it does however this process ends.
    """

    def __init__(self, command: list[str], **options: Any) -> None:
        """`options` are those of `subprocess.Popen`."""
        self._killing = threading.Lock()
        # Suspended until it is in the job, so that it starts nothing outside.
        self.process = subprocess.Popen(
            command, creationflags=_CREATE_SUSPENDED | subprocess.CREATE_NO_WINDOW, **options
        )
        self._job: wintypes.HANDLE | None = None
        try:
            self._job = wintypes.HANDLE(_checked(_kernel.CreateJobObjectW(None, None)))
            _resume_in_job(self.process.pid, self._job)
        except BaseException:
            self.process.kill()
            self.kill()
            raise

    def kill(self) -> None:
        """Returns when the program has ended. Any thread may call it, any number of times."""
        with self._killing:
            if self._job:
                _kernel.CloseHandle(self._job)
                self._job = None
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(_SECONDS_TO_DIE)


def unread_bytes(pipe: int) -> int:
    """A look into a pipe waits for any read that is under way, and only an empty pipe has one."""
    handle, count = wintypes.HANDLE(msvcrt.get_osfhandle(pipe)), wintypes.DWORD()
    arguments = handle, None, 0, None, ctypes.byref(count), None
    looking = threading.Thread(target=_kernel.PeekNamedPipe, args=arguments, daemon=True)
    looking.start()
    looking.join(_SECONDS_TO_LOOK)
    return count.value


def describe_exit(status: int) -> str:
    if status >= _FIRST_ERROR_STATUS:
        return f"crashed with error {status:#X}"
    return f"exited with status {status}"


def _resume_in_job(pid: int, job: wintypes.HANDLE) -> None:
    limits = _Limits()
    limits.basic.flags = _KILL_ON_JOB_CLOSE | _DIE_ON_UNHANDLED_EXCEPTION
    information = _EXTENDED_LIMIT_INFORMATION, ctypes.byref(limits), ctypes.sizeof(limits)
    _checked(_kernel.SetInformationJobObject(job, *information))
    process = wintypes.HANDLE(_checked(_kernel.OpenProcess(_PROCESS_ACCESS, False, pid)))
    try:
        _checked(_kernel.AssignProcessToJobObject(job, process))
        ctypes.WinDLL("ntdll").NtResumeProcess(process)
    finally:
        _kernel.CloseHandle(process)


def _checked(result: int | None) -> int:
    if not result:
        raise ctypes.WinError(ctypes.get_last_error())
    return result
