"""A wide input table that comes with a row an interval, by number or by timestamp."""

from ercot_das.project import project_vars
from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.intervals import (
    by_timestamp,
    day_text,
    gather,
    stamp_columns,
    utc_text,
    whole_number,
)
from ercot_das.readers.kit.records import ORIGIN, Records, Source
from ercot_das.readers.kit.sheets import Header
from ercot_das.workspace.tables import Table

_NAMES = project_vars()["long_columns"]
_NUMBER, _START, _END, _EITHER = ("|".join(_NAMES[part]) for part in ("number", "start", "end", "either"))
_STAMP = f"{_START}|{_END}|{_EITHER}"


def _value(table: Table) -> str:
    return "|".join(_NAMES["value"][table.wide])


def names(table: Table) -> list[str]:
    return [_value(table), _NUMBER, _STAMP]


def is_timed(header: Header) -> bool:
    return header.has("operating_day", _NUMBER) or header.has(_STAMP)


def fits(table: Table, header: Header) -> bool:
    return header.has(_value(table)) and is_timed(header)


def lacks(table: Table, header: Header) -> list[str]:
    return [] if header.has(_value(table)) else _value(table).split("|")[:1]


def columns(table: Table, header: Header) -> list[str]:
    """Those that give the value and its interval."""
    return [_value(table), _NUMBER if header.has("operating_day", _NUMBER) else _STAMP]


def wanted(table: Table) -> str:
    value = _value(table).split("|")[0]
    return f"int001 to int100 (or else {value} with interval_number, interval_start or interval_end)"


def read(table: Table, present: dict[str, str], source: Source) -> Records:
    """`present` has the heading of each of the table's columns that the file has."""
    header = source.header
    record = [name for name in present if name not in ("operating_day", "received_at")]
    by_number = header.has("operating_day", _NUMBER)
    when, receipt = source.text("operating_day" if by_number else _STAMP), source.text("received_at")
    dates = source.dates(when, receipt)
    codes = {c.name for c in table.columns if c.choices}
    select = ""
    for name in record:
        text = source.text(present[name])
        select += f"lower({text}) as {name}, " if name in codes else f"{text} as {name}, "
    select += f"""{source.text(_value(table))} as value, {when} as written, {ORIGIN},
        {utc_text(dates.utc(receipt), receipt)} as received_at"""
    if by_number:
        position = whole_number(source.text(_NUMBER))
        rows = f"(select {select}, {dates.day(when)} as day, {position} as position from {source.rows})"
    else:
        stamped = f"(select {select}, {stamp_columns(source, _STAMP, dates)} from {source.rows})"
        is_end = not header.has(_START) and (header.has(_END) or _marks_ends(source, stamped))
        rows = by_timestamp(stamped, record, is_end=is_end)
    rows = f"(select *, {day_text('day', 'written')} as operating_day from {rows})"
    called = source.names(intervals=_value(table), operating_day="operating_day" if by_number else _STAMP)
    return Records(table.name, gather(source, rows, [*record, "operating_day"], revised=True), called)


def _marks_ends(source: Source, stamped: str) -> bool:
    """Whole days of starts run from 00:00 to 23:45, and whole days of ends from 00:15 to 00:00."""
    local = "coalesce(to_central(clock - to_minutes(ahead)), clock)"
    times = f"strftime(min({local}), '%H:%M') || strftime(max({local}), '-%H:%M')"
    span = source.value(f"select {times} from {stamped}")
    if span not in (None, "00:00-23:45", "00:15-00:00"):
        raise FileRefused(
            "its timestamps are ambiguous: they may mark the start or the end of each interval. "
            "Name the column interval_start or interval_end"
        )
    return span == "00:15-00:00"
