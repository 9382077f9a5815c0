-- At each stage, a segment's premises add up to its day.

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
    where
        {{ by_premise() }}
        and segments.esi_id_count > 0
        and abs(settled.{{ stage }}_mwh - coalesce(premises.{{ stage }}_mwh, 0))
        > {{ rounding_allowance('segments.esi_id_count + 100') }}
    {{ 'union all' if not loop.last }}
{% endfor %}
