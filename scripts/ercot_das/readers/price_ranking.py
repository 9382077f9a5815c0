"""R39. Which price counts in each interval of a day, of all that have been offered for it.

A run takes the last version of a day in `prices`. Where that is not what the ranking gives, the ranked day is added
as a further version, for each time of receipt, so that a run as of any time sees what was known by then.
"""

from collections.abc import Iterator

from ercot_das.project import project_vars
from ercot_das.readers.kit.records import Records, Source
from ercot_das.workspace.tables import INTERVAL_COLUMNS, LOAD_ORDER

OFFERS = ("prices", "price_pieces", "price_corrections")
# The `point_type` of a piece that came without one, and of a day that was ranked here.
NO_TYPE, RANKED = "ANY", "RANKED"
_KEY = "point, operating_day"
_DAYS_NOTED = 3


def is_plain(point_type: str) -> str:
    return f"coalesce({point_type} in {project_vars()['plain_price_types']}, false)"


def is_weighted_name(point: str) -> str:
    return f"regexp_matches({point}, '{project_vars()['weighted_price_name']}')"


def zone_of(weighted_name: str) -> str:
    return f"{weighted_name}[:-4]"


def is_given(point_type: str) -> str:
    return f"{point_type} is distinct from '{RANKED}'"


def go_by_receipt(one: str, other: str) -> str:
    """Whether the later of two rows of one table counts."""
    types = [f"{row}.point_type" for row in (one, other)]
    return " and ".join([*map(is_given, types), " = ".join(map(is_plain, types))])


def ranked_days(source: Source) -> Iterator[Records]:
    """The versions that this command's prices call for."""
    if not _gather_rivals(source):
        return
    _gather_offers(source)
    _rank(source)
    ordinal = "row_number() over (order by operating_day, point, moment)"
    query = f"""
        select point as settlement_point, operating_day, '{RANKED}' as point_type, day.intervals as intervals,
            array_to_string(day.plain, ' ') as plain_intervals, day is null as is_deleted,
            moment::timestamptz as received_at, 1 as source_line, {ordinal} as ordinal
        from ({_new_versions()})"""
    yield Records("prices", query)
    _note_outranked(source)
    _note_waiting(source)


