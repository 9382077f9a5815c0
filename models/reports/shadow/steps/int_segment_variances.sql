-- Our segments against ERCOT's, which are summed over methods and have no DC tie exports. A stage that
-- one side leaves out is not compared. A segment that one side lacks counts as 0 there, at each stage that
-- the side gives for the LSE's day.
-- One row per run type, segment and interval that differs.

{% set key = 'operating_day, run_type, interval_number, ' ~ ercot_segment_key() %}
{% set compared_days = 'select distinct operating_day from ' ~ ref('int_shadowed_lses') ~ ' where is_compared' %}

with

compared as (
    select * from {{ ref('int_shadowed_lses') }}
    where is_compared
),

ours as (
    select
        {{ key }},
        {{ sum_stages() }}
    from {{ published('fct_load_segment_intervals') }}
    inner join compared using (run_id, operating_day, lse)
    where
        {{ among_days('operating_day', compared_days) }}
        and load_type != 'dc_tie_export'
    group by {{ key }}
),

their_days as (
    select * from {{ reported('stg_ercot_segments') }}
    semi join compared using (operating_day, run_type, lse)
),

theirs as (
    select
        {{ key }},
        {% for stage in stages() -%}
            max(case when stage = '{{ stage }}' then mwh end) as {{ stage }}_mwh,
        {% endfor -%}
        true as is_theirs
    from {{ by_interval('their_days', 'mwh') }}
    group by {{ key }}
),

given as (
    select distinct
        operating_day,
        run_type,
        lse,
        stage
    from {{ reported('stg_ercot_segments') }}
),

their_stages as (
    select
        compared.operating_day,
        compared.run_type,
        compared.lse,
        {% for stage in stages() -%}
            coalesce(
                bool_or(case when given.lse = compared.lse then given.stage = '{{ stage }}' end),
                bool_or(given.stage = '{{ stage }}')
            ) as gives_{{ stage }},
        {% endfor -%}
        compared.ufe_source != 'none' as has_aml
    from compared
    inner join given on compared.operating_day = given.operating_day and compared.run_type = given.run_type
    group by compared.operating_day, compared.run_type, compared.lse, compared.ufe_source
),

paired as (
    select
        {{ key }},
        {% for stage in stages() -%}
            ours.{{ stage }}_mwh,
            theirs.{{ stage }}_mwh as ercot_{{ stage }}_mwh,
            case
                when ours.load_mwh is null and {{ 'their_stages.has_aml' if stage == 'aml' else 'true' }}
                    then -theirs.{{ stage }}_mwh
                when theirs.is_theirs then ours.{{ stage }}_mwh - theirs.{{ stage }}_mwh
                when their_stages.gives_{{ stage }} then ours.{{ stage }}_mwh
            end as {{ stage }}_variance_mwh,
        {% endfor -%}
        case
            when ours.load_mwh is null then 'only_ercot'
            when theirs.is_theirs then 'differs'
            else 'only_ours'
        end as kind
    from ours
    full join theirs using ({{ key }})
    inner join their_stages using (operating_day, run_type, lse)
),

judged as (
    select
        *,
        case
            {% for stage in stages() -%}
                when abs({{ stage }}_variance_mwh) > {{ variance_tolerance() }} then '{{ stage }}'
            {% endfor -%}
        end as first_stage,
        case
            {% for stage in stages() | reverse -%}
                when {{ stage }}_variance_mwh is not null then '{{ stage }}'
            {% endfor -%}
        end as variance_stage,
        {{ mwh('coalesce(' ~ stages() | reverse | join('_variance_mwh, ') ~ '_variance_mwh)') }} as variance_mwh
    from paired
)

select * from judged
-- With no stage in common, nothing shows that the two agree.
where first_stage is not null or kind != 'differs' or variance_stage is null
