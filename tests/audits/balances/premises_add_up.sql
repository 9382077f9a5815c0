-- At each stage, a segment's premises add up to its day. Each premise is rounded once. So is each interval
-- of the segment's load, and a stage multiplies that by its ratio.

{{ config(tags='by_premise') }}

with

premises as (
    select
        methods.group_id,
        methods.method,
        {{ sum_stages() }}
    from {{ ref('int_premise_stages') }}
    inner join {{ ref('int_premise_methods') }} as methods using (operating_day, esi_id)
    where {{ by_premise() }}
    group by methods.group_id, methods.method
),

settled as (
    select
        segment_id,
        {{ sum_stages() }}
    from {{ ref('int_segment_ufe') }}
    group by segment_id
),

ratios as (
    select
        segment_id,
        stage,
        sum(abs(ratio)) as ratio_sum
    from {{ ref('int_stage_ratios') }}
    group by segment_id, stage
)

{% for stage in stages() %}
    select
        concat(
            {{ segment_name('segments') }}, ' has {{ stage }} of ', settled.{{ stage }}_mwh,
            ' MWh, and its premises have ', coalesce(premises.{{ stage }}_mwh, 0)
        ) as problem
    from {{ ref('int_segments') }} as segments
    inner join settled using (segment_id)
    left join premises using (group_id, method)
    left join ratios on segments.segment_id = ratios.segment_id and ratios.stage = '{{ stage }}'
    where
        {{ by_premise() }}
        and segments.esi_id_count > 0
        and abs(settled.{{ stage }}_mwh - coalesce(premises.{{ stage }}_mwh, 0))
        > {{ rounding_allowance('segments.esi_id_count + coalesce(ratios.ratio_sum, 0)') }}
    {{ 'union all' if not loop.last }}
{% endfor %}
