"""Ctrl-C, or a scheduler's request to end, stops a command and lets it clear its drafts away.

An interrupted library may raise an error of its own, or none, so the signal is noted.
"""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

# A handler that the calling program has set is left alone.
_DEFAULTS: dict[int, Any] = {signal.SIGINT: signal.default_int_handler, signal.SIGTERM: signal.SIG_DFL}
_noted: list[int] = []


@contextmanager
def interruptible() -> Iterator[None]:
    """Once the work has unwound, the signal has its usual effect."""
    is_main = threading.current_thread() is threading.main_thread()
    taken = [number for number, usual in _DEFAULTS.items() if is_main and signal.getsignal(number) == usual]
    for number in taken:
        signal.signal(number, _note)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, _DEFAULTS[number])
        if taken and _noted:
            first, _noted[:] = _noted[0], []
            signal.raise_signal(first)


def stop_if_interrupted() -> None:
    if _noted:
        raise KeyboardInterrupt


def _note(number: int, frame: object) -> None:
    _noted.append(number)
    raise KeyboardInterrupt
