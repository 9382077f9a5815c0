-- A premise has the same part in its segment at every stage, interval by interval:
--     premise's energy at a stage = premise's load * segment's energy at that stage / segment's load
-- So where a negative segment is set to zero (R19), or its load is 0, all of its premises count 0.
-- One row per segment, interval and stage. There is no `aml` stage in `losses_only` scope.

{{ config(tags='by_premise') }}

{% for stage in stages() %}
    select
        segment_id,
        operating_day,
        interval_number,
        '{{ stage }}' as stage,
        {{ 'cast(1 as double)' if loop.first else stage_ratio(stage ~ '_mwh', 'load_mwh') }} as ratio
    from {{ ref('int_segment_ufe') }}
    where {{ by_premise() }} and {{ stage }}_mwh is not null
    {{ 'union all' if not loop.last }}
{% endfor %}
