-- The interval records behind each premise's load: its own or a proxy's, and its exports (R9).
-- One row per day, ESI ID and channel.

{{ config(tags='by_premise') }}

with records as (
    select
        operating_day,
        esi_id,
        'load' as channel,
        operating_day as record_day,
        load_record_id as record_id
    from {{ ref('int_premise_days') }}

    union all

    select
        operating_day,
        esi_id,
        'generation' as channel,
        operating_day as record_day,
        export_record_id as record_id
    from {{ ref('int_premise_days') }}

    union all

    select
        operating_day,
        esi_id,
        'load' as channel,
        proxy_day as record_day,
        load_record_id as record_id
    from {{ ref('int_proxies') }}
)

select
    records.*,
    segments.segment_id,
    calendar.interval_count as record_interval_count
from records
inner join {{ ref('int_premise_methods') }} as methods
    on records.operating_day = methods.operating_day and records.esi_id = methods.esi_id
inner join {{ ref('int_segments') }} as segments
    on methods.group_id = segments.group_id and methods.method = segments.method
inner join {{ ref('int_calendar') }} as calendar on records.record_day = calendar.operating_day
where {{ by_premise() }} and records.record_id is not null
