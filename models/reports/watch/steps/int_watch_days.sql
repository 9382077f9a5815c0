-- R43. The days on which a premise looks wrong, or is estimated, with the energy that this puts in doubt. It is priced
-- at the mean of the day's prices, since nobody knows in which intervals it would have been used.
-- One row per day and ESI ID.

with

premises as (
    select
        *,
        {{ profile_part('profile_id', 'meter_type') }} = 'IDR' as has_interval_meter
    from {{ in_effect_as_run(ref('int_watch_periods'), ref('int_watch_suspects')) }} as periods
),

earlier_loads as (
    select
        suspects.operating_day,
        suspects.esi_id,
        loads.kwh,
        row_number() over (
            partition by suspects.operating_day, suspects.esi_id order by loads.operating_day desc
        ) as recency
    from {{ ref('int_watch_suspects') }} as suspects
    inner join {{ ref('int_watch_loads') }} as loads
        on
            suspects.run_id = loads.run_id
            and suspects.esi_id = loads.esi_id
            and suspects.operating_day > loads.operating_day
            and suspects.operating_day <= loads.operating_day + {{ threshold('watch_look_back_days') }}
    where suspects.needs_usual and loads.is_in_service
),

usual as (
    select
        operating_day,
        esi_id,
        cast(
            median(case when recency <= {{ threshold('watch_usual_days') }} then cast(kwh as double) end)
            as decimal(19, 5)
        ) as usual_kwh
    from earlier_loads
    group by operating_day, esi_id
    having count(*) >= {{ threshold('watch_fewest_days') }}
),

de_energized as (
    select * from premises
    where status = 'de_energized' and not has_interval_meter
),

meter_reads as (
    {{ as_run(
        'meter_reads', 'de_energized', ['esi_id'], ['esi_id', 'start_date'], ['stop_date', 'kwh'],
        periods=ref('int_watch_periods')
    ) }}
),

-- A read that reaches beyond the period may hold only the energy of other days.
read_loads as (
    select
        operating_day,
        esi_id,
        {{ divide('covering.kwh', days_between('covering.start_date', 'covering.stop_date')) }} as kwh
    from de_energized
    inner join {{ in_effect_as_run('meter_reads', 'de_energized') }} as covering using (operating_day, esi_id)
    where covering.start_date >= de_energized.start_date and {{ covers('de_energized', 'covering.stop_date - 1') }}
),

days as (
    select
        run_id,
        operating_day,
        esi_id,
        premises.lse,
        premises.settlement_point,
        premises.status,
        premises.status = 'active' and premises.has_interval_meter as is_metered,
        estimates.method is not null as is_estimated,
        cast(coalesce(1000 * estimates.estimated_mwh, loads.kwh, read_loads.kwh) as decimal(20, 6)) as kwh,
        usual.usual_kwh
    from premises
    left join {{ ref('int_watch_loads') }} as loads using (run_id, operating_day, esi_id)
    left join {{ latest('fct_esi_id_estimates') }} as estimates using (run_id, operating_day, esi_id)
    left join read_loads using (operating_day, esi_id)
    left join usual using (operating_day, esi_id)
),

judged as (
    select
        *,
        case
            when is_metered and is_estimated then 'long_estimate'
            when is_metered and {{ is_zero_usage('kwh', 'usual_kwh') }} then 'zero_usage'
            when is_metered and {{ is_spike('kwh', 'usual_kwh') }} then 'spike'
            when status = 'de_energized' and kwh > {{ threshold('watch_de_energized_kwh') }}
                then 'usage_while_de_energized'
        end as kind
    from days
),

staked as (
    select
        *,
        {{ kwh_to_mwh("abs(kwh - case when kind in ('zero_usage', 'spike') then usual_kwh else 0 end)") }}
            as mwh_at_stake
    from judged
    where kind is not null
),

mean_prices as (
    select
        operating_day,
        settlement_point,
        {{ divide('sum(price_usd_per_mwh)', 'count(*)') }} as price_usd_per_mwh
    from {{ reported('stg_prices') }}
    group by operating_day, settlement_point
)

select
    staked.run_id,
    operating_day,
    staked.esi_id,
    staked.kind,
    staked.lse,
    staked.kwh,
    case when staked.kind in ('zero_usage', 'spike') then staked.usual_kwh end as usual_kwh,
    staked.mwh_at_stake,
    {{ usd('staked.mwh_at_stake', 'mean_prices.price_usd_per_mwh') }} as usd_at_stake
from staked
left join mean_prices using (operating_day, settlement_point)
