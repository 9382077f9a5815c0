"""What the public functions share: the arguments that they take, and the one error that they raise."""

import logging
import re
from collections.abc import Callable
from datetime import date, datetime, time
from enum import StrEnum
from functools import wraps
from os import PathLike
from pathlib import Path
from typing import ParamSpec, TypeVar, overload

import duckdb

from ercot_das.clock import to_utc
from ercot_das.errors import OutOfMemory, UsageError, UserError
from ercot_das.interrupts import interruptible

Day = date | str
# Central Prevailing Time, unless it has an offset.
Moment = datetime | str
StrPath = str | PathLike[str]

_Options = ParamSpec("_Options")
_Result = TypeVar("_Result")
_Choice = TypeVar("_Choice", bound=StrEnum)


def command(function: Callable[_Options, _Result]) -> Callable[_Options, _Result]:
    """Makes a full disk, a missing permission, a failed query or too little memory a UserError too."""

    @wraps(function)
    def run(*arguments: _Options.args, **options: _Options.kwargs) -> _Result:
        # Importing dbt would otherwise give the root logger a handler, and spoil the caller's own set-up.
        placeholder = logging.NullHandler()
        logging.root.addHandler(placeholder)
        try:
            with interruptible():
                return function(*arguments, **options)
        except (OSError, duckdb.IOException) as error:
            raise UserError(str(error)) from error
        except duckdb.OutOfMemoryException as error:
            # After its first line, DuckDB advises settings that the user has no way to give.
            shortage = str(error).partition("\n")[0]
            raise OutOfMemory(
                f"This needs more memory than it may use. Raise --memory-limit, and run it again.\n{shortage}"
            ) from error
        except duckdb.Error as error:
            raise UserError(f"A query failed: {error}") from error
        finally:
            logging.root.removeHandler(placeholder)

    return run


@overload
def as_day(day: Day) -> date: ...
@overload
def as_day(day: None) -> None: ...
def as_day(day: Day | None) -> date | None:
    # A datetime is a date too, and which day it means depends on its zone.
    if day is None or (isinstance(day, date) and not isinstance(day, datetime)):
        return day
    try:
        return date.fromisoformat(str(day))
    except ValueError:
        raise UsageError(f"{str(day)!r} is not a day. Write it as 2024-07-31.") from None


@overload
def as_utc(moment: Moment) -> datetime: ...
@overload
def as_utc(moment: None) -> None: ...
def as_utc(moment: Moment | None) -> datetime | None:
    try:
        given = (
            moment if moment is None or isinstance(moment, datetime) else datetime.fromisoformat(str(moment))
        )
        return given and to_utc(given)
    except (ValueError, OverflowError):
        raise UsageError(f"{str(moment)!r} is not a timestamp. Write it as '2024-07-31 06:00:00'.") from None


def as_month(month: Day) -> date:
    """Its first day."""
    found = re.fullmatch(r"((?:199|20[0-9])[0-9])-(0?[1-9]|1[0-2])(-01)?", str(month).strip())
    if not found:
        raise UsageError(f"{str(month)!r} is not a month. Write it as 2024-07.")
    return date(int(found[1]), int(found[2]), 1)


def as_time(clock: time | str) -> time:
    found = re.fullmatch(r"([01]?[0-9]|2[0-3]):([0-5][0-9])(:00)?", str(clock).strip())
    if not found:
        raise UsageError(f"{str(clock)!r} is not a time of day. Write it as 06:30, from 00:00 to 23:59.")
    return time(int(found[1]), int(found[2]))


def as_path(given: StrPath) -> Path:
    """`s3://bucket/w` would be the local folder `s3:/bucket/w`. One that an earlier release made so still opens."""
    path = Path(given)
    if path.parts[1:] and re.fullmatch(r"[A-Za-z][A-Za-z0-9+.-]+:", path.parts[0]) and not path.exists():
        address = f"{path.parts[0]}//{'/'.join(path.parts[1:])}"
        raise UsageError(
            f"{address} is an address, and a path on a disk is needed. Mount it, or copy it to one."
        )
    return path


def as_choice(choices: type[_Choice], word: str) -> _Choice:
    try:
        return choices(word)
    except ValueError:
        raise UsageError(f"{word!r} is not one of {', '.join(choices)}.") from None


def as_text(text: str | None) -> str | None:
    """A command line may hold bytes that are no text at all."""
    return text and text.encode(errors="replace").decode()


def check_days(first: date | None, last: date | None) -> None:
    if first and last and first > last:
        raise UsageError(f"The first day, {first}, is after the last, {last}.")
    if any(day and not 1990 <= day.year <= 2099 for day in (first, last)):
        raise UsageError("Operating days must be in the years 1990 to 2099.")
