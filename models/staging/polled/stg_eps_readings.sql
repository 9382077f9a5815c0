-- The readings of the days around the run, and all of any retrieval that starts in it, whatever their days.

{% set readings = input_table('eps_readings') %}
{% set is_retrieved -%}
    retrieved_at in (
        select retrieved_at from {{ ref('stg_eps_retrievals') }}
        where cast(start_time as date) between {{ from_day() }} and {{ to_day() }} + 1
    )
{%- endset %}
{% set is_wanted -%}
    ({{ around_run('meter_id', ref('stg_eps_pasts')) }} or {{ is_retrieved }})
{%- endset %}
{% set days -%}
    select distinct operating_day from {{ readings }}
    where {{ is_retrieved }}
    union all
    {{ days_around_run(ref('stg_eps_pasts')) }}
{%- endset %}

{{ config(materialized='quick_table') }}

select
    meter_id,
    channel,
    retrieved_at,
    operating_day,
    interval_number,
    mwh,
    is_outage
from {{ as_of(readings, key=reading_key(), where=among_days('operating_day', days) ~ ' and ' ~ is_wanted) }}
