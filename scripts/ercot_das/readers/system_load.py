"""ERCOT's hourly load in MW: the yearly workbook of native load, the daily actual load, and the forecast."""

from collections.abc import Callable, Iterator
from functools import partial

from ercot_das.readers.kit.bundles import MEMBER
from ercot_das.readers.kit.intervals import (
    REPEATED_FLAG,
    day_text,
    gather,
    hour_ending,
    repeated_flag,
    with_hour_numbers,
)
from ercot_das.readers.kit.records import ORIGIN, Layout, Records, Source, with_any_header
from ercot_das.readers.kit.sheets import Columns

_HOUR = "Hour Ending|Hour_End"
_DAY = "OperDay|Operating Day|Delivery Date"
_TOTALS = {"actual": "TOTAL", "forecast": "SystemTotal"}


def read_native(source: Source) -> Iterator[Records]:
    written = source.text(_HOUR)
    stamp = rf"regexp_replace({written}, '(?i)\s*DST$', '')"
    end = f"to_the_second({source.dates(stamp).wall_clock(stamp)})"
    # Some years repeat the autumn hour without a flag.
    hours = f"""(
        select *, start::date as day, case when start = date_trunc('hour', start)
            then hour(start) + 1 end as hour,
            written ilike '%DST' or (interval_count(start::date) = 100 and hour(start) = 1
                and row_number() over (partition by member, start order by written ilike '%DST', source_line) = 2
                and count(*) filter (written ilike '%DST') over (partition by member, start) = 0) as repeated
        from (select {end} - interval 1 hour as start, {written} as written,
                  {source.text("ERCOT")} as value, {MEMBER} as member, {ORIGIN}
              from {source.rows}))"""
    names = source.names(operating_day=_HOUR, intervals="ERCOT")
    yield Records("system_load", _days(source, hours, "actual"), names)


def read_daily(basis: str, source: Source) -> Iterator[Records]:
    written, total = source.text(_DAY), _TOTALS[basis]
    # The forecast by model has a row for each, and flags the one that ERCOT uses.
    hours = f"""(
        select {source.dates(written).day(written)} as day, {written} as written,
            {hour_ending(source.text(_HOUR))} as hour, {source.text(total)} as value,
            {repeated_flag(source)}, source_line, content, {MEMBER} as member
        from {source.rows} where lower({source.text("InUseFlag")}) in ('n', 'false') is not true)"""
    left_out = _edge_of_forecast(hours) if basis == "forecast" else "null::varchar"
    query = f"select *, {left_out} as left_out from ({_days(source, hours, basis)})"
    yield Records("system_load", query, source.names(operating_day=_DAY, intervals=total))


def _edge_of_forecast(hours: str) -> str:
    """A forecast of several days may start or end within one."""
    edges = f"""(
        select member || ' ' || day from {hours} group by member, day window file as (partition by member)
        qualify count(*) over file > 1 and (day = min(day) over file and min(hour) > 1
            or day = max(day) over file and max(hour) < 24))"""
    reason = "the forecast covers only a part of the day"
    return f"case when member || ' ' || operating_day in {edges} then '{reason}' end"


def _days(source: Source, hours: str, basis: str) -> str:
    """Each interval gets a quarter of its hour."""
    rows = f"""(
        select member, {day_text("day", "written")} as operating_day, hour_number * 4 - 3 + quarter as position,
            value, source_line, if(day is null, 'the hour ending is not a date and an hour', fault) as fault,
            if(quarter = 0, content, null) as content
        from {with_hour_numbers(hours, "member, day")}, range(4) as quarters(quarter))"""
    return f"select *, '{basis}' as basis, 0.25 as factor from ({gather(source, rows, ['member', 'operating_day'])})"


def _daily(basis: str, day: str) -> Layout:
    """By weather zone or by forecast zone."""
    return _layout(
        f"ERCOT {basis} system load", partial(read_daily, basis), day, _HOUR, _TOTALS[basis], "North"
    )


def _layout(name: str, read: Callable[[Source], Iterator[Records]], *columns: str) -> Layout:
    known = Columns(columns, (REPEATED_FLAG, "InUseFlag"))
    return Layout(name, known, read, unit="MW", can_bundle=with_any_header)


LAYOUTS = (
    _layout("ERCOT native load", read_native, _HOUR, "ERCOT", "COAST"),
    # Only the actual load has an operating day beside a plain total.
    _daily("actual", "OperDay|Operating Day"),
    _daily("forecast", _DAY),
)
