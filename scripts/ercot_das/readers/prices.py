"""ERCOT's real-time settlement point prices: a row a point and interval.

ERCOT posts a file for each interval, so the rows of a day that is not whole are kept as pieces until it is.
"""

from collections.abc import Iterator

from ercot_das.readers.kit.bundles import MEMBER
from ercot_das.readers.kit.intervals import day_text, gather, repeated_flag, whole_number, with_hour_numbers
from ercot_das.readers.kit.records import Layout, Records, Retry, Source, with_any_header
from ercot_das.workspace.tables import INTERVAL_COLUMNS, LOAD_ORDER

_DAY, _HOUR, _INTERVAL = "Delivery Date", "Delivery Hour", "Delivery Interval"
_POINT, _PRICE = "Settlement Point Name|Settlement Point", "Settlement Point Price"
_SERIES = "settlement_point, point_type, operating_day"
_OF_A_FILE = f"member, {_SERIES}"
_DAYS_NOTED = 3


def read(source: Source) -> Iterator[Records]:
    written = source.text(_DAY)
    rows = f"""(
        select {source.dates(written).day(written)} as day, {written} as written,
            {source.text(_POINT)} as settlement_point, {source.text(_PRICE)} as value,
            coalesce(upper({source.text("Settlement Point Type")}), 'ANY') as point_type,
            {whole_number(source.text(_HOUR))} as hour, {whole_number(source.text(_INTERVAL))} as quarter,
            {repeated_flag(source)}, source_line, content, {MEMBER} as member
        from {source.rows})"""
    rows = f"""(
        select *, {day_text("day", "written")} as operating_day,
            case when quarter between 1 and 4 then hour_number * 4 - 4 + quarter end as position
        from {with_hour_numbers(rows, "member, settlement_point, point_type, day")})"""
    source.db.execute(f"""create temp table priced as
        select *, coalesce(count(distinct (hour, quarter, repeated)) over days >= interval_count(day), false)
            or count(*) over days = interval_count(day) is true as is_whole
        from {rows} window days as (partition by {_OF_A_FILE})""")
    kinds = source.values("select distinct is_whole from priced")
    names = source.names(operating_day=_DAY, settlement_point=_POINT, intervals=_PRICE, price=_PRICE)

    days = "select 0 as source_line where false"
    if True in kinds:
        days = _weighted(gather(source, "(from priced where is_whole)", _OF_A_FILE.split(", ")))
    yield Records("prices", days, names)
    if False in kinds:
        pieces = f"""
            select {_OF_A_FILE}, position as interval_number, value as price, source_line, content,
                coalesce(fault, case
                    when day is not null and coalesce(position > interval_count(day), true)
                        then 'its time is not that of a 15-minute interval of the day'
                    when count(distinct value) over (partition by {_OF_A_FILE}, position) > 1
                        then 'the file has another price for the same interval'
                end) as fault
            from priced where not is_whole"""
        yield Records("price_pieces", _weighted(pieces), names)


def _weighted(query: str) -> str:
    """Load settles at the energy-weighted price: LZEW beside LZ, and LZ_DCEW beside LZ_DC."""
    return f"""
        select *, case when not ends_with(point_type, 'EW')
            and bool_or(ends_with(point_type, 'EW')) over (partition by member, settlement_point, operating_day)
            then 'a load zone is priced by its LZEW rows' end as left_out
        from ({query})"""


def join_pieces(source: Source) -> Iterator[Records]:
    """The days that this command's pieces make whole, or correct."""
    db, pieces = source.db, source.stored("price_pieces")
    new = f"(from {pieces} where file_id >= {source.delivery.first_file_id})"
    days = source.values(f"select distinct operating_day::varchar from {new}")
    if not days:
        return
    on_days = f"operating_day between date '{min(days)}' and date '{max(days)}'"
    touched = f"semi join {new} using (settlement_point, operating_day)"
    standing = f"select *, 0 as member from {pieces} {touched} where {on_days} and not is_deleted"
    # A stored day does not say which of a load zone's prices it is, so only the weighted one may correct it.
    db.execute(f"""create temp table joined as
        with pieces as (
            from ({_weighted(standing)}) where left_out is null
        ), whole as (
            from {source.current("prices", "settlement_point, operating_day", on_days)} {touched}
            semi join (from pieces where point_type not in ('LZ', 'LZ_DC')) using (settlement_point, operating_day)
        ), offered as (
            select *, true as is_piece from pieces
            union all by name
            select settlement_point, operating_day, received_at, file_id, record_id, false as is_piece,
                unnest([{", ".join(INTERVAL_COLUMNS)}]) as price, unnest(range(1, 101)) as interval_number
            from whole
        )
        select settlement_point, operating_day, list(price order by interval_number) as intervals,
            max(received_at)::timestamptz as received_at, len(intervals) = interval_count(operating_day) as is_whole,
            coalesce(min(source_line) filter (file_id in {source.file_ids}), 1) as source_line
        from (from offered where price is not null
              qualify row_number() over (partition by settlement_point, operating_day, interval_number
                  order by received_at desc, {LOAD_ORDER} desc, is_piece desc) = 1)
        group by settlement_point, operating_day""")
    order = "row_number() over (order by operating_day, settlement_point) as ordinal"
    yield Records("prices", f"select *, {order} from joined where is_whole")
    _note_waiting(source)


def _note_waiting(source: Source) -> None:
    waiting = source.db.execute(
        """select operating_day, count(*), min(len(intervals)), interval_count(operating_day)
        from joined where not is_whole group by operating_day order by operating_day"""
    ).fetchall()
    for day, points, fewest, needed in waiting[:_DAYS_NOTED]:
        source.remarks.notes.append(
            f"prices of {day} are kept as pieces, and not used, until the day is whole: "
            f"settlement points waiting: {points:,}; intervals so far: {fewest} of {needed}"
        )
    if later := waiting[_DAYS_NOTED:]:
        last_day = later[-1][0]
        source.remarks.notes.append(f"prices of {len(later):,} more days, up to {last_day}, wait likewise")


LAYOUT = Layout(
    "ERCOT prices",
    lambda sheet: sheet.header(_DAY, _HOUR, _INTERVAL, _POINT, _PRICE),
    read,
    retry=Retry.REFUSED,
    conclude=join_pieces,
    unit="$/MWh",
    can_bundle=with_any_header,
)
