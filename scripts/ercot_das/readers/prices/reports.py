"""Real-time prices with a row a point and interval: ERCOT's report, its corrections, and gridstatus's table of either.

A file need not hold whole days. What it has of the others is kept as pieces, for `ranking` to join.
"""

from collections.abc import Iterator
from dataclasses import replace

from ercot_das.project import project_vars
from ercot_das.readers.kit.bundles import MEMBER
from ercot_das.readers.kit.dates import Dates
from ercot_das.readers.kit.intervals import (
    REPEATED_FLAG,
    by_timestamp,
    day_text,
    gather,
    repeated_flag,
    stamp_columns,
    utc_text,
    whole_number,
    with_hour_numbers,
)
from ercot_das.readers.kit.records import Layout, Records, Retry, Source, with_any_header
from ercot_das.readers.kit.sheets import Columns, Header, Sheet
from ercot_das.readers.prices.kinds import NO_TYPE, is_plain, is_weighted_name, zone_of
from ercot_das.readers.prices.ranking import ranked_days
from ercot_das.workspace.tables import VERSION_COLUMNS

_DAY, _HOUR, _INTERVAL = "Delivery Date", "Delivery Hour", "Delivery Interval"
_START, _END = "Interval Start|Interval Start UTC|Interval Start Local", "Interval End|Interval End UTC"
_POINT, _TYPE = (
    "Settlement Point Name|Settlement Point|Location",
    "Settlement Point Type|Location Type|Point Type|Type",
)
_PRICE, _CORRECTED, _CORRECTED_AT = "Settlement Point Price|SPP|price", "SPPCorrected", "PriceCorrectionTime"
_VALUE = f"{_CORRECTED}|{_PRICE}"
_REAL_TIME = "REAL_TIME_15_MIN"
_SERIES = "member, settlement_point, point_type"
# Any other type would pass for the energy-weighted price.
_UNKNOWN_TYPE = f"""case when starts_with(settlement_point, 'LZ_') and point_type not in ('LZ', 'LZEW', '{NO_TYPE}')
    then concat('its type is ', left(point_type, 60), ', and a load zone''s is LZ or LZEW') end"""


def read_report(source: Source) -> Iterator[Records]:
    written = source.text(_DAY)
    dates = source.dates(written, source.text(_CORRECTED_AT))
    rows = f"""(
        select {dates.day(written)} as day, {written} as written, {_priced(source, dates)},
            {source.text(_POINT)} as settlement_point, coalesce({_point_type(source)}, '{NO_TYPE}') as point_type,
            {whole_number(source.text(_HOUR))} as hour, {whole_number(source.text(_INTERVAL))} as quarter,
            {repeated_flag(source)}, null::varchar as left_out
        from {source.rows})"""
    rows = f"""(
        select *, case when quarter between 1 and 4 then hour_number * 4 - 4 + quarter end as position
        from {with_hour_numbers(rows, f"{_SERIES}, day")})"""
    yield from _records(source, rows, _DAY, "(hour, quarter, repeated)")


def read_gridstatus(source: Source) -> Iterator[Records]:
    written, point, market = source.text(_START), source.text(_POINT), source.text("Market")
    dates, given = source.dates(written, source.text(_END), source.text(_CORRECTED_AT)), _point_type(source)
    is_weighted = f"ends_with({point}, '_EW') and ends_with({given}, 'EW') or {is_weighted_name(point)}"
    is_zone = is_weighted_name(f"{point} || '_EW'")
    # Without offsets, a quarter of an hour may look an hour longer or shorter where the clocks change.
    minutes = f"date_diff('minute', {dates.wall_clock(written)}, {dates.wall_clock(source.text(_END))})"
    stamped = f"""(
        select {stamp_columns(source, _START, dates)}, {written} as written, {_priced(source, dates)},
            if({is_weighted}, {zone_of(point)}, {point}) as settlement_point,
            case when {is_weighted} then if(ends_with({given}, 'EW'), {given}, 'LZEW')
                else coalesce({given}, if({is_zone}, 'LZ', '{NO_TYPE}')) end as point_type,
            coalesce(fault, if({minutes} not in (15, 75, -45), 'its interval is not of 15 minutes', null)) as fault,
            if(upper({market}) <> '{_REAL_TIME}', 'its Market is not {_REAL_TIME}', null) as left_out
        from {source.rows})"""
    rows = by_timestamp(stamped, [_SERIES, "left_out"], is_end=False)
    yield from _records(source, rows, _START, "(clock, ahead)")


