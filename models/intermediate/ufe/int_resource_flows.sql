-- Each resource's output, wholesale storage load and co-located load on the run's days, supplied or polled.
-- One row per resource, flow and interval.

{{ config(materialized='quick_view') }}

{% set labels = 'operating_day, interval_number, resource_id, flow, resource_entity, qse, settlement_point, ufe_zone' %}

select
    {{ labels }},
    energy_mwh
from {{ ref('stg_generation') }}
where {{ in_run() }}

union all

select
    {{ labels }},
    energy_mwh
from {{ by_flow(ref('int_eps_resources')) }}
where flow != 'load' and {{ in_run() }}
