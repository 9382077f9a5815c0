"""ERCOT's backcasted load profiles: a row a profile and day, by position."""

from collections.abc import Iterator

from ercot_das.loading.records import Layout, Reading, Records


def read(reading: Reading) -> Iterator[Records]:
    profile = reading.text("PType_WZ")
    query = f"""
        select split_part({profile}, '_', 1) as profile_type,
            regexp_replace({profile}, '^[^_]*_?', '') as weather_zone,
            {reading.cell("Date")} as operating_day, {reading.wide("intkwh")}
        from {reading.rows}"""
    names = reading.names(profile_type="PType_WZ", weather_zone="PType_WZ", operating_day="Date")
    yield Records("load_profiles", query, names)


LAYOUT = Layout("ERCOT backcasted profiles", lambda sheet: sheet.header("PType_WZ", "Date", "int_kWh1"), read)
