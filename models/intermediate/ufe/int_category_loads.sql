-- R23. A category's load is the sum of its LSEs' positive loads, so that their shares add up to 1.
-- A participant takes it from ERCOT's totals (R25).
-- One row per UFE zone, category and interval that has load.

{{ config(materialized='quick_view') }}

select
    operating_day,
    interval_number,
    ufe_zone,
    ufe_category,
    {{ mwh('sum(' ~ positive('nlal_mwh') ~ ')') }} as load_mwh
from {{ ref('int_lse_category_loads') }}
where '{{ setting("scope") }}' = 'market'
group by operating_day, interval_number, ufe_zone, ufe_category

union all

select
    operating_day,
    interval_number,
    ufe_zone,
    upper(substr(determinant, 6)) as ufe_category,
    total_mwh as load_mwh
from {{ ref('stg_market_totals') }}
where '{{ setting("scope") }}' = 'participant' and determinant not in ('ufe', 'aml')
