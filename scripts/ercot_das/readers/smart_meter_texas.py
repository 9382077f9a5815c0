"""Smart Meter Texas's interval export: a row an interval, for consumption and surplus generation."""

from collections.abc import Iterator

from ercot_das.readers.kit.intervals import day_text, gather, position_by_clock, utc_text
from ercot_das.readers.kit.records import ORIGIN, Layout, Records, Retry, Source
from ercot_das.readers.kit.sheets import Columns

_CHANNEL = "CONSUMPTION_SURPLUSGENERATION|CONSUMPTION_GENERATION"
_DAY = "esi_id, operating_day, channel"


def read(source: Source) -> Iterator[Records]:
    day, revised = map(source.text, ("USAGE_DATE", "REVISION_DATE"))
    dates = source.dates(day, revised)
    # The oldest exports have consumption alone, and do not say so.
    channel = source.text(_CHANNEL) if source.header.has(_CHANNEL) else "'consumption'"
    rows = f"""(
        select ltrim({source.text("ESIID")}, '''') as esi_id, {dates.day(day)} as day,
            {day_text("day", day)} as operating_day,
            case plain_code({channel}) when 'consumption' then 'load'
                when 'surplusgeneration' then 'generation' else {channel} end as channel,
            {utc_text(dates.utc(revised), revised)} as received_at,
            seconds_of_day({source.text("USAGE_START_TIME")}) / 900 + 1 as quarter,
            {source.text("USAGE_KWH")} as value, {ORIGIN}
        from {source.rows})"""
    source.db.execute(f"create temp table placed as from {_with_positions(rows)}")
    names = source.names(
        esi_id="ESIID",
        operating_day="USAGE_DATE",
        received_at="REVISION_DATE",
        channel=_CHANNEL,
        intervals="USAGE_KWH",
    )
    days = gather(source, _versions("placed"), _DAY.split(", "), revised=True)
    yield Records("interval_usage", days, names)


def _with_positions(rows: str) -> str:
    """The autumn day goes by row order: within a revision that has the whole day, or else across revisions."""
    # Some exports keep the hour that spring skips, as four blank rows.
    copies = f"""(
        select *, if(count(*) over (partition by {_DAY}, received_at) >= 100, received_at, null) as copy
        from {rows}
        where (interval_count(day) = 92 and quarter between 9 and 12 and value is null) is not true)"""
    # A few intervals that were revised are placed by their time. In the repeated hour that takes both passes.
    # Its fifth row may be labelled 02:00.
    following = f"lead(quarter) over (partition by {_DAY} order by source_line)"
    copies = f"""(select *, quarter between 5 and 8 or (quarter = 9 and {following} = 6) is true as is_repeated
        from {copies})"""
    passes = f"partition by {_DAY}, received_at, is_repeated"
    place = f"4 + row_number() over ({passes} order by source_line)"
    return f"""(
        select *, case when quarter % 1 <> 0 then null
            when interval_count(day) = 100 and copy is null and not is_repeated then quarter + 4 * (quarter > 8)::int
            when interval_count(day) = 100 and copy is null and count(*) over ({passes}) = 8
                then case when (quarter - ({place})) % 4 = 0 then {place} end
            when interval_count(day) <> 100 or count(*) over (partition by {_DAY}, copy) >= 100
                then {position_by_clock("quarter", f"{_DAY}, copy")}
            end::int as position
        from {copies})"""


def _versions(placed: str) -> str:
    """Where a day has an interval twice, the whole day as it stood after each revision."""
    version = f"(partition by {_DAY}, version)"
    return f"""(
        with days as (
            select {_DAY}, count(distinct position) as positions, unnest(list(distinct received_at)) as version
            from {placed} where received_at is not null group by {_DAY} having count(*) > positions
        ), standing as (
            select placed.*, positions, version from {placed} as placed join days using ({_DAY})
            where received_at = version or (received_at < version and position is not null)
            qualify received_at = max(received_at) over (partition by {_DAY}, version, position)
        )
        select * exclude (positions, version) replace (version as received_at) from standing
        qualify count(distinct position) over {version} = positions or bool_or(position is null) over {version}
        union all by name
        from {placed} as placed
        where received_at is null or not exists (from days where (days.esi_id, days.operating_day, days.channel)
            = (placed.esi_id, placed.operating_day, placed.channel)))"""


LAYOUT = Layout(
    "Smart Meter Texas",
    Columns(("ESIID", "USAGE_DATE", "USAGE_START_TIME", "USAGE_KWH"), (_CHANNEL, "REVISION_DATE")),
    read,
    retry=Retry.REFUSED,
    unit="kWh",
)
