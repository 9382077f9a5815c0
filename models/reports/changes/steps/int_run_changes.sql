-- What moved in each interval from a day's previous run, split so that the parts add up exactly:
--     AML = load + (NDLAL - load) + (NLAL - NDLAL) + UFE
-- One row per run, interval, LSE, settlement point and UFE zone.

{{ config(materialized='quick_view') }}

{% set place = 'lse, settlement_point, ufe_zone' %}

with

pairs as (
    select * from {{ ref('int_run_days') }}
    where previous_run_id is not null
),

totals as (
    select
        run_id,
        operating_day,
        interval_number,
        {{ place }},
        {{ sum_stages() }}
    from {{ published('fct_load_segment_intervals') }}
    where {{ among_days('operating_day', 'select operating_day from ' ~ ref('int_run_days') ~ ' where not is_latest') }}
    group by run_id, operating_day, interval_number, {{ place }}
),

signed as (
    select
        totals.*,
        pairs.run_id as later_run_id,
        'losses_only' not in (pairs.scope, pairs.previous_scope) as has_ufe,
        case when totals.run_id = pairs.run_id then 1 else -1 end as direction
    from totals
    inner join pairs
        on totals.operating_day = pairs.operating_day and totals.run_id in (pairs.run_id, pairs.previous_run_id)
)

select
    later_run_id as run_id,
    operating_day,
    interval_number,
    {{ place }},
    sum(direction * load_mwh) as load_change_mwh,
    sum(direction * (ndlal_mwh - load_mwh)) as distribution_loss_change_mwh,
    sum(direction * (nlal_mwh - ndlal_mwh)) as transmission_loss_change_mwh,
    case when has_ufe then sum(direction * ufe_mwh) end as ufe_change_mwh,
    case when has_ufe then sum(case when direction = 1 then aml_mwh else 0 end) end as aml_mwh,
    case when has_ufe then sum(case when direction = -1 then aml_mwh else 0 end) end as previous_aml_mwh
from signed
group by later_run_id, operating_day, interval_number, {{ place }}, has_ufe
