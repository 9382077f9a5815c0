"""Gathers a row an interval, or a row an hour, into a row a day."""

from collections.abc import Sequence
from uuid import uuid4

from ercot_das.readers.kit.dates import Dates
from ercot_das.readers.kit.notation import boolean
from ercot_das.readers.kit.records import Source

# Lists cannot spill to disk, so a large file is gathered in shares of about this many rows.
ROWS_AT_ONCE = 400_000
_BUCKETS = 2**16
REPEATED_FLAG = "DSTFlag|Repeated Hour Flag"


def day_text(day: str, written: str) -> str:
    """A day for the checks to read again, so that they are the ones to name a bad date."""
    return f"coalesce(({day})::varchar, {written})"


def position_by_clock(quarter: str, record: str) -> str:
    """An interval's position in its day, from the quarter hour (1 to 96) on a clock without an offset.

    In autumn only the order of the rows tells the repeated hour apart, so they must run forward in time.
    Writers disagree on how to label the two intervals that meet at the change.
    """
    rank = f"((row_number() over (partition by {record} order by source_line) - 1) % 100 + 1)"
    return f"""case interval_count(day)
        when 92 then case when {quarter} <= 8 then {quarter} when {quarter} > 12 then {quarter} - 4 end
        when 100 then case when {rank} in (8, 9) and {quarter} between 4 and 9
            or {quarter} = {rank} - if({rank} > 8, 4, 0) then {rank} end
        else {quarter} end"""


def stamp_columns(source: Source, name: str, dates: Dates) -> str:
    """A select list of a timestamp's `clock`, as written, and the minutes that it is `ahead` of UTC, if it says."""
    when, is_utc = source.text(name), source.header.names[source.header.index(name) or 0].endswith("utc")
    offset = f"coalesce({dates.offset(when)}, {0 if is_utc else 'null'})"
    return f"to_the_second({dates.wall_clock(when)}) as clock, {offset} as ahead"


def by_timestamp(stamped: str, record: Sequence[str], *, is_end: bool) -> str:
    """Add `day` and `position` to rows that have the `stamp_columns`."""
    stamped = f"(select *, clock - to_minutes(ahead) as utc from {stamped})"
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


def with_hour_numbers(rows: str, record: str) -> str:
    """Add `hour_number`, the hour's position, to rows that have `day`, `hour` (ending) and `repeated`.

    A day whose flags or hours contradict the calendar gets a fault on every row.
    """
    return f"""(
        select * exclude (hours, is_wrong, last_hour, hours_given) replace (coalesce(fault, case
                when hour is null or hour not between 1 and 25 then 'the hour is not one from 1 to 24'
                when is_wrong then 'the wrong hour is flagged as repeated: only hour ending 2 of the day '
                    || 'when the clocks go back can be'
                when last_hour > greatest(hours, 24) and hour = 25 then day || ' has ' || hours || ' hours'
                when hours = 23 and hours_given = 24 then day || ' has 23 hours, and 24 are given'
            end) as fault),
            case when hours = 25 and last_hour < 25 then hour + (repeated or hour > 2)::int
                when hours = 23 and hours_given = 23 then dense_rank() over (partition by {record} order by hour)
                when hours = 23 then if(hour < 3, hour, nullif(hour, 3) - 1)
                else hour end as hour_number
        from (
            select *, interval_count(day) // 4 as hours,
                bool_or(repeated and (hour <> 2 or interval_count(day) <> 100)) over days as is_wrong,
                max(hour) over days as last_hour, count(distinct hour) over days as hours_given
            from {rows} window days as (partition by {record})))"""


def gather(source: Source, rows: str, record: Sequence[str], *, revised: bool = False) -> str:
    """A query for `Records`, from rows of `record`'s columns, `position`, `value` and ORIGIN.

    `record` includes `operating_day`, as text. Rows that are `revised` have `received_at`, in ISO text. A
    day takes the latest, unless it has an interval twice: then each time of receipt is a version.
    """
    db, key = source.db, ", ".join(record)
    long, wide = (f"{name}_{uuid4().hex}" for name in ("long", "wide"))
    bucket = f"(hash({key}) % {_BUCKETS})::int"
    db.execute(f"create temp table {long} as select *, {bucket} as bucket from {rows} order by bucket")
    shares = db.execute(f"select count(*) // {ROWS_AT_ONCE} + 1 from {long}").fetchall()[0][0]
    receipt = "received_at" if revised else "null::varchar"
    for share in range(shares):
        db.execute(f"""
            {f"insert into {wide}" if share else f"create temp table {wide} as"}
            with distinct_rows as (
                select {key}, position, value, {receipt} as receipt, min(source_line) as line,
                    min(fault) as fault, min(content) as content
                from {long}
                where bucket >= {_BUCKETS * share // shares} and bucket < {_BUCKETS * (share + 1) // shares}
                group by all
            ), versions as (
                select *, if(count(*) over days > max(position) over days, receipt, null) as version
                from distinct_rows window days as (partition by {key})
            ), days as (
                select {key}, max(receipt) as received_at, min(line) as source_line,
                    min((line, coalesce(fault, 'its time is not that of a 15-minute interval of the day, or '
                        || 'the rows of the repeated autumn hour are out of order')))
                        filter (fault is not null or position is null) as bad,
                    list_sort(list({{position: position, line: line, value: value}})) as cells,
                    string_agg(content, chr(10) order by line) as content
                from versions group by {key}, version
            ), checked as (
                select *, list_filter(cells, lambda cell, place: cell.position <> place)[1] as stray,
                    list_position(list_transform(cells, lambda cell, place: cell.position = place), false) as gap
                from days
            )
            select {key}, received_at, source_line, content,
                list_transform(cells, lambda cell: cell.value) as intervals,
                list_transform(cells, lambda cell: cell.line) as interval_lines,
                coalesce(bad[1], stray.line) as fault_line,
                coalesce(bad[2], if(stray.position > gap, 'interval ' || gap || ' is missing',
                    'interval ' || stray.position || if(stray.position < 1, ' does not exist', ' is given twice')))
                || coalesce(': the day has ' || len(cells) || ' values, and needs '
                    || nullif(interval_count(try_cast(operating_day as date)), len(cells)), '') as fault
            from checked""")
    db.execute(f"drop table {long}")
    return f"select *, row_number() over (order by source_line) as ordinal from {wide}"


def utc_text(utc: str, written: str) -> str:
    """A time of receipt for `gather`. One that cannot be read sorts last, so that the checks see it."""
    return f"coalesce(strftime({utc}, '%Y-%m-%d %H:%M:%S.%fZ'), '~' || {written})"


def whole_number(text: str) -> str:
    return rf"try_cast(regexp_extract({text}, '^(\d{{1,4}})([.,]00?)?$', 1) as int)"


def hour_ending(text: str) -> str:
    """From `1`, `25:00` or any time of day. A spreadsheet shows 24:00 as 00:00."""
    numbered = whole_number(rf"regexp_replace(regexp_replace({text}, '^0?0:', '24:'), '(:00)+$', '')")
    seconds = f"seconds_of_day({text})"
    return f"coalesce({numbered}, if({seconds} % 3600 = 0, ({seconds} / 3600 + 23)::int % 24 + 1, null))"


def repeated_flag(source: Source) -> str:
    """A select list of `repeated` and `fault`, from ERCOT's flag for the second pass of the autumn hour."""
    flag = source.text(REPEATED_FLAG)
    unknown = f"case when {flag} is not null and {boolean(flag)} is null then 'the flag is not Y or N' end"
    return f"coalesce({boolean(flag)}, false) as repeated, coalesce(fault, {unknown}) as fault"
