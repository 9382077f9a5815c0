"""ERCOT's weather assumptions (NP4-722-CD): a row an hour, with a column for each weather zone."""

from collections.abc import Iterator

from ercot_das.readers.kit.bundles import MEMBER
from ercot_das.readers.kit.intervals import (
    REPEATED_FLAG,
    day_text,
    hour_ending,
    repeated_flag,
    with_hour_numbers,
)
from ercot_das.readers.kit.records import Layout, Records, Source, with_any_header
from ercot_das.readers.kit.sheets import Columns

_DAY, _HOUR = "Delivery Date", "Hour Ending"
_ZONES = {
    "COAST": "Coast",
    "EAST": "East",
    "FWEST": "FarWest|FWEST",
    "NORTH": "North",
    "NCENT": "NorthCentral|NCENT",
    "SCENT": "SouthCentral|SCENT",
    "SOUTH": "Southern|SOUTH",
    "WEST": "West",
}


def read(source: Source) -> Iterator[Records]:
    written = source.text(_DAY)
    zones = ", ".join(f"('{zone}', {source.text(name)})" for zone, name in _ZONES.items())
    rows = f"""(
        select {source.dates(written).day(written)} as day, {written} as written,
            {hour_ending(source.text(_HOUR))} as hour,
            [{zones}] as zones, {repeated_flag(source)}, source_line, content, {MEMBER} as member
        from {source.rows})"""
    query = f"""
        select zone[1] as weather_zone, {day_text("day", "written")} as operating_day, hour_number,
            zone[2] as temperature_f, source_line, content,
            row_number() over (order by source_line, zone[1]) as ordinal,
            coalesce(fault, case when bool_or(clashes) over (partition by member, day)
                then 'an hour of this day is given twice, and is not flagged as repeated' end) as fault
        from (select *, unnest(zones) as zone
              from (select *, count(distinct zones) over hours > 1
                        or (count(*) over hours > 1 and hour = 2 and interval_count(day) = 100) as clashes
                    from {with_hour_numbers(rows, "member, day")}
                    window hours as (partition by member, day, hour_number)))"""
    yield Records("temperatures", query, source.names(operating_day=_DAY, hour_number=_HOUR))


LAYOUT = Layout(
    "ERCOT weather",
    Columns((_DAY, _HOUR, *_ZONES.values()), (REPEATED_FLAG,)),
    read,
    unit="degrees F",
    can_bundle=with_any_header,
)
