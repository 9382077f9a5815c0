-- R16. Every load segment of any run, with its profile ID taken apart.
-- One row per segment.

{{ config(materialized='table_in_a_workspace') }}

with segments as (
    select
        {{ segment_columns() }},
        ufe_category,
        {% for part in profile_parts() -%}
            case when load_type != 'dc_tie_export' then {{ profile_part('profile_id', part) }} end as {{ part }},
        {% endfor -%}
        method != 'actual' as is_estimated,
        min(operating_day) as first_day,
        max(operating_day) as last_day
    from {{ ref('int_segment_dates') }}
    group by {{ segment_columns() }}, ufe_category
)

select
    segments.*,
    {{ names_of('segments', ['lse', 'qse', 'tdsp']) }},
    {{ segment_key() }} as segment_key
from segments
