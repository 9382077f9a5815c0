-- What is left to do about each variance. A later statement of the day, once it is compared, either clears the
-- variance or has it too, and then that one is to be disputed. A run without UFE cannot clear a variance in UFE.
-- One row per run type, day and segment that differs. Against posted AML, one per load zone.

{{ config(materialized='table_in_a_workspace') }}

{% set zone = 'run_type, operating_day, lse, qse, settlement_point' %}
{% set subject = 'compared_with, operating_day, ' ~ ercot_segment_key() %}
{% set totals %}
    cast(count(*) as int) as interval_count,
    {{ mwh('sum(variance_mwh)') }} as variance_mwh,
    {{ total_usd('variance_usd') }} as variance_usd
{% endset %}

with

variances as (
    select
        'segments' as compared_with,
        run_id,
        {{ zone }},
        ufe_zone,
        profile_id,
        loss_code,
        tdsp,
        {{ totals }},
        bool_or(first_stage = 'aml') as is_in_ufe
    from {{ ref('rpt_ercot_variance') }}
    group by run_id, {{ zone }}, ufe_zone, profile_id, loss_code, tdsp

    union all

    select
        'posted_aml' as compared_with,
        run_id,
        {{ zone }},
        'ALL' as ufe_zone,
        'ALL' as profile_id,
        'ALL' as loss_code,
        'ALL' as tdsp,
        {{ totals }},
        true as is_in_ufe
    from {{ ref('rpt_ercot_aml_variance') }}
    group by run_id, {{ zone }}
),

compared as (
    {% for name, days in {'segments': 'rpt_ercot_variance_days', 'posted_aml': 'rpt_ercot_aml_variance_days'}.items() %}
        select
            '{{ name }}' as compared_with,
            operating_day,
            days.lse,
            run_id,
            runs.run_type,
            runs.run_order,
            runs.ufe_source != 'none' as has_ufe,
            case runs.run_type when 'initial' then 1 when 'final' then 2 when 'true_up' then 3 end as type_order
        from {{ ref(days) }} as days
        inner join {{ ref('int_run_days') }} as runs using (run_id, operating_day)
        where days.variance_count is not null
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
),

-- A resettlement may come at any time, so its place is that of our run.
followed as (
    select
        variances.*,
        later.run_id as later_run_id,
        later.run_order as later_run_order
    from variances
    inner join compared as own using (compared_with, operating_day, lse, run_id)
    inner join compared as later using (compared_with, operating_day, lse)
    where
        coalesce(later.type_order > own.type_order, later.run_order > own.run_order)
        and (later.has_ufe or variances.is_in_ufe is distinct from true)
),

found_again as (
    select
        {{ subject }},
        run_id as later_run_id,
        true as is_found_again
    from variances
),

outcomes as (
    select
        {{ subject }},
        followed.run_id,
        min_by(later_run_id, case when found_again.is_found_again is null then followed.later_run_order end)
            as cleared_by_run_id,
        true as is_followed
    from followed
    left join found_again using ({{ subject }}, later_run_id)
    group by {{ subject }}, followed.run_id
),

judged as (
    select
        *,
        case
            when outcomes.cleared_by_run_id is not null then 'cleared'
            when outcomes.is_followed then 'superseded'
            when deadlines.last_dispute_day < {{ today() }} then 'too_late'
            else 'open'
        end as status,
        compared_with = 'posted_aml' and bool_or(compared_with = 'segments') over (partition by {{ zone }}) as is_repeat
    from variances
    left join outcomes using ({{ subject }}, run_id)
    left join {{ ref('int_statement_deadlines') }} as deadlines using (operating_day, run_type)
)

select
    run_id,
    run_type,
    {{ subject }},
    status,
    cleared_by_run_id,
    {% for name in ['next_deadline', 'next_deadline_day', 'next_deadline_day_source'] -%}
        case when status = 'open' then {{ name }} end as {{ name }},
    {% endfor -%}
    interval_count,
    variance_mwh,
    variance_usd,
    is_repeat,
    {{ names_of('judged', ['lse']) }}
from judged
