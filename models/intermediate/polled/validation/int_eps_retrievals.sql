-- Each retrieval's span in quarter-hours. Retrievals of a channel that overlap, directly or through others, form
-- a chain, and only those of one chain can reject each other (R28).
-- One row per retrieval.

{% set in_time = 'partition by meter_id, channel order by start_quarter_hour, retrieved_at' %}

with

retrievals as (
    select
        *,
        {{ quarter_hour('start_time') }} as start_quarter_hour,
        {{ quarter_hour('stop_time') }} as stop_quarter_hour
    from {{ ref('stg_eps_retrievals') }}
),

neighboured as (
    select
        *,
        max(stop_quarter_hour) over ({{ in_time }} rows between unbounded preceding and 1 preceding) as last_stop
    from retrievals
),

chained as (
    select
        *,
        max(case when coalesce(last_stop <= start_quarter_hour, true) then start_quarter_hour end) over ({{ in_time }})
            as chain_start
    from neighboured
)

select
    *,
    max(stop_quarter_hour) over chain as chain_stop,
    count(*) over chain as chain_length
from chained
window chain as (partition by meter_id, channel, chain_start)
