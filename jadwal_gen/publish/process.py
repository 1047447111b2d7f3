"""What is set for the whole process: when it collects garbage, and when it heeds Ctrl-C."""

import atexit
import gc
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

# Imports and layouts make objects by the hundred thousand, which the default threshold scans again and again.
_COLLECT_AFTER_OBJECTS = 100_000


def collect_garbage_seldom() -> None:
    """Only for a process of Jadwal's own, and not for a program that calls the API."""
    gc.set_threshold(_COLLECT_AFTER_OBJECTS)
    atexit.register(gc.freeze)  # or all would be scanned once more on the way out


@contextmanager
def interrupts_held() -> Iterator[None]:
    """Ctrl-C takes effect after the block. Except on Windows, processes started inside it never receive one."""
    if threading.current_thread() is not threading.main_thread():  # only that thread is interrupted
        yield
        return
    received = []
    handler = signal.signal(signal.SIGINT, lambda number, _: received.append(number))
    if sys.platform != "win32":
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        if sys.platform != "win32":
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        signal.signal(signal.SIGINT, handler)
    if received:
        signal.raise_signal(signal.SIGINT)
