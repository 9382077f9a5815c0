"""Turns a fault of a whole file into a value, so that it costs no other file its load."""

import errno
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeVar, TypeVarTuple

import duckdb

from ercot_das.interrupts import stop_if_interrupted
from ercot_das.readers.kit.files import File, FileRefused

_Arguments = TypeVarTuple("_Arguments")
_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Fault:
    cause: str


def attempt(
    files: Iterable[File], step: Callable[[*_Arguments], _Result], *arguments: *_Arguments
) -> _Result | Fault:
    """The result of a step that works on these files, or what is wrong with them."""
    try:
        return step(*arguments)
    except FileRefused as error:
        return Fault(str(error))
    # A library in Rust panics with a BaseException.
    except BaseException as error:
        stop_if_interrupted()
        if _names_a_stored_file(error) or all(_is_the_machines(error, file) for file in files):
            raise
        cause = next(iter(str(error).splitlines()), type(error).__name__)[:300]
        return Fault(f"cannot be read, and may be damaged or cut short ({cause})")


def _names_a_stored_file(error: BaseException) -> bool:
    return isinstance(error, duckdb.Error) and bool(
        re.search(r"load_id=\d+\S*\.parquet", str(error).partition("\n")[0])
    )


def _is_the_machines(error: BaseException, file: File) -> bool:
    """No memory, no disk or an interrupt stops the command."""
    if isinstance(error, duckdb.IOException):
        return str(file.path) not in str(error)
    if isinstance(error, OSError):
        return error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS, errno.EMFILE)
    stops = KeyboardInterrupt, SystemExit, MemoryError, duckdb.OutOfMemoryException, duckdb.InterruptException
    return isinstance(error, stops) or isinstance(error.__cause__, KeyboardInterrupt)
