-- R35. Runs are in the order of their as-of times, and then of publishing. A report sees those as of its own time or
-- earlier. Drafts and retired runs do not count, unless `ercot-das post --run-id` asks for one by name.
-- One row per published run.

{{ config(materialized='quick_table') }}

select
    runs.*,
    retired.retired_at,
    row_number() over (order by runs.as_of_utc, runs.run_number) as run_order,
    runs.as_of_utc <= {{ as_of_time() }}
    {% if var('only_run_id') -%}
        and runs.run_id = {{ text_literal(var('only_run_id')) }} as is_counted
    {% else -%}
        and {{ is_in_force('runs', 'retired') }} as is_counted
    {% endif %}
from {{ published('dim_runs') }} as runs
left join {{ source('ledger', 'retirements') }} as retired
    on
        runs.run_id = retired.run_id
        and runs.run_number = retired.run_number
        -- A run that was removed may have had this one's ID and number.
        and coalesce(runs.published_at_utc <= retired.retired_at, true)
