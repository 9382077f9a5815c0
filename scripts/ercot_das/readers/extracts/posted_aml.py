"""ERCOT's posted Adjusted Metered Load (NP1-300): a row for each LSE, QSE, load zone, run and day."""

from collections.abc import Iterator

from ercot_das.readers.extracts import common
from ercot_das.readers.extracts.names import run_named, table_of
from ercot_das.readers.kit.intervals import whole_number
from ercot_das.readers.kit.records import Layout, Records, Retry, Source, Turn
from ercot_das.readers.kit.sheets import Header, Sheet
from ercot_das.sql import literal
from ercot_das.workspace.tables import INTERVAL_COLUMNS

RECORDER = "POSTEDAML"
_COLUMNS = ("SAVERECORDER", "SAVECHANNEL", "STARTTIME")


def part(recorder: str, number: int) -> str:
    """The LSE (1), the QSE (2) or the load zone (3) in a SAVERECORDER."""
    return f"nullif(regexp_extract({recorder}, '^(?i){RECORDER}_([^_]+)_([^_]+)_(.+)$', {number}), '')"


def usual_run_type(channel: str) -> str:
    """What a channel is unless a resettlement has shifted it."""
    return f"case {channel} when 1 then 'initial' when 2 then 'final' when 3 then 'true_up' end"


def read(source: Source) -> Iterator[Records]:
    times, recorder = common.Times(source, "STARTTIME"), source.text("SAVERECORDER")
    rows = f"""(
        select {part(recorder, 1)} as lse, {part(recorder, 2)} as qse, {part(recorder, 3)} as settlement_point,
            {whole_number(source.text("SAVECHANNEL"))} as save_channel, {source.text("SPI")} as seconds,
            {times.stamp("STARTTIME")} as operating_day, strftime({times.clock("STARTTIME")}, '%Y%m%d') as day,
            case when not starts_with(upper({recorder}), '{RECORDER}_') then 'not posted AML' end as left_out,
            {common.intervals(source)}
        from {source.rows})"""
    # The names of a day's result extracts show which run each channel of that day was.
    shown = f"""(
        select try_cast(run[2] as int) as save_channel, run[3] as day, min(run[1]) as shown_type
        from (select distinct string_split(version_id, ' ') as run from {source.stored("extract_output_headers")})
        group by all)"""
    listed = f"(select save_channel, run_type as listed_type from {source.current('ercot_run_types', 'save_channel')})"
    named = literal((run_named(source.sheet.file.label) or "").split(" ")[0])
    typed = f"""(
        select *, coalesce(nullif({named}, ''), shown_type, listed_type, {usual_run_type("save_channel")}) as run_type
        from {rows} left join {shown} using (save_channel, day) left join {listed} using (save_channel))"""
    query = f"""
        select * replace (coalesce(fault, case
                when lse is null then 'SAVERECORDER is not {RECORDER}_<LSE>_<QSE>_<load zone>'
                when run_type is null then concat('SAVECHANNEL ', save_channel,
                    ' is not in the table ercot_run_types. Load that, then this file again')
                {common.interval_length_fault("seconds")}
            end) as fault),
            row_number() over (order by save_channel, source_line) as ordinal
        from {typed}"""
    yield Records("ercot_aml", query, {"operating_day": "STARTTIME"})


def recognise(sheet: Sheet) -> Header | None:
    if table_of(sheet):
        return None
    header = sheet.header(*_COLUMNS, "INT001")
    first = next((row for row in sheet.data_rows() if row.names[0].startswith(RECORDER.lower())), None)
    return header or (first and Header(first.line - 1, _COLUMNS + INTERVAL_COLUMNS, first.delimiter))


LAYOUT = Layout("ERCOT posted AML", recognise, read, Turn.USAGE, Retry.REFUSED, told_by_path=run_named)
