"""ERCOT's real-time settlement point prices: a row a point and interval."""

from collections.abc import Iterator

from ercot_das.loading.intervals import day_text, gather, repeated_flag, whole_number, with_hour_numbers
from ercot_das.loading.records import Layout, Reading, Records

_DAY, _HOUR, _INTERVAL = "Delivery Date", "Delivery Hour", "Delivery Interval"
_POINT, _PRICE = "Settlement Point Name|Settlement Point", "Settlement Point Price"


def read(reading: Reading) -> Iterator[Records]:
    written = reading.text(_DAY)
    rows = f"""(
        select {reading.dates(written).day(written)} as day, {written} as written,
            {reading.text(_POINT)} as settlement_point, {reading.text(_PRICE)} as value,
            coalesce(upper({reading.text("Settlement Point Type")}), '') as point_type,
            {whole_number(reading.text(_HOUR))} as hour, {whole_number(reading.text(_INTERVAL))} as quarter,
            {repeated_flag(reading)}, source_line, content
        from {reading.rows})"""
    rows = f"""(
        select *, {day_text("day", "written")} as operating_day,
            case when quarter between 1 and 4 then hour_number * 4 - 4 + quarter end as position
        from {with_hour_numbers(rows, "settlement_point, point_type, day")})"""
    days = gather(reading, rows, ["settlement_point", "point_type", "operating_day"])
    # Load settles at the energy-weighted price: LZEW beside LZ, and LZ_DCEW beside LZ_DC.
    query = f"""
        select *, case when not ends_with(point_type, 'EW')
            and bool_or(ends_with(point_type, 'EW')) over (partition by settlement_point, operating_day)
            then 'a load zone is priced by its LZEW rows' end as left_out
        from ({days})"""
    yield Records(
        "prices", query, reading.names(operating_day=_DAY, settlement_point=_POINT, intervals=_PRICE)
    )


LAYOUT = Layout("ERCOT prices", lambda sheet: sheet.header(_DAY, _HOUR, _INTERVAL, _POINT, _PRICE), read)
