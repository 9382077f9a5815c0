-- R42. What each of a customer's premises took and cost. The premises stay wide, so their segments' ratios and prices
-- are laid out like them.
-- One row per day and ESI ID.

{{ config(materialized='table_in_a_workspace') }}

with

segments as (
    select * from {{ ref('int_customer_segments') }}
),

segment_days as (
    select
        segment_number,
        run_id,
        lse,
        settlement_point,
        method,
        basis,
        count(priced_ratio) = count(*) as has_ratios,
        count(price_usd_per_mwh) = count(*) as has_prices
    from segments
    group by all
),

ratios as (
    {{ as_wide('segments', ['segment_number'], 'priced_ratio', 'interval_number') }}
),

prices as (
    {{ as_wide('segments', ['segment_number'], 'priced_ratio * cast(price_usd_per_mwh as double)', 'interval_number') }}
)

select
    segment_days.run_id,
    loads.operating_day,
    loads.esi_id,
    loads.customer,
    segment_days.lse,
    segment_days.settlement_point,
    segment_days.method,
    segment_days.basis,
    loads.load_mwh,
    case
        when segment_days.has_ratios and loads.load_mwh is not null
            then {{ kwh_to_mwh(weighted_sum('loads', 'ratios')) }}
    end as energy_mwh,
    case
        when segment_days.has_ratios and segment_days.has_prices and loads.load_mwh is not null
            then cast(0.001 * ({{ weighted_sum('loads', 'prices') }}) as decimal(18, 6))
    end as energy_usd,
    loads.is_shaped
from {{ ref('int_customer_loads') }} as loads
inner join segment_days using (segment_number)
inner join ratios using (segment_number)
inner join prices using (segment_number)
