"""The SQL macros that read a cell. What cannot be read is null."""

from collections.abc import Sequence

MACROS = r"""
-- Text that was pasted from a page may have no-break spaces.
create macro trimmed(cell) as
    trim(replace(replace(replace(cell::varchar, chr(9), ' '), chr(160), ' '), chr(8239), ' '));
-- Databases write an empty cell as NULL or \N.
create macro tidy(cell) as
    case when not list_contains(['', 'NULL', 'null', 'Null', '\N'], trimmed(cell)) then trimmed(cell) end;
create macro plain_code(cell) as regexp_replace(lower(cell), '[ _-]', '', 'g');
create macro is_blank(cell) as
    cell is null or list_contains(['', 'null', '\n', 'nan', 'na', 'n/a', 'none', 'nat'], lower(trimmed(cell)));
create macro to_central(utc) as timezone('America/Chicago', timezone('UTC', utc));
create macro later_utc(central) as make_timestamp(epoch_us(timezone('America/Chicago', central::timestamp)));
-- Like Python, take a time in the repeated autumn hour as the first of the two.
create macro to_utc(central) as if(hour(central) in (1, 2),
    least(later_utc(central), later_utc(central - interval 1 hour) + interval 1 hour), later_utc(central));
-- Time zone arithmetic is slow, and the clocks only ever change on a Sunday.
create macro interval_count(day) as case
    when isodow(day) = 7 then (date_diff('minute', later_utc(day), later_utc(day + 1)) // 15)::int
    when day is not null then 96 end;
create macro zone_minutes(zone) as case
    when zone in ('Z', 'UTC', 'GMT') then 0 when zone = 'CST' then -360 when zone = 'CDT' then -300
    else try_cast(zone[:3] as int) * 60
        + coalesce(try_cast(zone[1] || replace(zone[4:], ':', '') as int), 0) end;
-- Times that have been through a spreadsheet drift by milliseconds: 00:59:59.997 means 01:00.
create macro to_the_second(moment) as date_trunc('second', moment + interval 500 millisecond);
-- Seconds after midnight, from 6:15, 06:15:00.5, 6:15 PM or 24:00.
create macro clock_seconds(clock) as case
    when regexp_full_match(clock, '([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?|24:00(:00(\.0+)?)?')
        then epoch(try_cast(clock as time))
    when regexp_full_match(clock, '(0?\d|1[0-2]):[0-5]\d(:[0-5]\d(\.\d+)?)? ?[AaPp][Mm]')
        then epoch(try_cast(rtrim(clock, ' AaPpMm') as time)) % 43200 + if(clock ilike '%pm', 43200, 0) end;
-- A time alone, which a spreadsheet may have made a fraction of a day, or a time on its own first day.
create macro seconds_of_day(cell) as round(case
    when regexp_full_match(cell, '0|0?[.,]\d+') then replace(cell, ',', '.')::double * 86400
    when regexp_full_match(cell, '(1899-12|1900-01)-\d\d') then 0
    else clock_seconds(regexp_replace(cell, '^(1899-12|1900-01)-\d\d[T ]', '')) end);
"""


def any_unlike(cells: Sequence[str], pattern: str) -> str:
    """An aggregate: whether any of these cells has another form."""
    unlike = [f"not regexp_full_match({cell}, '{pattern}')" for cell in cells]
    return f"bool_or({' or '.join(unlike) or 'false'})"


def boolean(text: str) -> str:
    return f"""case when lower({text}) in ('true', 't', 'yes', 'y', '1', '1.0') then true
        when lower({text}) in ('false', 'f', 'no', 'n', '0', '0.0') then false end"""
