-- Protocols 11.4.4(1), 11.4.4.2(3) and 11.4.4.3(2). The day's own interval records, summed by segment:
-- loads, and exports, which count whether or not the premise's load was estimated (R9).
-- This is the one pass over the market's intervals. One wide row per segment and channel.

with

segments as (
    select * from {{ ref('int_segments') }}
),

exporters as (
    select
        premises.export_record_id,
        premises.group_id,
        coalesce(proxies.method, profiled.method, 'actual') as method
    from {{ ref('int_premise_days') }} as premises
    left join {{ ref('int_proxies') }} as proxies using (operating_day, esi_id)
    left join {{ ref('int_profiled_premises') }} as profiled using (operating_day, esi_id)
    where premises.export_record_id is not null
),

records as (
    select
        premises.load_record_id as record_id,
        segments.segment_id,
        1 as direction
    from {{ ref('int_premise_days') }} as premises
    inner join segments on premises.group_id = segments.group_id and segments.method = 'actual'
    where premises.load_record_id is not null

    union all

    select
        exporters.export_record_id as record_id,
        segments.segment_id,
        -1 as direction
    from exporters
    inner join segments using (group_id, method)
)

select
    records.segment_id,
    records.direction,
    {{ sum_intervals() }}
from {{ input_table('interval_usage') }} as interval_usage
inner join records on interval_usage.record_id = records.record_id
where {{ in_run('interval_usage.operating_day') }}
group by records.segment_id, records.direction
