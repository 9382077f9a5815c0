-- R35. When each day's statements are due, and by when they can be disputed:
--     9.14.4(4)   to be in time for the final, within 15 Business Days of the initial
--     9.14.2(4)   not in the 20 Business Days before the true-up, so on the 21st at the latest
--     9.14.2(3)   what the true-up changed, within 10 Business Days of it
--     20.2(1)(c)  a variance that is still open, within 45 days of the true-up
-- A statement may post until midnight, so a run that is due today is still to come.
-- One row per day.

{{ config(materialized='quick_table') }}

{% set counted = {
    'last_day_for_final': ('initial', 15),
    'last_dispute_day': ('true_up', -21),
    'last_true_up_dispute_day': ('true_up', 10),
} %}

with

runs as (
    select
        due.*,
        numbered.business_day_number
    from {{ reported('int_due_runs') }} as due
    inner join {{ reported('int_business_days') }} as numbered on due.due_day = numbered.operating_day
),

days as (
    select
        operating_day,
        {% for run_type in ['initial', 'final', 'true_up'] -%}
            max(case when run_type = '{{ run_type }}' then due_day end) as {{ run_type }}_day,
            max(case when run_type = '{{ run_type }}' then business_day_number end) as {{ run_type }}_number,
        {% endfor -%}
        min(case when due_day >= {{ today() }} then due_day end) as next_run_day
    from runs
    group by operating_day
)

select
    days.operating_day,
    days.initial_day,
    days.final_day,
    days.true_up_day,
    next_runs.run_type as next_run_type,
    days.next_run_day,
    {% for name in counted -%}
        {{ name }}s.operating_day as {{ name }},
    {% endfor -%}
    days.true_up_day + 45 as last_adr_day
from days
left join runs as next_runs on days.operating_day = next_runs.operating_day and days.next_run_day = next_runs.due_day
{% for name, (run_type, business_days) in counted.items() -%}
    left join {{ reported('int_business_days') }} as {{ name }}s
        on days.{{ run_type }}_number + {{ business_days }} = {{ name }}s.business_day_number
{% endfor %}
