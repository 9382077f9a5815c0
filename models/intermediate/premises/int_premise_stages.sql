-- Each premise's energy at the four stages, from all of its sources, net of exports.
-- One row per day and ESI ID.

{{ config(tags='by_premise') }}

with

parts as (
    select
        operating_day,
        esi_id,
        stage,
        case when channel = 'load' then kwh else 0 end as taken_kwh,
        case when channel = 'generation' then kwh else 0 end as exported_kwh
    from {{ ref('int_record_stages') }}

    union all

    select
        operating_day,
        esi_id,
        stage,
        profiled_kwh as taken_kwh,
        reduction_kwh as exported_kwh
    from {{ ref('int_profiled_stages') }}

    union all

    select * from {{ ref('int_polled_stages') }}
),

summed as (
    select
        operating_day,
        esi_id,
        {% for stage in stages() -%}
            {{ mwh("sum(case when stage = '" ~ stage ~ "' then " ~ kwh_to_mwh('taken_kwh - exported_kwh') ~ " end)") }}
                as {{ stage }}_mwh,
        {% endfor -%}
        {{ mwh("sum(case when stage = 'load' then " ~ kwh_to_mwh('exported_kwh') ~ " end)") }} as export_mwh
    from parts
    where {{ by_premise() }}
    group by operating_day, esi_id
)

select
    *,
    {{ mwh('aml_mwh - nlal_mwh') }} as ufe_mwh
from summed
