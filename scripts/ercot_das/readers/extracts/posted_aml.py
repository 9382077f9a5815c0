"""ERCOT's posted Adjusted Metered Load (NP1-300): a row for each LSE, QSE, load zone, run and day."""

from collections.abc import Iterator

from ercot_das.readers.extracts import common
from ercot_das.readers.extracts.names import run_named, table_of
from ercot_das.readers.kit.intervals import whole_number
from ercot_das.readers.kit.records import Layout, Records, Retry, Source, Turn, with_any_header
from ercot_das.readers.kit.sheets import Header, Sheet
from ercot_das.workspace.tables import INTERVAL_COLUMNS, input_tables

RECORDER = "POSTEDAML"
_COLUMNS = ("SAVERECORDER", "SAVECHANNEL", "STARTTIME")
# How the `version_id` starts of a row that has its run type from its channel alone.
_CHANNEL = "channel "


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
            {times.stamp("STARTTIME")} as operating_day, {times.clock("STARTTIME")}::date as day,
            not starts_with(upper({recorder}), '{RECORDER}_') as is_other, {common.intervals(source)},
            {source.by_member(_named_type)} as named_type
        from {source.rows})"""
    query = f"""
        select * replace (coalesce(fault, case
                when lse is null then 'SAVERECORDER is not {RECORDER}_<LSE>_<QSE>_<load zone>'
                when coalesce(named_type, channel_type) is null then concat('SAVECHANNEL ', save_channel,
                    ' is not in the table ercot_run_types. Load that, then this file again')
                {common.interval_length_fault("seconds")}
            end) as fault),
            coalesce(named_type, channel_type) as run_type,
            case when named_type is null then '{_CHANNEL}' || save_channel end as version_id,
            case when is_other then 'not posted AML'
                when is_superseded then 'the day has been resettled again since' end as left_out,
            row_number() over (order by save_channel, source_line) as ordinal
        from {_with_channel_types(source, rows)}"""
    yield Records("ercot_aml", query, {"operating_day": "STARTTIME"})


def _named_type(sheet: Sheet) -> str:
    return (run_named(sheet.file.label) or "").split(" ")[0]


def retyped(source: Source) -> Iterator[Records]:
    """The rows that were stored under one run type, where their channel has since turned out to be another."""
    key = ", ".join(input_tables()["ercot_aml"].key)

    def mistyped(rows: str) -> str:
        by_channel = f"""(select *, operating_day as day, version_id[{len(_CHANNEL) + 1}:]::int as save_channel
            from {rows} where starts_with(version_id, '{_CHANNEL}'))"""
        return f"(from {_with_channel_types(source, by_channel)} where channel_type <> run_type)"

    # The key columns alone say whether there is anything to do.
    days = source.values(f"select distinct day::varchar from {mistyped(source.stored('ercot_aml'))}")
    if not days:
        return
    standing = source.current("ercot_aml", key, f"operating_day::varchar in {days}")
    source.db.execute(f"create temp table mistyped as from {mistyped(standing)}")
    origin = """version_id, received_at::timestamptz as received_at, 1 as source_line,
        row_number() over (order by save_channel, record_id) as ordinal"""
    yield Records("ercot_aml", f"select {key}, true as is_deleted, {origin} from mistyped")
    values = ", ".join([key.replace("run_type", "channel_type as run_type"), *INTERVAL_COLUMNS])
    yield Records("ercot_aml", f"select {values}, {origin} from mistyped where not is_superseded")


def _with_channel_types(source: Source, rows: str) -> str:
    """Add `channel_type` and `is_superseded` to rows that have `day` and `save_channel`.

    The names of a day's result extracts show which run each channel of that day was.
    """
    shown = f"""(
        select try_cast(run[2] as int) as save_channel, try_strptime(run[3], '%Y%m%d')::date as day,
            min(run[1]) as shown_type, save_channel < max(save_channel) over (partition by day, shown_type) as is_old
        from (select distinct string_split(version_id, ' ') as run from {source.stored("extract_output_headers")})
        group by 1, 2)"""
    return f"""(
        select *, coalesce(shown_type, listed_type, {usual_run_type("save_channel")}) as channel_type,
            is_old is true as is_superseded
        from {rows} left join {shown} using (save_channel, day)
        left join {common.listed_run_types(source)} using (save_channel))"""


def recognise(sheet: Sheet) -> Header | None:
    if table_of(sheet):
        return None
    header = sheet.header(*_COLUMNS, "INT001")
    first = next((row for row in sheet.data_rows() if row.names[0].startswith(RECORDER.lower())), None)
    return header or (first and Header(first.line - 1, _COLUMNS + INTERVAL_COLUMNS, first.delimiter))


LAYOUT = Layout(
    "ERCOT posted AML",
    recognise,
    read,
    Turn.USAGE,
    Retry.REFUSED,
    told_by_path=run_named,
    conclude=retyped,
    can_bundle=with_any_header,
)
