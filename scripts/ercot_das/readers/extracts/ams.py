"""The Supplemental AMS Interval Data extract: ERCOT's copy of smart meters' days, a row a channel and day."""

from collections.abc import Iterator

from ercot_das.readers.extracts import common
from ercot_das.readers.extracts.layouts import ErcotTable
from ercot_das.readers.kit.intervals import whole_number
from ercot_das.readers.kit.records import Records, Source, Turn, with_any_header
from ercot_das.readers.kit.shortcuts import quickest

_NAMES = {"operating_day": "STARTTIME", "received_at": "LSTIME"}


def read(source: Source) -> Iterator[Records]:
    yield quickest(source, "interval_usage", "int", _usage)


def _usage(source: Source) -> Records:
    times, text = common.Times(source, "STARTTIME", "LSTIME", "METERREADTS"), source.text
    channel, unit = text("UIDAMSDATATYPE"), text("UOMCODE")
    rows = f"""
        select {text("UIDESIID")} as uid, {times.stamp("STARTTIME")} as operating_day,
            case {whole_number(channel)} when 1 then 'generation' when 4 then 'load' end as channel,
            coalesce({times.stamp("LSTIME")}, {times.stamp("METERREADTS")}) as received_at,
            case when not is_blank({text("PROXYDAY")})
                then 'estimated by ERCOT from a proxy day' end as left_out,
            case when channel is null
                    then concat('UIDAMSDATATYPE ''', {channel}, ''' is not 1 (generation) or 4 (load)')
                {common.interval_length_fault(text("SPI"))}
                when upper({unit}) not in ('1', '01', 'KH', 'KWH')
                    then concat('UOMCODE ''', {unit}, ''' is not 01 (kWh)')
                when upper({text("DSTPARTICIPANT")}) = 'N'
                    then 'DSTPARTICIPANT says that the meter ignores daylight saving time'
            end as contradiction,
            {common.intervals(source)}
        from {source.rows}"""
    query = f"select * replace (coalesce(fault, contradiction) as fault) from ({rows})"
    return Records("interval_usage", common.with_esi_id(source, query), _NAMES)


_REQUIRED = "UIDESIID UIDAMSDATATYPE STARTTIME INT001"
_SCHEMA = ErcotTable("AMSINTERVAL", _REQUIRED, "nnnd[de][de]n...[de].{5}[de].{92,100}")
# ERCOT's stylesheet for the table has one column more than its schema.
_STYLESHEET = ErcotTable("AMSINTERVAL", _REQUIRED, "nnnd[de].[de]n...[de].{98,106}", edition=" stylesheet")
LAYOUTS = [table.layout(read, Turn.USAGE, can_bundle=with_any_header) for table in (_SCHEMA, _STYLESHEET)]
