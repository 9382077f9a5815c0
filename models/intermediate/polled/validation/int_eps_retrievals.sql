-- Protocols 11.1.4(1)(f), R28. A retrieval that overlaps an earlier one of its channel is rejected whole,
-- unless it is marked as a correction.
-- One row per retrieval.

with

retrievals as (
    select
        *,
        {{ quarter_hour('start_time') }} as start_quarter_hour,
        {{ quarter_hour('stop_time') }} as stop_quarter_hour
    from {{ ref('stg_eps_retrievals') }}
),

{% set in_time = 'partition by meter_id, channel order by start_quarter_hour, retrieved_at' %}
-- Few retrievals touch another, and only those are paired. All pairs would grow with the square of the history.
neighboured as (
    select
        *,
        max(stop_quarter_hour) over ({{ in_time }} rows between unbounded preceding and 1 preceding) as last_stop,
        lead(start_quarter_hour) over ({{ in_time }}) as next_start
    from retrievals
),

touching as (
    select * from neighboured
    where start_quarter_hour < last_stop or next_start < stop_quarter_hour
),

overlapping as (
    select
        meter_id,
        channel,
        later.retrieved_at,
        min(earlier.retrieved_at) as overlapped_retrieved_at
    from touching as later
    inner join touching as earlier using (meter_id, channel)
    where
        not later.is_correction
        and earlier.retrieved_at < later.retrieved_at
        and earlier.start_quarter_hour < later.stop_quarter_hour
        and later.start_quarter_hour < earlier.stop_quarter_hour
    group by meter_id, channel, later.retrieved_at
)

select
    retrievals.*,
    overlapping.overlapped_retrieved_at,
    overlapping.overlapped_retrieved_at is not null as is_rejected
from retrievals
left join overlapping using (meter_id, channel, retrieved_at)
