"""A wide input table that comes with a row an interval, by number or by timestamp."""

from ercot_das.project import project_vars
from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.intervals import day_text, gather, position_by_clock, utc_text, whole_number
from ercot_das.readers.kit.records import ORIGIN, Records, Source
from ercot_das.readers.kit.sheets import Header
from ercot_das.workspace.tables import Table, given_columns

_NAMES = project_vars()["long_columns"]
_NUMBER, _START, _END, _EITHER = ("|".join(_NAMES[part]) for part in ("number", "start", "end", "either"))
_STAMP = f"{_START}|{_END}|{_EITHER}"


def _value(table: Table) -> str:
    return "|".join(_NAMES["value"][table.wide])


def fits(table: Table, header: Header) -> bool:
    return header.has(_value(table)) and (header.has("operating_day", _NUMBER) or header.has(_STAMP))


def columns(table: Table, header: Header) -> list[str]:
    """Those that give the value and its interval."""
    return [_value(table), _NUMBER if header.has("operating_day", _NUMBER) else _STAMP]


def wanted(table: Table) -> str:
    value = _value(table).split("|")[0]
    return f"int001 to int100 (or else {value} with interval_number, interval_start or interval_end)"


def read(table: Table, source: Source) -> Records:
    header = source.header
    present = [column.name for column in given_columns(table) if header.has(column.name)]
    record = [name for name in present if name not in ("operating_day", "received_at")]
    by_number = header.has("operating_day", _NUMBER)
    when, receipt = source.text("operating_day" if by_number else _STAMP), source.text("received_at")
    dates = source.dates(when, receipt)
    codes = {c.name for c in table.columns if c.choices}
    select = ""
    for name in record:
        text = source.text(name)
        select += f"lower({text}) as {name}, " if name in codes else f"{text} as {name}, "
    select += f"""{source.text(_value(table))} as value, {when} as written, {ORIGIN},
        {utc_text(dates.utc(receipt), receipt)} as received_at"""
    if by_number:
        position = whole_number(source.text(_NUMBER))
        rows = f"(select {select}, {dates.day(when)} as day, {position} as position from {source.rows})"
    else:
        is_utc = header.names[header.index(_STAMP) or 0].endswith("utc")
        offset = f"coalesce({dates.offset(when)}, {0 if is_utc else 'null'})"
        clock = f"to_the_second({dates.wall_clock(when)})"
        stamped = f"(select {select}, {clock} as clock, {offset} as ahead from {source.rows})"
        rows = _by_timestamp(source, stamped, record)
    rows = f"(select *, {day_text('day', 'written')} as operating_day from {rows})"
    names = source.names(intervals=_value(table), operating_day="operating_day" if by_number else _STAMP)
    return Records(table.name, gather(source, rows, [*record, "operating_day"], revised=True), names)


def _by_timestamp(source: Source, stamped: str, record: list[str]) -> str:
    """Add `day` and `position` to rows that have `clock` and, where it has an offset, `ahead`."""
    stamped = f"(select *, clock - to_minutes(ahead) as utc from {stamped})"
    is_end = not source.header.has(_START) and (source.header.has(_END) or _marks_ends(source, stamped))
    back = f"interval {15 * is_end} minute"
    # Where the clocks go forward, the interval that starts at 01:45 ends at 03:00.
    spring = "interval_count(clock::date) = 92 and clock::time = time '03:00'" if is_end else "false"
    starts = f"""(select *, start::date as day, date_diff('second', start::date, start) / 900 + 1 as quarter
        from (select *, coalesce(to_central(utc - {back}), clock - {back} - to_hours(({spring})::int)) as start
              from {stamped}))"""
    by_instant = f"date_diff('second', later_utc(day), utc - {back}) // 900 + 1"
    by_clock = position_by_clock("quarter", ", ".join([*record, "day"]))
    return f"""(select *, case when day is null then 1 when quarter % 1 = 0
        then coalesce({by_instant}, {by_clock}) end::int as position from {starts})"""


def _marks_ends(source: Source, stamped: str) -> bool:
    """Whole days of starts run from 00:00 to 23:45, and whole days of ends from 00:15 to 00:00."""
    local = "coalesce(to_central(utc), clock)"
    times = f"strftime(min({local}), '%H:%M') || strftime(max({local}), '-%H:%M')"
    span = source.value(f"select {times} from {stamped}")
    if span not in (None, "00:00-23:45", "00:15-00:00"):
        raise FileRefused(
            "its timestamps are ambiguous: they may mark the start or the end of each interval. "
            "Name the column interval_start or interval_end"
        )
    return span == "00:15-00:00"
