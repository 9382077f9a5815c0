-- Every segment has a value at each stage in each interval of its day.

{% set last_stage = 'nlal_mwh' if setting('scope') == 'losses_only' else 'aml_mwh' %}

with counted as (
    select
        segment_id,
        count({{ last_stage }}) as interval_count
    from {{ ref('int_segment_ufe') }}
    group by segment_id
)

select
    concat(
        {{ segment_name('segments') }}, ' has values for ', coalesce(counted.interval_count, 0), ' of ',
        days.interval_count, ' intervals'
    ) as problem
from {{ ref('int_segments') }} as segments
inner join {{ ref('int_days') }} as days on segments.operating_day = days.operating_day
left join counted on segments.segment_id = counted.segment_id
where counted.interval_count is distinct from days.interval_count
