-- R39. What load cost in each interval, by Protocols 6.6.3.2(2) and 9.16.1(3):
--     energy = AML x price        fee = rate x Max(0, the QSE's AML)
-- The fee is charged to the QSE, and each of its loads bears the part that it adds.
-- One row per interval, LSE, QSE and settlement point.

{{ config(materialized='table_in_a_workspace') }}

with

loads as (
    select
        loads.*,
        {{ cost_basis('runs') }} as basis,
        {{ priced_mwh('runs', 'loads') }} as energy_mwh,
        {{ mwh('loads.nlal_mwh - loads.load_mwh') }} as loss_mwh
    from {{ ref('int_lse_point_intervals') }} as loads
    inner join {{ ref('rpt_latest_runs') }} as runs on loads.operating_day = runs.operating_day
),

charged as (
    select
        *,
        {{ charged_mwh() }} as charged_mwh
    from loads
)

select
    charged.run_id,
    operating_day,
    interval_number,
    charged.interval_start_utc,
    charged.lse,
    charged.qse,
    settlement_point,
    charged.basis,
    charged.energy_mwh,
    charged.load_mwh,
    charged.loss_mwh,
    charged.ufe_mwh,
    prices.price_usd_per_mwh,
    {% for part in ['energy', 'load', 'loss', 'ufe'] -%}
        {{ usd('charged.' ~ part ~ '_mwh', 'prices.price_usd_per_mwh') }} as {{ part }}_usd,
    {% endfor -%}
    rates.fee_usd_per_mwh,
    {{ usd('charged.charged_mwh', 'rates.fee_usd_per_mwh') }} as admin_fee_usd,
    {{ interval_key() }} as interval_key,
    prices.is_plain_price
from charged
left join {{ reported('stg_prices') }} as prices using (operating_day, interval_number, settlement_point)
left join {{ in_effect(reported('stg_admin_fee_rates'), [], reported('int_days')) }} as rates using (operating_day)
