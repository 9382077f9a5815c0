"""Smart Meter Texas's interval export: a row an interval, for consumption and surplus generation."""

from collections.abc import Iterator

from ercot_das.loading.intervals import day_text, gather, position_by_clock, utc_text
from ercot_das.loading.records import ORIGIN, Layout, Reading, Records

_CHANNEL = "CONSUMPTION_SURPLUSGENERATION|CONSUMPTION_GENERATION"


def read(reading: Reading) -> Iterator[Records]:
    day, revised, start = map(reading.text, ("USAGE_DATE", "REVISION_DATE", "USAGE_START_TIME"))
    dates = reading.dates(day, revised)
    channel = reading.text(_CHANNEL)
    clock = f"try_strptime({start}, ['%H:%M', '%H:%M:%S', '%I:%M %p', '%I:%M:%S %p'])"
    rows = f"""(
        select ltrim({reading.text("ESIID")}, '''') as esi_id, {dates.day(day)} as day, {day} as written,
            case plain_code({channel}) when 'consumption' then 'load'
                when 'surplusgeneration' then 'generation' else {channel} end as channel,
            {utc_text(dates.utc(revised), revised)} as received_at,
            epoch({clock}::time) / 900 + 1 as quarter, {reading.text("USAGE_KWH")} as value, {ORIGIN}
        from {reading.rows})"""
    # Some exports keep the hour that spring skips, as four blank rows.
    rows = f"""(
        select *, {day_text("day", "written")} as operating_day, case when quarter % 1 = 0
            then {position_by_clock("quarter", "esi_id, day, channel, received_at")} end::int as position
        from {rows}
        where (interval_count(day) = 92 and quarter between 9 and 12 and value is null) is not true)"""
    names = reading.names(
        esi_id="ESIID",
        operating_day="USAGE_DATE",
        received_at="REVISION_DATE",
        channel=_CHANNEL,
        intervals="USAGE_KWH",
    )
    record = ["esi_id", "operating_day", "channel"]
    yield Records("interval_usage", gather(reading, rows, record, revised=True), names)


LAYOUT = Layout(
    "Smart Meter Texas",
    lambda sheet: sheet.header("ESIID", "USAGE_DATE", "USAGE_START_TIME", "USAGE_KWH", _CHANNEL),
    read,
)
