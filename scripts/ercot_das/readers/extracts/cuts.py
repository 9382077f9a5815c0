"""The extract's interval data. A cut is one channel of a meter; its number and timestamp are its version."""

from collections.abc import Iterator

from ercot_das.readers.extracts import common
from ercot_das.readers.extracts.layouts import ErcotTable
from ercot_das.readers.kit.records import Records, Source, Turn
from ercot_das.readers.kit.shortcuts import quickest

_CUT_TIME = "CHNLCUTTIMESTAMP|TIMESTAMP|ADDTIME"
_SOURCE_TIME = "SRC_CHNLCUTTIMESTAMP|SRC_TIMESTAMP"


def read_headers(source: Source) -> Iterator[Records]:
    times, text = common.Times(source, _CUT_TIME), source.text
    query = f"""
        select {text("UIDCHANNELCUT")} as uid, {text("RECORDER")} as esi_id, {text("CHANNEL")} as channel,
            {text("SPI")} as interval_seconds, {times.stamp(_CUT_TIME)} as received_at,
            {text("UIDCHANNELCUT")} || '@' || {times.clock(_CUT_TIME)} as version_id, source_line, fault, content
        from {source.rows}"""
    names = source.names(esi_id="RECORDER", channel="CHANNEL", received_at=_CUT_TIME)
    yield Records("extract_cuts", query, names)


def read_data(source: Source) -> Iterator[Records]:
    yield quickest(source, "interval_usage", "int", _usage)
    # The extract that deletes these cuts may have been loaded first.
    usage = source.this_file("interval_usage")
    yield Records("interval_usage", _withdrawals(usage, source.stored("extract_cuts"), "usage"))


def _usage(source: Source) -> Records:
    times = common.Times(source, "ADDTIME", "TRADE_DATE")
    rows = f"""(
        select {source.text("UIDCHANNELCUT")} as uid, {times.stamp("TRADE_DATE")} as operating_day,
            {times.stamp("ADDTIME")} as received_at, {times.clock("ADDTIME")} as added, {source.wide("int")}
        from {source.rows})"""
    # Where a cut's header has been replaced, a row belongs to the version that stood when it was added.
    headers = f"""(
        select uid, esi_id, channel as number, interval_seconds, version_id as cut_version,
            to_central(lead(received_at) over versions) as replaced,
            if(row_number() over versions > 1, to_central(received_at), null) as made
        from {source.stored("extract_cuts")} where not is_deleted
        window versions as (partition by uid order by received_at, record_id))"""
    query = f"""
        select data.* replace (coalesce(fault, case
                when esi_id is null then concat('UIDCHANNELCUT ', data.uid,
                    ' is in no LSCHANNELCUTHEADER table. Load the extract that has it, then this file again')
                {common.interval_length_fault("interval_seconds")}
            end) as fault),
            esi_id, coalesce(cut_version, data.uid || '@' || added) as version_id,
            case number when 1 then 'generation' when 4 then 'load' else number::varchar end as channel,
            case when number in (2, 3) then 'not energy' end as left_out
        from {rows} as data
        left join {headers} as headers on data.uid = headers.uid and coalesce(added >= made, true)
            and (replaced is null or added < replaced)"""
    return Records("interval_usage", query, {"operating_day": "TRADE_DATE", "received_at": "ADDTIME"})


def read_deletes(source: Source) -> Iterator[Records]:
    times, uid = common.Times(source, _SOURCE_TIME, common.DELETED_AT), source.text("UIDCHANNELCUT")
    query = f"""
        select {uid} as uid, {uid} || '@' || {times.clock(_SOURCE_TIME)} as version_id,
            {times.deletion(_SOURCE_TIME)}
        from {source.rows}"""
    yield Records("extract_cuts", query)
    deletes = source.this_file("extract_cuts")
    yield Records("interval_usage", _withdrawals(source.stored("interval_usage"), deletes, "cuts"))


def _withdrawals(usage: str, cuts: str, in_hand: str) -> str:
    """A deleted row for each day of each deleted cut. Its line is that of the side that is in hand."""
    return f"""
        select usage.esi_id, operating_day, usage.channel, version_id, true as is_deleted,
            greatest(usage.received_at, cuts.received_at)::timestamptz as received_at, {in_hand}.source_line,
            row_number() over (order by {in_hand}.source_line, operating_day) as ordinal
        from {usage} as usage join {cuts} as cuts using (version_id)
        where cuts.is_deleted and not usage.is_deleted"""


_HEADERS = ErcotTable("LSCHANNELCUTHEADER", "UIDCHANNELCUT RECORDER CHANNEL", "nn[nt]n[de][de].{28}")
_DATA = ErcotTable("LSCHANNELCUTDATA", "UIDCHANNELCUT TRADE_DATE INT001", "n[de]d.{92,100}")
_DELETES = ErcotTable("LSCHANNELCUTHEADER_DELETE", f"UIDCHANNELCUT {_SOURCE_TIME}", "n[de]d")
LAYOUTS = (
    _HEADERS.layout(read_headers, Turn.LOOKUPS),
    _DATA.layout(read_data, Turn.USAGE),
    _DELETES.layout(read_deletes, Turn.DELETES),
)
