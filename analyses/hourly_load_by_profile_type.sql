-- What shape does each class of premise have over a business day, and over other days?

with totals as (
    select
        segments.profile_type,
        intervals.is_business_day,
        intervals.hour_ending,
        sum(loads.load_mwh) as load_mwh,
        count(distinct intervals.interval_start_utc) as interval_count
    from {{ ref('fct_latest_load_segment_intervals') }} as loads
    inner join {{ ref('dim_segments') }} as segments
        using (qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp, load_type, method)
    inner join {{ ref('dim_intervals') }} as intervals using (operating_day, interval_number)
    where segments.profile_type is not null
    group by segments.profile_type, intervals.is_business_day, intervals.hour_ending
)

select
    *,
    4 * load_mwh / interval_count as average_mw
from totals
order by profile_type, is_business_day, hour_ending
