-- Protocols 11.4.3.1(1)(f) and 11.4.3.2(1)(a). The proxy days' records, summed by the segment that they
-- stand in for. Days of different lengths stay apart until their intervals are matched.
-- One wide row per segment and length of proxy day.

with records as (
    select
        proxies.load_record_id as record_id,
        segments.segment_id,
        segments.operating_day,
        calendar.interval_count as proxy_interval_count
    from {{ ref('int_proxies') }} as proxies
    inner join {{ ref('int_segments') }} as segments using (group_id, method)
    inner join {{ ref('int_calendar') }} as calendar on proxies.proxy_day = calendar.operating_day
)

select
    records.segment_id,
    records.operating_day,
    records.proxy_interval_count,
    {{ sum_intervals() }}
from {{ input_table('interval_usage') }} as interval_usage
inner join records on interval_usage.record_id = records.record_id
where {{ among_days('interval_usage.operating_day', 'select distinct proxy_day from ' ~ ref('int_proxies')) }}
group by records.segment_id, records.operating_day, records.proxy_interval_count