def _gather_rivals(source: Source) -> bool:
    """Makes `rivals`: every row of the days that have a new one, unless the last version is plainly right."""
    point = f"if({is_weighted_name('settlement_point')}, {zone_of('settlement_point')}, settlement_point)"
    tables = " union all by name ".join(
        f"select *, '{name}' as kind from {source.stored(name)}" for name in OFFERS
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


def _gather_offers(source: Source) -> None:
    """Makes `offers`: each interval's prices, with the time at which a cancellation `ends` them."""
    source.db.execute(f"""create temp table offers as
        with given as (
            -- A weighted price can be cancelled under either of its names.
            select *, [settlement_point, if(ends_with(point_type, 'EW'), point || '_EW', null)] as names
            from rivals where {is_given("point_type")}
        ), cancels as (
            select gone.point, gone.settlement_point, gone.operating_day, gone.kind, gone.point_type,
                gone.interval_number, gone.received_at as ends, max((named.received_at, named.record_id)) as up_to
            from given as gone join given as named
                on (named.point, named.operating_day) = (gone.point, gone.operating_day)
                and list_contains(named.names, gone.settlement_point)
                and (named.received_at, named.record_id) < (gone.received_at, gone.record_id)
                and (gone.version_id is null or gone.version_id = named.version_id)
            where gone.is_deleted group by all
        ), ended as (
            select *, (
                select min(ends) from cancels
                where (point, operating_day) = (given.point, given.operating_day)
                    and list_contains(given.names, settlement_point)
                    and (given.received_at, given.record_id) <= up_to
                    and if(kind = 'prices', given.kind <> 'price_corrections', (kind, point_type, interval_number)
                        = (given.kind, given.point_type, given.interval_number))
            ) as ends
            from given where not is_deleted
        ), by_interval as (
            select * exclude ({", ".join(INTERVAL_COLUMNS)}) from ended where kind <> 'prices'
            union all by name
            select * exclude (price, interval_number, {", ".join(INTERVAL_COLUMNS)}),
                unnest([{", ".join(INTERVAL_COLUMNS)}]) as price, unnest(range(1, 101)) as interval_number
            from ended where kind = 'prices'
        )
        select {_KEY}, interval_number, price, kind, received_at, record_id, ends, is_new,
            {is_plain("point_type")} as is_typed_plain, point <> settlement_point as has_weighted_name,
            coalesce(point_type, '{NO_TYPE}') = '{NO_TYPE}' and not has_weighted_name as is_untyped
        from by_interval where price is not null and interval_number <= interval_count(operating_day)""")


def _rank(source: Source) -> None:
    """Makes `moments`, the times of receipt from which a day may be whole, and `ranked`, the offers at each."""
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

        create temp table ranked as
        with live as (
            -- Beside LZ_WEST_EW, LZ_WEST is the plain price. Otherwise a price of no type is taken as weighted.
            select *, is_typed_plain
                or is_untyped and bool_or(has_weighted_name) over (partition by {_KEY}, moment) as is_plain
            from moments join offers using ({_KEY})
            where received_at <= moment and (ends is null or moment < ends)
        )
        select *, row_number() over (partition by {_KEY}, moment, interval_number order by
            is_plain, kind = 'price_corrections' desc, received_at desc, {LOAD_ORDER} desc, record_id desc) = 1 as wins
        from live""")


def _new_versions() -> str:
    """Each ranked `day` that a run as of its moment would not see otherwise. It is null once it is not whole."""
    stored = f"list_filter([{', '.join(INTERVAL_COLUMNS)}], lambda price: price is not null)"
    plain = f"""if({is_plain("point_type")}, range(1, interval_count(operating_day) + 1),
        coalesce(string_split(plain_intervals, ' ')::bigint[], []))"""
    return f"""
        with days as (
            select {_KEY}, moment, {{intervals: list(price order by interval_number),
                plain: coalesce(list(interval_number order by interval_number) filter (is_plain), [])}} as day
            from ranked where wins group by {_KEY}, moment having count(*) = interval_count(operating_day)
        ), versions as (
            from rivals where kind = 'prices' and point = settlement_point
        ), seen as (
            select {_KEY}, moment, if(is_deleted, null, {{intervals: {stored}, plain: {plain}}}) as seen,
                is_deleted and version_id is not null as is_unsure
            from moments join versions using ({_KEY}) where received_at <= moment
            qualify row_number() over (partition by {_KEY}, moment order by received_at desc, record_id desc) = 1
        ), compared as (
            select {_KEY}, moment, day, day is distinct from seen or is_unsure is true as differs
            from moments left join days using ({_KEY}, moment) left join seen using ({_KEY}, moment)
        )
        from compared window earlier as (partition by {_KEY} order by moment)
        qualify differs or bool_or(differs) over earlier and day is distinct from lag(day) over earlier"""


def _note_outranked(source: Source) -> None:
    last_moments = f"(select {_KEY}, max(moment) as moment from moments group by all)"
    latest = f"(from ranked semi join {last_moments} using ({_KEY}, moment))"
    [(plain_days, by_untyped, by_weighted, by_correction, by_later)] = source.db.execute(f"""
        with winners as (
            from {latest} where wins
        ), lost as (
            select lost.is_plain > won.is_plain as is_lesser, won.is_untyped, won.is_new,
                won.kind = 'price_corrections' and lost.kind <> won.kind as is_corrected
            from {latest} as lost join winners as won using ({_KEY}, interval_number)
            where lost.is_new and lost.price <> won.price
        )
        select (select count(distinct ({_KEY})) from winners where is_plain),
            count(*) filter (is_lesser and is_untyped), count(*) filter (is_lesser and not is_untyped and not is_new),
            count(*) filter (not is_lesser and is_corrected and not is_new),
            count(*) filter (not is_lesser and not is_corrected and not is_new)
        from lost""").fetchall()
    for count, note in (
        (
            plain_days,
            "of the load zones' days rest on a plain price (LZ). Load settles at the LZEW price: load it too",
        ),
        (
            by_weighted,
            "of the plain prices (LZ) do not count, as their intervals have an energy-weighted one",
        ),
        (by_correction, "of the prices do not count, as ERCOT has corrected them"),
        (by_later, "of the prices do not count, as others were received later"),
    ):
        source.remarks.notes += [f"{count:,} {note}"] if count else []
    if by_untyped:
        source.remarks.warnings.append(
            f"{by_untyped:,} of the plain prices (LZ) do not count, as their intervals have a price of no stated "
            "type, which is taken as energy-weighted. If that is plain too, withdraw its file, and load it again "
            "with its type"
        )


def _note_waiting(source: Source) -> None:
    """A correction covers every point in the market, so only a day with none that is whole is worth a word."""
    waiting = source.db.execute(f"""
        with days as (
            select {_KEY}, count(distinct interval_number) as given, interval_count(operating_day) as needed,
                bool_or(kind = 'price_pieces') or bool_and(given < needed) over (partition by operating_day) as matters
            from offers where ends is null group by {_KEY}
        )
        select operating_day, count(*), min(given), needed from days where given < needed and matters
        group by all order by operating_day""").fetchall()
    for day, points, fewest, needed in waiting[:_DAYS_NOTED]:
        source.remarks.notes.append(
            f"prices of {day} are kept as pieces, and not used, until the day is whole: "
            f"settlement points waiting: {points:,}; intervals so far: {fewest} of {needed}"
        )
    if later := waiting[_DAYS_NOTED:]:
        last_day = later[-1][0]
        source.remarks.notes.append(f"prices of {len(later):,} more days, up to {last_day}, wait likewise")
