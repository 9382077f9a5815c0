"""ERCOT's own results: load segments (LLS tables, RTM CODE) and market totals (DAI tables, RTM MODE)."""

from collections.abc import Iterator
from functools import partial

from ercot_das.loading.records import Layout, Reading, Records, Turn
from ercot_das.readers import extract
from ercot_das.tables import INTERVAL_COLUMNS, input_tables

_STAGES = """(values ('LSEGUNADJ', 'load'), ('LSEGDL', 'ndlal'), ('LSEGTL', 'nlal'), ('LSEGUFE', 'aml'))
    as stages(name, determinant)"""
_TABLES = {"LLS": "ercot_segments", "DAI": "market_totals"}
_HEADER = {
    "recorder": "SAVERECORDER",
    "save_channel": "SAVECHANNEL",
    "qse": "QSECODE",
    "lse": "REPCODE",
    "settlement_point_uid": "UIDSETLPOINT",
    "ufe_zone": "UFEZONECODE",
    "profile_id": "PROFILECODE",
    "loss_code": "LOSSCODE",
    "tdsp": "TDSPCODE",
}


def _read_headers(family: str, reading: Reading) -> Iterator[Records]:
    records = reading.renamed("extract_output_headers", uid=f"UID{family}OUTPUTHEADER", **_HEADER)
    yield Records(records.table, f"select *, '{family}' as family from ({records.sql})", records.names)


def _headers(family: str, reading: Reading) -> str:
    """Each header in our words. SAVERECORDER starts with a determinant's whole name."""
    determinants = _STAGES if family == "LLS" else reading.current("ercot_determinants", "name")
    stations = f"""(select settlement_point_uid, min(load_zone) as load_zone
        from {reading.current("extract_stations", "station, start_date")} group by all)"""
    return f"""(
        select uid, save_channel, run_type, determinant, determinant as stage, qse, lse, profile_id,
            loss_code,
            tdsp, coalesce(ufe_zone, 'U1') as ufe_zone,
            coalesce(point_name, load_zone, settlement_point_uid) as settlement_point
        from (from {reading.current("extract_output_headers", "family, uid")} where family = '{family}')
        left join (select save_channel, run_type from {reading.current("ercot_run_types", "save_channel")})
            using (save_channel)
        left join {extract.settlement_point_names(reading)} using (settlement_point_uid)
        left join {stations} using (settlement_point_uid)
        left join (select name, determinant from {determinants})
            on starts_with(upper(recorder), upper(name)) and not regexp_matches(recorder[len(name) + 1],
                '[A-Za-z0-9]')
        qualify row_number() over (partition by uid order by len(name) desc) = 1)"""


def _read_intervals(family: str, reading: Reading) -> Iterator[Records]:
    times = extract.Times(reading, "STARTTIME")
    reason = "not a stage of a load segment" if family == "LLS" else "not in the table ercot_determinants"
    cuts = f"""
        select * replace (coalesce(fault, case
                when save_channel is null then concat('header ', uid,
                    ' is in no {family}OUTPUTHEADER table. Load that, then this file again')
                when run_type is null then 'SAVECHANNEL ' || save_channel
                    || ' is not in the table ercot_run_types. Load that, then this file again'
            end) as fault), '{family}' as family,
            case when save_channel is not null and determinant is null then '{reason}' end as left_out
        from (select {reading.text(f"UID{family}OUTPUTHEADER")} as uid, {reading.wide("int")},
                  {times.stamp("STARTTIME")} as operating_day
              from {reading.rows})
        left join {_headers(family, reading)} using (uid)"""
    yield Records("extract_output_cuts", cuts, {"operating_day": "STARTTIME"})

    table = input_tables()[_TABLES[family]]
    key = ", ".join(table.key)
    sums = ", ".join(f"sum(checked.{name}) as {name}" for name in INTERVAL_COLUMNS)
    query = f"""
        select {key}, {sums}, min(source_line) as source_line, string_agg(content, chr(10)) as content,
            case when count(checked.int001) < count(*)
                then 'one of the rows that it sums was refused' end as fault
        from (select {key}, source_line, content from ({cuts}) where determinant is not null
            and run_type is not null
              qualify row_number() over (partition by uid, operating_day order by source_line desc) = 1)
        left join (select source_line, {", ".join(INTERVAL_COLUMNS)}
                   from {reading.this_file("extract_output_cuts")}) as checked using (source_line)
        group by {key}"""
    yield Records(table.name, query)


def _layouts(family: str, header_shape: str) -> tuple[Layout, Layout]:
    uid = f"UID{family}OUTPUTHEADER"
    headers, intervals = partial(_read_headers, family), partial(_read_intervals, family)
    return (
        extract.layout(
            f"{family}OUTPUTHEADER", f"{uid} SAVERECORDER SAVECHANNEL", header_shape, headers, Turn.LOOKUPS
        ),
        extract.layout(
            f"{family}OUTPUTINTERVAL",
            f"{uid} STARTTIME INT001",
            "nndd.{104,113}",
            intervals,
            Turn.USAGE,
            only_by_name=True,
        ),
    )


LAYOUTS = (*_layouts("LLS", "nn.{8}[de]tn"), *_layouts("DAI", "ntnn.{13}[de].{5}"))
