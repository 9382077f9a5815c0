-- How each premise's load is found. The four sets must not overlap or leave a premise out: an audit checks it.
-- One row per day and ESI ID.

{{ config(materialized='quick_view') }}

select
    operating_day,
    esi_id,
    group_id,
    'actual' as method,
    cast(null as date) as proxy_day
from {{ ref('int_premise_days') }}
where load_record_id is not null

union all

select
    operating_day,
    esi_id,
    group_id,
    'actual' as method,
    cast(null as date) as proxy_day
from {{ ref('int_eps_premises') }}

union all

select
    operating_day,
    esi_id,
    group_id,
    method,
    proxy_day
from {{ ref('int_proxies') }}

union all

select
    operating_day,
    esi_id,
    group_id,
    method,
    cast(null as date) as proxy_day
from {{ ref('int_profiled_premises') }}
