-- R39. What each segment's energy cost on each day.
-- One row per day and segment.

{{ config(materialized='table_in_a_workspace') }}

{% set energy = priced_mwh('runs', 'loads') %}

select
    loads.run_id,
    operating_day,
    {{ segment_key() }} as segment_key,
    loads.lse,
    {{ cost_basis('runs') }} as basis,
    {{ mwh('sum(' ~ energy ~ ')') }} as energy_mwh,
    {{ total_usd(usd(energy, 'prices.price_usd_per_mwh')) }} as energy_usd,
    {{ plain_price_intervals() }}
from {{ latest('fct_load_segment_intervals') }} as loads
inner join {{ ref('rpt_latest_runs') }} as runs using (operating_day)
left join {{ reported('stg_prices') }} as prices using (operating_day, interval_number, settlement_point) -- noqa: AL05
group by loads.run_id, operating_day, {{ segment_columns() }}, runs.scope
