"""ERCOT's native load: hourly MW by weather zone, of which the ERCOT total is the system load."""

from collections.abc import Iterator

from ercot_das.loading.intervals import day_text, gather, with_hour_numbers
from ercot_das.loading.records import ORIGIN, Layout, Reading, Records

_HOUR = "Hour Ending|Hour_End"


def read(reading: Reading) -> Iterator[Records]:
    written = reading.text(_HOUR)
    stamp = rf"regexp_replace(regexp_replace({written}, '(?i)\s*DST$', ''), ' 24:00(:00)?$', ' 00:00')"
    end = f"{reading.dates(stamp).wall_clock(stamp)} + to_days(contains({written}, ' 24:00')::int)"
    # Some years repeat the autumn hour without a flag.
    hours = f"""(
        select *, start::date as day, case when start = date_trunc('hour', start)
            then hour(start) + 1 end as hour,
            written ilike '%DST' or (interval_count(start::date) = 100 and hour(start) = 1
                and row_number() over (partition by start order by written ilike '%DST', source_line) = 2
                and count(*) filter (written ilike '%DST') over (partition by start) = 0) as repeated
        from (select {end} - interval 1 hour as start, {written} as written,
                  {reading.text("ERCOT")} as value, {ORIGIN}
              from {reading.rows}))"""
    rows = f"""(
        select {day_text("day", "written")} as operating_day, hour_number * 4 - 3 + quarter as position,
            value, source_line, if(day is null, 'the hour ending is not a date and an hour', fault) as fault,
            if(quarter = 0, content, null) as content
        from {with_hour_numbers(hours, "day")}, range(4) as quarters(quarter))"""
    days = gather(reading, rows, ["operating_day"])
    names = reading.names(operating_day=_HOUR, intervals="ERCOT")
    yield Records("system_load", f"select *, 'actual' as basis, 0.25 as factor from ({days})", names)


LAYOUT = Layout("ERCOT native load", lambda sheet: sheet.header(_HOUR, "ERCOT", "COAST"), read)
