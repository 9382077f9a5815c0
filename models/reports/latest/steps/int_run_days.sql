-- R35. The published runs of each day, in the order of their as-of times and then of publishing.
-- Drafts and retired runs do not count, unless one is asked for by name. One row per day and run.

{% set age = 'runs.as_of_utc, runs.run_number' %}
{% set in_order = 'partition by days.operating_day order by ' ~ age %}

select
    days.operating_day,
    runs.run_id,
    runs.run_number,
    runs.run_type,
    runs.scope,
    -- A run that does not record its source is from before there was a choice.
    coalesce(
        runs.ufe_source,
        case runs.scope when 'market' then 'generation' when 'participant' then 'market_totals' else 'none' end
    ) as ufe_source,
    runs.as_of_utc,
    lag(runs.run_id) over ({{ in_order }}) as previous_run_id,
    lag(runs.run_type) over ({{ in_order }}) as previous_run_type,
    lag(runs.scope) over ({{ in_order }}) as previous_scope,
    lead(runs.run_id) over ({{ in_order }}) is null as is_latest,
    lead(runs.run_id) over (partition by days.operating_day, runs.run_type order by {{ age }}) is null
        as is_latest_of_type
from {{ published('dim_runs') }} as runs
inner join {{ ref('int_days') }} as days on days.operating_day between runs.from_day and runs.to_day
left join {{ source('ledger', 'retirements') }} as retired
    on runs.run_id = retired.run_id and runs.run_number = retired.run_number
where
    runs.as_of_utc <= {{ as_of_time() }}
    and {{ is_chosen_run('runs', otherwise='not coalesce(runs.is_draft, false) and retired.run_id is null') }}
