-- Protocols 11.4.6.4. Each LSE's load and UFE in each category, with the divisors that no other mart has.

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    lse,
    ufe_zone,
    ufe_category,
    loads.nlal_mwh,
    loads.positive_nlal_mwh,
    loads.ufe_mwh,
    {{ mwh('categories.zone_weighted_mwh') }} as zone_weighted_mwh,
    lses.share_divisor_mwh,
    loads.ercot_ufe_mwh,
    loads.ercot_positive_nlal_mwh
from {{ ref('int_lse_category_ufe') }} as loads
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
inner join {{ ref('int_lse_loads') }} as lses using (operating_day, interval_number, lse)
left join {{ ref('int_category_ufe') }} as categories -- noqa: AL05
    using (operating_day, interval_number, ufe_zone, ufe_category)
