"""Invented meter data: each premise follows its profile, at its own size and with noise."""

from datetime import date

from ercot_das.clock import days_between
from ercot_das.demo.market import Writer, each_interval, widen
from ercot_das.workspace.tables import INTERVAL_COLUMNS

# At noon, an exporting premise sends out this many kWh an interval for each unit of its size.
PEAK_EXPORT_KWH = 0.35


def write(writer: Writer) -> None:
    for day in days_between(writer.market.usage_start, writer.market.last_day):
        writer.save(f"interval_usage_{day}.parquet", interval_usage(writer, day))
    writer.save("meter_reads.parquet", meter_reads(writer))


def interval_usage(writer: Writer, day: date) -> str:
    market = writer.market
    writer.db.execute(
        f"create table if not exists sunshine as {widen('operating_day', f'{PEAK_EXPORT_KWH} * sunshine', 'intervals')}"
    )
    late_until = market.missing_share + market.late_share
    noisy = each_interval(
        lambda number, column: (
            f"({column} * size * (744 + (noise * {2 * number + 1} >> 20 & 511)))::int * 0.0010"
        )
    )
    return f"""
        with meters as (
            select *, date '{day}' as operating_day, chance('fate {day}', n) as fate from premises
            where meter_type = 'IDR' and status = 'active' and not is_silent and fate >= {market.missing_share}
        ),
        sendings as (
            select *, if(fate < {late_until}, 20, 1) as days_taken, 'load' as channel from meters
            union all select *, 21, 'load' from meters where fate >= {1 - market.revised_share}
            union all select *, 1, 'generation' from meters where exports
        ),
        shapes as (
            select 'load' as channel, * from profiles where operating_day = date '{day}'
            union all by name
            select 'generation' as channel, profile_type, weather_zone, sunshine.*
            from sunshine, profile_types, zones where operating_day = date '{day}'
        )
        select
            esi_id, operating_day, channel,
            operating_day + days_taken + interval 6 hours as received_at,
            {noisy}
        from (
            select *, (hash(hash({market.seed}, n, operating_day, days_taken)) >> 12)::bigint as noise
            from sendings
        )
        inner join shapes using (channel, profile_type, weather_zone, operating_day)
    """


def meter_reads(writer: Writer) -> str:
    """30-day reads on 21 cycles. A few meters were never read, and a few not lately."""
    first_day, last_day = writer.market.first_day, writer.market.last_day
    day_kwh = " + ".join(f"coalesce({column}, 0)" for column in INTERVAL_COLUMNS)
    return f"""
        with periods as (
            select
                cycle,
                date '{first_day}' - 75 + cycle::int + 30 * month::int as start_date,
                start_date + 30 as stop_date
            from range(21) as cycles (cycle), range({(last_day - first_day).days // 30 + 4}) as months (month)
            where start_date <= date '{last_day}'
        ),
        period_profiles as (
            select periods.*, profile_type, weather_zone, sum({day_kwh}) as profile_kwh
            from periods inner join profiles on operating_day >= start_date and operating_day < stop_date
            group by all
        )
        select
            esi_id, start_date, stop_date,
            round(profile_kwh * size * (0.9 + 0.2 * chance(start_date, n))) as kwh,
            if(exports, round(30 * 28 * {PEAK_EXPORT_KWH} * size), null) as generation_kwh,
            stop_date + interval 30 hours as received_at
        from premises
        inner join period_profiles using (profile_type, weather_zone)
        where cycle = n % 21 and status = 'active' and case
            when is_converted then stop_date <= changed_on
            when meter_type = 'IDR' or (is_ordinary and chance('read', n) < 0.02) then false
            when is_ordinary and chance('read', n) < 0.05 then stop_date < date '{first_day}'
            else true
        end
    """
