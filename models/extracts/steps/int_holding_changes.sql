-- Protocols 11.3.1(1). What each participant held at the end of a day and not at its start, and the reverse.
-- A row keeps its own time of receipt, unless it did not count from then, or has to outrank something that was sent
-- for its key since.
-- One row per participant, key and day on which that changed.

{% set key = 'participant_role, participant, table_name, esi_id, channel, start_date' %}
{% set row = key ~ ', stop_date, record_id, received_at, counts_from_receipt' %}

with

events as (
    select
        *,
        case when steps.step = 1 then held_from else held_until end as changed_at
    from {{ ref('int_holdings') }}
    cross join (values (1), (-1)) as steps (step)
    where steps.step = 1 or held_until < {{ end_of_time() }}
),

row_days as (
    select
        {{ row }},
        {{ extract_day('changed_at') }} as extract_day,
        max(changed_at) as changed_at,
        sum(step) as net_step
    from events
    group by all
),

counted as (
    select
        *,
        sum(net_step) over (partition by {{ row }} order by extract_day) as held_count
    from row_days
),

key_days as (
    select
        {{ key }},
        extract_day,
        -- Of a row that came and one that went, the one that came.
        max_by(coalesce(stop_date, date '9999-12-31'), held_count) as stop_date,
        max_by(record_id, held_count) as record_id,
        max_by(received_at, held_count) as received_at,
        max_by(counts_from_receipt, held_count) as counts_from_receipt,
        max(changed_at) as changed_at,
        max(held_count) = 0 as is_deleted
    from counted
    where (held_count > 0) != (held_count - net_step > 0)
    group by {{ key }}, extract_day
)

select
    {{ key }},
    extract_day,
    nullif(stop_date, date '9999-12-31') as stop_date,
    record_id,
    received_at,
    changed_at,
    is_deleted,
    lead(extract_day, 1, date '9999-12-31') over in_order as next_extract_day,
    not is_deleted
    and counts_from_receipt
    and coalesce(received_at > lag(changed_at) over in_order, true) as keeps_its_time
from key_days
window in_order as (partition by {{ key }} order by extract_day)
