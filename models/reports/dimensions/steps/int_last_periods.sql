-- R2. For each premise with more than one period, the last span and the period that wins it. Few have more than one.
-- One row per such ESI ID.

with ranked as (
    select
        *,
        row_number() over (partition by esi_id order by start_date desc) as recency
    from {{ ref('int_service_spans') }}
    where is_contested
)

select
    esi_id,
    record_id,
    start_date,
    stop_date
from ranked
where recency = 1
