-- R43. Which days the watch list covers. It reads weeks of each premise's load, which is too slow for a whole market.
-- One row per day.

{{ config(materialized='table_in_a_workspace') }}

with counts as (
    select
        operating_day,
        sum(esi_id_count) as esi_id_count
    from {{ latest('rpt_esi_id_counts') }}
    group by operating_day
)

select
    runs.run_id,
    operating_day,
    runs.scope != 'market' or coalesce(counts.esi_id_count, 0) <= {{ threshold('watch_most_premises') }} as is_watched
from {{ ref('rpt_latest_runs') }} as runs
left join counts using (operating_day)
