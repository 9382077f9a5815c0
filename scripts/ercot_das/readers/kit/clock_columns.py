"""Workbooks that head each interval's column with the time at which it ends."""

import re

from ercot_das.readers.kit.sheets import Header

_DAY_MINUTES = 24 * 60


def interval_ends(header: Header) -> dict[int, int]:
    """The place of each such column, and its minutes after midnight from 15 to 1,440."""
    minutes = {place: _minutes(cell.strip()) for place, cell in enumerate(header.cells)}
    return {place: end or _DAY_MINUTES for place, end in minutes.items() if end is not None and end % 15 == 0}


def _minutes(cell: str) -> int | None:
    if time := re.search(r"(\d\d?):(\d\d)(:59)?", cell):
        hours = int(time[1])
        if cell.upper().endswith("M"):
            hours = hours % 12 + 12 * ("PM" in cell.upper())
        return hours * 60 + int(time[2]) + bool(time[3])
    # A time that has lost its format is a fraction of a day, and midnight may show as a date of 1899 or 1900.
    if re.fullmatch(r"[01]([.,]\d+)?", cell):
        return round(float(cell.replace(",", ".")) * _DAY_MINUTES)
    return 0 if re.fullmatch(r"(1899-12|1900-01)-\d\d", cell) else None


def is_filler(value: str) -> str:
    """SQL for whether a cell could stand for an interval that the day does not have."""
    return f"(tidy({value}) is null or try_cast({value} as double) is not distinct from 0)"


def without_hour(values: str, first: str) -> str:
    """A list less the four values from `first` on. Any that is no filler goes last, for the checks to refuse."""
    return f"""({values}[:{first} - 1] || {values}[{first} + 4:]
        || list_filter({values}[{first}:{first} + 3], lambda v: not {is_filler("v")}))"""


def first_blank(values: str) -> str:
    return f"list_position(list_transform({values}, lambda v: tidy(v) is null), true)"
