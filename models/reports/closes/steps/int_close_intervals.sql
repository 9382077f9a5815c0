-- R41. What a close freezes of each day that has changed: all that the next close needs to split a change by cause.
-- One row per interval, LSE, QSE and settlement point.

{{ config(materialized='quick_view') }}

with changed_days as (
    select * from {{ ref('int_close_days') }}
    where priced_in_close is null
)

select
    operating_day,
    interval_number,
    lse,
    qse,
    settlement_point,
    {{ mwh('load_mwh + loss_mwh') }} as nlal_mwh,
    energy_mwh,
    price_usd_per_mwh,
    is_plain_price,
    fee_usd_per_mwh,
    energy_usd,
    admin_fee_usd
from {{ ref('fct_load_cost_intervals') }}
semi join changed_days using (operating_day)
