"""ERCOT's own results: load segments (the LLS tables), and posted AML and market totals (the DAI tables).

A cut is one header's intervals on one day. Headers and cuts are kept, with the run that their file was named
for as `version_id`, so that a figure is the sum of all its cuts, whichever files they came in.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ercot_das.readers.extracts import common, headers, posted_aml, sums
from ercot_das.readers.extracts.layouts import ErcotTable, only_by_name
from ercot_das.readers.extracts.names import run_named
from ercot_das.readers.kit.records import Layout, Records, Retry, Source, Turn
from ercot_das.sql import literal

_UNWANTED = {"LLS": "not a stage of a load segment", "DAI": "not posted AML, and not in ercot_determinants"}


def _run(source: Source) -> str:
    return f"nullif({literal(run_named(source.sheet.file.label) or '')}, '')"


def _read_headers(family: str, source: Source) -> Iterator[Records]:
    uid = f"UID{family}OUTPUTHEADER"
    records = source.renamed("extract_output_headers", uid=uid, method="METHOD", **headers.COLUMNS)
    # A segment's methods may share a SAVERECORDER, and must not be taken for one cut that was sent twice.
    recorder = "recorder || coalesce(' by ' || tidy(method), '')" if family == "LLS" else "recorder"
    query = f"""select * replace ({recorder} as recorder), '{family}' as family, {_run(source)} as version_id
        from ({records.sql})"""
    yield replace(records, sql=query)


def _read_intervals(family: str, source: Source) -> Iterator[Records]:
    times, db = common.Times(source, "STARTTIME"), source.db
    cuts = f"""(
        select source_line as cut_id, {source.text(f"UID{family}OUTPUTHEADER")} as uid,
            {_run(source)} as version_id, {times.clock("STARTTIME")}::date as operating_day
        from {source.rows})"""
    db.execute(f"create temp table given as from {headers.described(family, source, cuts)}")
    query = f"""
        select uid, version_id, '{family}' as family, written_day as operating_day,
            case when save_channel is not null and fills is null then '{_UNWANTED[family]}' end as left_out,
            rows.* replace (coalesce(fault, case
                when save_channel is null then concat('header ', uid,
                    ' is in no {family}OUTPUTHEADER table. Load that, then this file again')
                when run_type is null then concat('the name of the file does not give the run, as ERCOT''s does, ',
                    'and SAVECHANNEL ', save_channel, ' is not in the table ercot_run_types. ',
                    'Restore the name or load that table, then load this file again')
                {common.interval_length_fault("seconds")}
            end) as fault)
        from (select {times.stamp("STARTTIME")} as written_day, {source.text("SPI")} as seconds,
                  {common.intervals(source)}
              from {source.rows}) as rows
        join given on source_line = cut_id"""
    yield Records("extract_output_cuts", query, {"operating_day": "STARTTIME"})

    db.execute(f"""create temp table lines as
        select *, cut_id as source_line,
            cut_id not in (select source_line from {source.this_file("extract_output_cuts")}) as is_refused
        from given where fills is not null and run_type is not null and operating_day is not null""")
    for table in source.values("select distinct fills from lines order by 1"):
        yield from sums.figures(family, table, source, f"(from lines where fills = '{table}')")


def _layouts(family: str, header_shape: str, retry: Retry) -> tuple[Layout, Layout]:
    uid = f"UID{family}OUTPUTHEADER"
    described = ErcotTable(f"{family}OUTPUTHEADER", f"{uid} SAVERECORDER SAVECHANNEL", header_shape)
    cuts = ErcotTable(f"{family}OUTPUTINTERVAL", f"{uid} STARTTIME INT001", "nndd.{104,113}", only_by_name)
    read_headers, read_cuts = partial(_read_headers, family), partial(_read_intervals, family)
    return (
        described.layout(read_headers, Turn.LOOKUPS, told_by_path=run_named, conclude=posted_aml.retyped),
        cuts.layout(read_cuts, Turn.USAGE, told_by_path=run_named, retry=retry),
    )


LAYOUTS = (
    *_layouts("LLS", "n[ne].{8}[de]tn", Retry.REFUSED),
    # The user may map more determinants later.
    *_layouts("DAI", "ntn[ne].{13}[de].{5}", Retry.REFUSED_OR_LEFT_OUT),
)
