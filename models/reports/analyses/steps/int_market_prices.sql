-- R36. The mean of the load zones' prices, weighted by their positive AML. It is null unless every zone that
-- has load has a price, so that a missing price never counts as 0. A `losses_only` run has only NLAL to weigh by.
-- One row per interval that has load.

with

loads as (
    select
        *,
        coalesce(aml_mwh, nlal_mwh) as weight_mwh
    from {{ ref('fct_latest_settlement_point_intervals') }}
),

zones as (
    select
        operating_day,
        interval_number,
        loads.weight_mwh,
        {{ summable('cast(loads.weight_mwh as double) * cast(prices.price_usd_per_mwh as double)') }} as cost_usd
    from loads
    left join {{ reported('stg_prices') }} as prices using (operating_day, interval_number, settlement_point)
    where not loads.is_dc_tie and loads.weight_mwh > 0
)

select
    operating_day,
    interval_number,
    case when count(cost_usd) = count(*) then {{ divide('sum(cost_usd)', 'sum(weight_mwh)') }} end as price_usd_per_mwh
from zones
group by operating_day, interval_number
