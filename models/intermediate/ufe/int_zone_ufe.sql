-- Protocols 11.4.6.1(1), R22: UFE = generation - net loss-adjusted load. A participant takes it from
-- ERCOT's totals (R25), or else does not know it (R38), and `losses_only` has none.
-- One row per UFE zone and interval.

with

loads as (
    select
        operating_day,
        interval_number,
        ufe_zone,
        sum(nlal_mwh) as nlal_mwh
    from {{ ref('int_lse_category_loads') }}
    group by operating_day, interval_number, ufe_zone
),

of_the_market as (
    select
        operating_day,
        interval_number,
        ufe_zone,
        generation.generation_mwh,
        coalesce(loads.nlal_mwh, 0) as nlal_mwh,
        generation.generation_mwh - coalesce(loads.nlal_mwh, 0) as ufe_mwh
    from {{ ref('int_zone_generation') }} as generation
    full join loads using (operating_day, interval_number, ufe_zone)
    where '{{ ufe_source() }}' = 'generation'
),

posted as (
    select * from {{ ref('stg_market_totals') }}
    where determinant = 'ufe'
),

of_a_participant as (
    select
        operating_day,
        interval_number,
        ufe_zone,
        null as generation_mwh,
        coalesce(loads.nlal_mwh, 0) as nlal_mwh,
        posted.total_mwh as ufe_mwh
    from posted
    full join loads using (operating_day, interval_number, ufe_zone)
    where '{{ ufe_source() }}' = 'market_totals'
),

zones as (
    select * from of_the_market
    union all
    select * from of_a_participant
)

select
    operating_day,
    interval_number,
    ufe_zone,
    {{ mwh('generation_mwh') }} as generation_mwh,
    {{ mwh('nlal_mwh') }} as nlal_mwh,
    {{ mwh('ufe_mwh') }} as ufe_mwh
from zones
