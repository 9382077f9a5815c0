"""ERCOT's backcasted load profiles: a row a profile and day, by position."""

from collections.abc import Iterator

from ercot_das.readers.kit.records import Layout, Records, Source, with_any_header
from ercot_das.readers.kit.sheets import Columns

_PROFILE = "PType_WZ|Profile Type and Weather Zone|Profile Type & Weather Zone"
_DAY = "Date|ERC_TRADE_DATE"


def read(source: Source) -> Iterator[Records]:
    profile = source.text(_PROFILE)
    query = f"""
        select split_part({profile}, '_', 1) as profile_type,
            regexp_replace({profile}, '^[^_]*_?', '') as weather_zone,
            {source.cell(_DAY)} as operating_day, {source.wide("intkwh|int")}
        from {source.rows}"""
    names = source.names(profile_type=_PROFILE, weather_zone=_PROFILE, operating_day=_DAY)
    yield Records("load_profiles", query, names)


LAYOUT = Layout(
    "ERCOT backcasted profiles",
    Columns((_PROFILE, _DAY, "int_kWh1|INT001")),
    read,
    unit="kWh",
    can_bundle=with_any_header,
)
