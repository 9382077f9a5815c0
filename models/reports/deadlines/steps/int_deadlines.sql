-- R35. When each day's statements are due, and by when they can be disputed:
--     9.14.4(4)   to be in time for the final, within 15 Business Days of the initial
--     9.14.2(4)   not in the 20 Business Days before the true-up, so on the 21st at the latest
--     9.14.2(3)   what the true-up changed, within 10 Business Days of it
--     20.2(1)(c)  a variance that is still open, within 45 days of the true-up
-- A last date in ERCOT's calendar wins. That of the initial also cuts short the time to be in the final.
-- A statement may post until midnight, so a run that is due today is still to come.
-- One row per day.

{{ config(materialized='quick_table') }}

{% set counted = {
    'last_day_for_final': ('initial', 15, 'sooner.dispute_day'),
    'last_dispute_day': ('true_up', -21, 'coalesce(days.final_dispute_day, days.initial_dispute_day)'),
    'last_true_up_dispute_day': ('true_up', 10, 'days.true_up_dispute_day'),
} %}

with

-- ERCOT may post on a day that we do not take for a Business Day. The two numbers then differ.
numbered as (
    select
        due.due_day,
        max(case when near.operating_day <= due.due_day then near.business_day_number end) as last_number,
        min(case when near.operating_day >= due.due_day then near.business_day_number end) as next_number
    from (select distinct due_day from {{ reported('int_due_runs') }}) as due -- noqa: ST05
    inner join {{ reported('int_business_days') }} as near
        on near.operating_day between due.due_day - 14 and due.due_day + 14
    group by due.due_day
),

runs as (
    select
        operating_day,
        run_type,
        due_day,
        due.due_day_source,
        numbered.last_number,
        numbered.next_number,
        announced.last_dispute_day as dispute_day,
        case when due.due_day_source = 'protocols' then 'protocols' else 'counted_from_calendar' end as counted_source
    from {{ reported('int_due_runs') }} as due
    left join numbered using (due_day)
    left join {{ reported('stg_statement_dates') }} as announced using (operating_day, run_type)
),

days as (
    select
        operating_day,
        {% for run_type in ['initial', 'final', 'true_up'] -%}
            max(case when run_type = '{{ run_type }}' then due_day end) as {{ run_type }}_day,
            max(case when run_type = '{{ run_type }}' then due_day_source end) as {{ run_type }}_day_source,
            {% for name in ['last_number', 'next_number', 'dispute_day', 'counted_source'] -%}
                max(case when run_type = '{{ run_type }}' then {{ name }} end) as {{ run_type }}_{{ name }},
            {% endfor -%}
        {% endfor -%}
        min_by(run_type, case when due_day >= {{ today() }} then due_day end) as next_run_type
    from runs
    group by operating_day
)

select
    days.operating_day,
    days.initial_day,
    days.final_day,
    days.true_up_day,
    days.next_run_type,
    next_runs.due_day as next_run_day,
    {% for name, (_, _, announced) in counted.items() -%}
        coalesce({{ announced }}, {{ name }}s.operating_day) as {{ name }},
    {% endfor -%}
    days.true_up_day + 45 as last_adr_day,
    days.initial_day_source,
    days.final_day_source,
    days.true_up_day_source,
    next_runs.due_day_source as next_run_day_source,
    {% for name, (run_type, _, announced) in counted.items() -%}
        case when {{ announced }} is null then days.{{ run_type }}_counted_source else 'ercot_calendar' end
            as {{ name }}_source,
    {% endfor -%}
    days.true_up_counted_source as last_adr_day_source
from days
left join runs as next_runs on days.operating_day = next_runs.operating_day and days.next_run_type = next_runs.run_type
{% for name, (run_type, business_days, _) in counted.items() -%}
    {% set start = 'last' if business_days > 0 else 'next' -%}
    left join {{ reported('int_business_days') }} as {{ name }}s
        on days.{{ run_type }}_{{ start }}_number + {{ business_days }} = {{ name }}s.business_day_number
{% endfor %}
left join runs as sooner
    on
        days.operating_day = sooner.operating_day
        and sooner.run_type = 'initial'
        and last_day_for_finals.operating_day >= sooner.dispute_day
