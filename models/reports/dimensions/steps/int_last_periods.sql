-- R2. For each premise with more than one period, the last span and the period that wins it. Few have more than one.
-- One row per such ESI ID.

with

several as (
    select distinct esi_id from {{ with_repeated_key(reported('stg_service_history'), ['esi_id']) }} as repeated
),

ranked as (
    select
        several.esi_id,
        spans.record_id,
        spans.start_date,
        spans.stop_date,
        row_number() over (partition by several.esi_id order by spans.start_date desc) as recency
    from several
    left join {{ ref('int_service_spans') }} as spans on several.esi_id = spans.esi_id
)

select
    esi_id,
    record_id,
    start_date,
    stop_date
from ranked
where recency = 1
