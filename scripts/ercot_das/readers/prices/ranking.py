"""R39. Which price counts in each interval of a day, of all that have been offered for it.

A run takes the last version of a day in `prices`. Where that is not what the ranking gives, the ranked day is added
as a further version, for each time of receipt, so that a run as of any time sees what was known by then.
"""

from collections.abc import Iterator

from ercot_das.readers.kit.records import Records, Source
from ercot_das.readers.prices.kinds import NO_TYPE, RANKED, is_given, is_plain, is_weighted_name, zone_of
from ercot_das.readers.prices.notes import note_outranked, note_waiting
from ercot_das.workspace.tables import INTERVAL_COLUMNS

OFFERS = ("prices", "price_pieces", "price_corrections")
_KEY = "point, operating_day"
_STANDING = (
    f"from moments join offers using ({_KEY}) where received_at <= moment and (ends is null or moment < ends)"
)
# The offers at each moment. Beside LZ_WEST_EW, LZ_WEST is the plain price, and otherwise one of no type is weighted.
_LIVE = f"""(
    select *, is_typed_plain
        or is_untyped and ({_KEY}, moment) in (select ({_KEY}, moment) {_STANDING} and has_weighted_name) as is_plain
    {_STANDING})"""


def ranked_days(source: Source) -> Iterator[Records]:
    """The versions that this command's prices call for."""
    if not _gather_rivals(source):
        return
    _gather_endings(source)
    _gather_offers(source)
    _rank(source)
    ordinal = "row_number() over (order by operating_day, point, moment)"
    query = f"""
        select point as settlement_point, operating_day, '{RANKED}' as point_type, day.intervals as intervals,
            array_to_string(day.plain, ' ') as plain_intervals, day is null as is_deleted,
            moment::timestamptz as received_at, 1 as source_line, {ordinal} as ordinal
        from ({_new_versions()})"""
    yield Records("prices", query)
    note_outranked(source, _LIVE)
    note_waiting(source)


def _gather_rivals(source: Source) -> bool:
    """Makes `rivals`: every row of the days that have a new one, unless the last version is plainly right."""
    point = f"if({is_weighted_name('settlement_point')}, {zone_of('settlement_point')}, settlement_point)"
    shared = (
        "settlement_point, operating_day, point_type, received_at, is_deleted, version_id, file_id, record_id"
    )
    of_a_day = (
        f"plain_intervals, [{', '.join(INTERVAL_COLUMNS)}][:interval_count(operating_day)] as intervals"
    )
    tables = " union all by name ".join(
        f"""select '{name}' as kind, {shared}, {of_a_day if name == "prices" else "interval_number, price"}
        from {source.stored(name)}"""
        for name in OFFERS
    )
    rows = (
        f"(select *, {point} as point, file_id >= {source.delivery.first_file_id} as is_new from ({tables}))"
    )
    [(first, last)] = source.db.execute(
        f"select min(operating_day), max(operating_day) from {rows} where is_new"
    ).fetchall()
    if not first:
        return False
    rows = f"(from {rows} where operating_day between date '{first}' and date '{last}')"
    [(count,)] = source.db.execute(f"""create temp table contested as
        select {_KEY}, min(received_at) filter (is_new) as since from {rows} group by all
        having bool_or(is_new) and bool_or(kind <> 'prices' or point <> settlement_point
            or {is_plain("point_type")} or point_type = '{RANKED}')""").fetchall()
    if count:
        source.db.execute(f"create temp table rivals as from {rows} semi join contested using ({_KEY})")
    return bool(count)


