-- R1. A premise is settled on a day if the service period in effect is active.
-- One row per day and ESI ID.

{{ config(materialized='quick_view') }}

select
    days.operating_day,
    periods.esi_id,
    periods.lse,
    periods.settlement_point,
    periods.ufe_zone,
    periods.profile_id,
    periods.loss_code,
    periods.tdsp,
    periods.load_type,
    periods.mre
from {{ ref('stg_service_history') }} as periods
inner join {{ ref('int_days') }} as days on {{ covers('periods', 'days.operating_day') }}
anti join {{ ref('int_service_overlaps') }} as outranked
    on periods.record_id = outranked.record_id and days.operating_day = outranked.operating_day
where periods.status = 'active'
