"""The reference extract's PROXYDAY table. The order of its columns is in doubt, so it needs a header."""

from collections.abc import Iterator

from ercot_das.readers.extracts import common
from ercot_das.readers.extracts.layouts import require_columns
from ercot_das.readers.extracts.names import table_of
from ercot_das.readers.kit.intervals import whole_number
from ercot_das.readers.kit.records import Layout, Records, Source
from ercot_das.readers.kit.sheets import Header, Sheet

_ADDED = "ADDTIME|LSTIME"
_COLUMNS = {
    "operating_day": "SETTLEMENTTIME",
    "weather_zone": "WEATHERZONE",
    "proxy_rank": "ORDERNUM",
    "proxy_day": "PROXYDAY",
}


def read(source: Source) -> Iterator[Records]:
    times, text = common.Times(source, "SETTLEMENTTIME", "PROXYDAY", _ADDED), source.text
    rows = f"""(
        select {times.stamp("SETTLEMENTTIME")} as operating_day, {times.stamp("PROXYDAY")} as proxy_day,
            {text("WEATHERZONE")} as weather_zone, {text("ORDERNUM")} as proxy_rank,
            {times.stamp(_ADDED)} as received_at, source_line, fault, content,
            {times.clock("SETTLEMENTTIME")}::date - {times.clock("PROXYDAY")}::date as days_before,
            case when regexp_matches(concat_ws(' ', {text("PROXYDAYTYPE")}, {text("WEATHERCODE")}), '(?i)NWS|NON')
                    then 'not weather sensitive'
                when {whole_number(text("ORDERNUM"))} > 3 then 'not one of the three best'
            end as left_out
        from {source.rows})"""
    query = f"""
        select * replace (coalesce(fault, case
            when days_before not between 1 and 366
                then 'PROXYDAY is not in the year before SETTLEMENTTIME, which is taken for the operating day'
            when count(distinct proxy_day) over ranks > 1
                then 'its zone and ORDERNUM have another PROXYDAY too, and nothing says which of them counts'
        end) as fault)
        from {rows}
        window ranks as (partition by operating_day, weather_zone, proxy_rank, received_at, left_out)"""
    yield Records("ercot_proxy_days", query, source.names(**_COLUMNS, received_at=_ADDED))


def recognise(sheet: Sheet) -> Header | None:
    table = table_of(sheet)
    if table == "PROXYDAY" and (header := sheet.header("PROXYDAY")):
        require_columns(table, header, _COLUMNS.values())
    return sheet.header(*_COLUMNS.values()) if table in (None, "PROXYDAY") else None


LAYOUT = Layout("ERCOT extract PROXYDAY", recognise, read)
