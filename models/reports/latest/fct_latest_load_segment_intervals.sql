{% set intervals %}
    (
        select *, {{ interval_key() }} as interval_key from {{ latest('fct_load_segment_intervals') }}
        where {{ in_detail() }}
    )
{% endset %}

{# A key is slow to work out, so that is done once for a segment's day, and not for each of its intervals. #}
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
    segments.segment_key
from {{ intervals }} as intervals
-- With `using`, Spark would move these columns to the front.
left join segments
    on
        intervals.operating_day = segments.operating_day
        {% for column in segment_columns().split(', ') -%}
            and intervals.{{ column }} = segments.{{ column }}
        {% endfor %}
