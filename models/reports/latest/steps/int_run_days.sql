-- R35. The published runs of each day, in the order of their as-of times and then of publishing. A run is compared
-- with the previous one of its scope, or if there is none with the one just before it. A `losses_only` run is an
-- accrual, which never takes the place of a run that has UFE.
-- One row per day and run.

{{ config(materialized='quick_table') }}

{% set in_order = 'partition by days.operating_day order by runs.run_order' %}
{% set in_scope = 'partition by days.operating_day, runs.scope order by runs.run_order' %}
{% set has_ufe = "case when runs.scope = 'losses_only' then 0 else 1 end" %}
{% set by_rank = 'order by ' ~ has_ufe ~ ', runs.run_order' %}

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
    {% for column in ['run_id', 'run_type', 'scope'] -%}
        coalesce(lag(runs.{{ column }}) over ({{ in_scope }}), lag(runs.{{ column }}) over ({{ in_order }}))
            as previous_{{ column }},
    {% endfor -%}
    lag(runs.run_id) over ({{ in_order }}) as run_id_before,
    runs.run_order,
    runs.published_at_utc,
    row_number() over (partition by days.operating_day {{ by_rank }}) as day_rank,
    -- While a day waits for ERCOT's figures, it is accrued as of times after the cut-off of its initial.
    {{ has_ufe }} = max({{ has_ufe }}) over ({{ in_order }})
    or (
        runs.run_type = 'initial'
        and runs.run_number < min(case when {{ has_ufe }} = 1 then runs.run_number end) over ({{ in_order }})
    ) as has_been_latest,
    lead(runs.run_id) over (partition by days.operating_day {{ by_rank }}) is null as is_latest,
    lead(runs.run_id) over (partition by days.operating_day, runs.run_type {{ by_rank }}) is null as is_latest_of_type
from {{ ref('int_published_runs') }} as runs
inner join {{ reported('int_days') }} as days on days.operating_day between runs.from_day and runs.to_day
where runs.is_counted
