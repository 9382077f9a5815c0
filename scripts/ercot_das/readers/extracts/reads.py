"""The extract's register reads. Energy taken (KH) and sent (KG) come as two rows, and become one."""

from collections.abc import Iterator

from ercot_das.readers.extracts import common
from ercot_das.readers.extracts.layouts import ErcotTable
from ercot_das.readers.kit.records import Records, Source, Turn

_CHANGED = "TIMESTAMP|ADDTIME"
_SOURCE_TIME = "SRC_TIMESTAMP"
_KEY = "esi_id, start_date, meter_type"
_NAMES = {
    "start_date": "STARTTIME",
    "stop_date": "STOPTIME",
    "meter_type": "METERTYPE",
    "kwh": "TOTAL",
    "received_at": "TIMESTAMP",
}


def read_usage(source: Source) -> Iterator[Records]:
    times = common.Times(source, "STARTTIME", "STOPTIME", _CHANGED)
    select = f"""{times.stop("STOPTIME")} as stop_date, {source.cell("TOTAL")} as kwh,
        {times.stamp(_CHANGED)} as received_at, {times.stamp(_CHANGED)} as version_id,
        source_line, fault, content"""
    yield from _records(source, times, select)


def read_deletes(source: Source) -> Iterator[Records]:
    times = common.Times(source, "STARTTIME", _SOURCE_TIME, common.DELETED_AT)
    select = f"{times.stamp(_SOURCE_TIME)} as version_id, {times.deletion(_SOURCE_TIME)}"
    yield from _records(source, times, select)


def _records(source: Source, times: common.Times, select: str) -> Iterator[Records]:
    unit = source.text("METERTYPE")
    query = f"""
        select {source.text("UIDESIID")} as uid, {times.stamp("STARTTIME")} as start_date, {unit} as meter_type,
            case when regexp_full_match({unit}, '[Kk][1-7]') then 'not energy' end as left_out, {select}
        from {source.rows}"""
    yield Records("extract_reads", common.with_esi_id(source, query), _NAMES)
    yield Records("meter_reads", _paired(source))


def _paired(source: Source) -> str:
    """Each KH row of this file with the KG that stands, and each standing KH again whose KG has changed."""
    new, current = source.this_file("extract_reads"), source.current("extract_reads", _KEY)
    return f"""
        with standing as (from {current} semi join {new} using (esi_id, start_date)),
        taken as (
            from {new} where meter_type = 'KH'
            union all
            select standing.* replace (sent.source_line as source_line,
                greatest(standing.received_at, sent.received_at) as received_at)
            from standing join {new} as sent using (esi_id, start_date)
            where standing.meter_type = 'KH' and sent.meter_type = 'KG'
                and standing.file_id not in {source.file_ids}
        )
        select esi_id, start_date, taken.stop_date, taken.kwh, sent.kwh as generation_kwh, taken.is_deleted,
            taken.version_id, taken.received_at::timestamptz as received_at, taken.source_line
        from taken left join (from standing where meter_type = 'KG') as sent using (esi_id, start_date)"""


_USAGE = ErcotTable("ESIIDUSAGE", "UIDESIID STARTTIME STOPTIME METERTYPE TOTAL", "ndd.t.{11}[de].[de]")
_DELETES = ErcotTable("ESIIDUSAGE_DELETE", "UIDESIID STARTTIME METERTYPE SRC_TIMESTAMP", "ndt[de]d")
LAYOUTS = (_USAGE.layout(read_usage, Turn.USAGE), _DELETES.layout(read_deletes, Turn.DELETES))
