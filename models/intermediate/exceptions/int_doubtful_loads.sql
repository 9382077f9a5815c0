-- What suggests a slip in the inputs, though the run can go on.
-- One row per day, kind and subject.

with

priced as (
    select distinct
        operating_day,
        settlement_point
    from {{ ref('stg_prices') }}
),

known as (
    select * from priced
    {% for model in ['stg_generation', 'stg_ercot_aml', 'stg_ercot_segments'] %}
        union distinct
        select
            operating_day,
            settlement_point
        from {{ ref(model) }}
    {% endfor %}
),

lse_days as (
    select
        segments.operating_day,
        segments.lse,
        sum(case when segments.method = 'default_profile' then days.kwh end) as default_kwh,
        sum(case when segments.method = 'default_profile' then segments.esi_id_count end) as default_count,
        sum({{ positive('days.kwh') }}) as kwh
    from {{ ref('int_segments') }} as segments
    inner join {{ ref('int_segment_days') }} as days on segments.segment_id = days.segment_id
    group by segments.operating_day, segments.lse
)

select
    operating_day,
    'unknown_settlement_point' as kind,
    settlement_point as subject,
    concat(
        'No table but service_history has this settlement point on this day, so its ', sum(esi_id_count),
        ' ESI IDs have no price. Check its spelling'
    ) as detail
from {{ ref('int_premise_groups') }}
anti join known using (operating_day, settlement_point)
where
    -- On a day without prices, ERCOT's eight load zones stand in for them.
    operating_day in (select priced.operating_day from priced)
    or settlement_point not in (
        'LZ_HOUSTON', 'LZ_NORTH', 'LZ_SOUTH', 'LZ_WEST', 'LZ_AEN', 'LZ_CPS', 'LZ_LCRA', 'LZ_RAYBN'
    )
group by operating_day, settlement_point

union all

select
    operating_day,
    'negative_proxy' as kind,
    esi_id as subject,
    concat('Its proxy day, ', proxy_day, ', falls to ', lowest_kwh, ' kWh in an interval; the value was kept') as detail
from {{ ref('int_proxies') }}
where lowest_kwh < 0

union all

select
    operating_day,
    'large_default_share' as kind,
    lse as subject,
    concat(
        'Default profiles carry ', cast(round(100 * {{ divide('default_kwh', 'kwh') }}) as int), '% of its load: ',
        default_count, ' ESI IDs have no usage to go by. Load their interval_usage or meter_reads'
    ) as detail
from lse_days
where default_kwh > {{ var('highest_default_share') }} * kwh