def _priced(source: Source, dates: Dates) -> str:
    """A select list. A correction is received when ERCOT made it."""
    corrected_at = source.text(_CORRECTED_AT)
    return f"""{source.text(_VALUE)} as value, source_line, content, {MEMBER} as member,
        {utc_text(dates.utc(corrected_at), corrected_at)} as corrected_at"""


def _point_type(source: Source) -> str:
    return str(project_vars()["input_formats"]["point_type"]["tidy"]).format(value=source.text(_TYPE))


def _records(source: Source, rows: str, when: str, time: str) -> Iterator[Records]:
    """`rows` are placed by `day` and `position`, and `time` is SQL for a row's time as it was written."""
    is_correction = source.header.has(_CORRECTED)
    source.db.execute(f"""create temp table priced as
        select * replace (coalesce(fault, {_UNKNOWN_TYPE}) as fault), {day_text("day", "written")} as operating_day,
            not {is_correction} and left_out is null and (
                count(distinct {time}) over days >= interval_count(day) or count(*) over days = interval_count(day)
            ) is true as is_whole
        from {rows} window days as (partition by {_SERIES}, day, left_out)""")
    kinds = source.values("select distinct is_whole from priced")
    if not any(source.values("select distinct left_out is null from priced") or [True]):
        source.remarks.warnings.append(f"it has no price of the Market {_REAL_TIME}, at which load settles")
    _note_untyped(source)
    names = source.names(
        operating_day=when, settlement_point=_POINT, intervals=_VALUE, price=_VALUE, received_at=_CORRECTED_AT
    )

    days = "select 0 as source_line where false"
    if True in kinds:
        days = gather(source, "(from priced where is_whole)", [*_SERIES.split(", "), "operating_day"])
        days = f"""select * replace (nullif(point_type, '{NO_TYPE}') as point_type),
            {_beside_weighted("operating_day")} as left_out from ({days})"""
    yield Records("prices", days, names)
    if False in kinds:
        interval = "operating_day, position, corrected_at, priced.left_out"
        pieces = f"""
            select settlement_point, point_type, operating_day, position as interval_number, value as price,
                corrected_at as received_at, source_line, content,
                coalesce(left_out, {_beside_weighted(interval)}) as left_out,
                coalesce(fault, case
                    when day is not null and coalesce(position > interval_count(day), true)
                        then 'its time is not that of a 15-minute interval of the day'
                    when count(distinct value) over (partition by {_SERIES}, {interval}) > 1
                        then 'the file has another price for the same interval'
                end) as fault
            from priced where not is_whole"""
        yield Records("price_corrections" if is_correction else "price_pieces", pieces, names)


def _note_untyped(source: Source) -> None:
    untyped = f"from priced where starts_with(settlement_point, 'LZ_') and point_type = '{NO_TYPE}'"
    numbers = set(source.values(f"select distinct member {untyped}"))
    for member in source.members:
        if member.number in numbers:
            member.remarks.notes.append("a load zone's price with no SettlementPointType counts as LZEW")


def _beside_weighted(span: str) -> str:
    """Why a plain price is not even stored: the same file outranks it."""
    is_outranked = (
        f"bool_or(ends_with(point_type, 'EW')) over (partition by member, settlement_point, {span})"
    )
    return f"case when {is_plain('point_type')} and {is_outranked} then 'a load zone is priced by its LZEW rows' end"


class _Gridstatus(Columns):
    def __call__(self, sheet: Sheet) -> Header | None:
        """Our own table may have a start, a point and a price too."""
        header = super().__call__(sheet)
        is_theirs = header and header.has(f"Location|Location Type|Market|SPP|{_CORRECTED}")
        return (
            header if header and is_theirs and not any(header.has(c.name) for c in VERSION_COLUMNS) else None
        )


_REPORT = Layout(
    "ERCOT prices",
    Columns(
        (_DAY, _HOUR, _INTERVAL, _POINT, f"{_PRICE}|{_CORRECTED}"), (_TYPE, REPEATED_FLAG, _CORRECTED_AT)
    ),
    read_report,
    retry=Retry.REFUSED,
    conclude=ranked_days,
    unit="$/MWh",
    can_bundle=with_any_header,
)
_TABLE = _Gridstatus(
    (_START, f"Location|{_POINT}", f"SPP|{_PRICE}|{_CORRECTED}"), (_TYPE, "Market", _CORRECTED_AT)
)
LAYOUTS = (_REPORT, replace(_REPORT, name="gridstatus prices", recognise=_TABLE, read=read_gridstatus))