def _gather_endings(source: Source) -> None:
    """Makes `endings`: the time at which a cancellation `ends` a row, for those that one does."""
    source.db.execute(f"""create temp table endings as
        with given as (
            -- A weighted price can be cancelled under either of its names.
            select *, [settlement_point, if(ends_with(point_type, 'EW'), point || '_EW', null)] as names
            from rivals semi join (from rivals where is_deleted) using ({_KEY}) where {is_given("point_type")}
        ), pairs as (
            select gone.kind as gone_kind, gone.record_id as gone_id, gone.received_at as ends, earlier.*,
                gone.version_id is null or gone.version_id = earlier.version_id as is_named
            from given as gone join given as earlier using ({_KEY})
            where gone.is_deleted and list_contains(earlier.names, gone.settlement_point)
                and (earlier.received_at, earlier.record_id) < (gone.received_at, gone.record_id)
                and if(gone.kind = 'prices', earlier.kind <> 'price_corrections',
                    (gone.kind, gone.point_type, gone.interval_number)
                        = (earlier.kind, earlier.point_type, earlier.interval_number))
        )
        -- What a cancelled version had replaced does not come back.
        select kind, record_id, min(ends) as ends
        from (from pairs qualify bool_or(is_named)
              over (partition by gone_kind, gone_id order by received_at desc, record_id desc))
        group by all""")


def _gather_offers(source: Source) -> None:
    """Makes `offers`: each interval's prices."""
    source.db.execute(f"""create temp table offers as
        with given as (
            from rivals left join endings using (kind, record_id) where not is_deleted and {is_given("point_type")}
        ), by_interval as (
            from given where kind <> 'prices'
            union all
            select * replace (unnest(intervals) as price, unnest(range(1, len(intervals) + 1)) as interval_number,
                null as intervals)
            from given where kind = 'prices'
        )
        select {_KEY}, interval_number, price, received_at, record_id, ends, is_new,
            kind = 'price_corrections' as is_correction, kind = 'price_pieces' as is_piece,
            {is_plain("point_type")} as is_typed_plain, point <> settlement_point as has_weighted_name,
            coalesce(point_type, '{NO_TYPE}') = '{NO_TYPE}' and not has_weighted_name as is_untyped
        from by_interval where interval_number <= interval_count(operating_day)""")


def _rank(source: Source) -> None:
    """Makes `moments`, the times of receipt from which a day may be whole, and `winners`, its prices at each."""
    source.db.execute(f"""
        create temp table moments as
        with firsts as (
            select {_KEY}, min(received_at) as first_at from offers group by {_KEY}, interval_number
        ), whole as (
            select {_KEY}, max(first_at) as whole_at from firsts
            group by all having count(*) = interval_count(operating_day)
        )
        select distinct {_KEY}, received_at as moment
        from rivals join contested using ({_KEY}) join whole using ({_KEY})
        where received_at >= greatest(since, whole_at);

        create temp table winners as
        select {_KEY}, moment, interval_number, unnest(arg_max(
            struct_pack(price, is_plain, is_untyped, is_correction, is_new),
            (not is_plain, is_correction, received_at, record_id)))
        from {_LIVE} group by {_KEY}, moment, interval_number""")


def _new_versions() -> str:
    """Each ranked `day` that a run as of its moment would not see otherwise. It is null once it is not whole."""
    plain = f"""if({is_plain("point_type")}, range(1, interval_count(operating_day) + 1),
        coalesce(string_split(plain_intervals, ' ')::bigint[], []))"""
    return f"""
        with days as (
            select {_KEY}, moment, {{intervals: list(price order by interval_number),
                plain: coalesce(list(interval_number order by interval_number) filter (is_plain), [])}} as day
            from winners group by {_KEY}, moment having count(*) = interval_count(operating_day)
        ), versions as (
            from rivals where kind = 'prices' and point = settlement_point
        ), seen as (
            select {_KEY}, moment, if(is_deleted, null, {{intervals: intervals, plain: {plain}}}) as seen,
                is_deleted and version_id is not null as is_unsure
            from moments join versions using ({_KEY}) where received_at <= moment
            qualify row_number() over (partition by {_KEY}, moment order by received_at desc, record_id desc) = 1
        ), compared as (
            select {_KEY}, moment, day, day is distinct from seen or is_unsure is true as differs
            from moments left join days using ({_KEY}, moment) left join seen using ({_KEY}, moment)
        )
        from compared window earlier as (partition by {_KEY} order by moment)
        qualify differs or bool_or(differs) over earlier and day is distinct from lag(day) over earlier"""
