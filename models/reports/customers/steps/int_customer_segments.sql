-- R39 and R42. The listed premises' segments, with what a MWh of their load comes to at each stage, and its price.
-- One row per segment and interval.

{% set segment = 'operating_day, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp, load_type, method' %}

with segments as (
    select distinct
        segment_number,
        {{ segment }}
    from {{ ref('int_customer_premises') }}
)

select
    runs.run_id,
    segments.segment_number,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    lse,
    settlement_point,
    method,
    {{ cost_basis('runs') }} as basis,
    loads.load_mwh,
    {{ stage_ratio('loads.nlal_mwh', 'loads.load_mwh') }} as nlal_ratio,
    {{ stage_ratio('loads.aml_mwh', 'loads.load_mwh') }} as aml_ratio,
    {{ stage_ratio(priced_mwh('runs', 'loads'), 'loads.load_mwh') }} as priced_ratio,
    prices.price_usd_per_mwh,
    prices.is_plain_price
from segments
inner join {{ ref('rpt_latest_runs') }} as runs using (operating_day)
inner join {{ reported('int_intervals') }} as intervals using (operating_day)
left join {{ latest('fct_load_segment_intervals') }} as loads using ({{ segment }}, interval_number)
left join {{ reported('stg_prices') }} as prices using (operating_day, interval_number, settlement_point)
