-- A model of ours downstream of the package.
{{ config(materialized='table') }}

select
    operating_day,
    lse as brand,
    sum(energy_mwh) as energy_mwh,
    sum(total_usd) as total_usd
from {{ ref('ercot_das', 'rpt_load_costs') }}
group by operating_day, lse
