-- `ercot-das compare` also takes the calendar of the workspace that holds ERCOT's extracts, and prefers it.

{% set key = ['operating_day', 'run_type'] %}
{% set columns = 'operating_day, run_type, statement_day, last_dispute_day' %}

with ercots as (
    select {{ columns }} from {{ as_of(of_side('ercot', 'statement_dates'), key, where=in_run()) }}
)

select * from ercots

union all

select {{ columns }}
from {{ as_of(input_table('statement_dates'), key, where=in_run()) }} as ours -- noqa: AL05
anti join ercots using (operating_day, run_type)
