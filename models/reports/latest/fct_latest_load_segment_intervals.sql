-- A key is slow to work out, so that is done once for a segment's day, and not for each of its intervals.

{% set intervals %}
    (select * from {{ latest('fct_load_segment_intervals') }} where {{ in_detail() }})
{% endset %}

with segments as (
    select
        operating_day,
        {{ segment_columns() }},
        {{ segment_key() }} as segment_key
    from {{ intervals }} as intervals
    group by operating_day, {{ segment_columns() }}
)

select
    intervals.*,
    {{ interval_key() }} as interval_key,
    segments.segment_key
from {{ intervals }} as intervals
left join segments using (operating_day, {{ segment_columns() }})
