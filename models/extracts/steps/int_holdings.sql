-- Protocols 11.3.1(1). Every row that was a participant's, and from when to when: its spans of service, and the
-- meter data of their days. A read that runs across a switch belongs to both LSEs, as both are settled on it.
-- One row per participant, record and stretch of time.

{{ config(materialized='quick_view') }}

with service as (
    select * from {{ ref('int_service_holdings') }}
)

select
    participant_role,
    participant,
    'service_history' as table_name,
    esi_id,
    'none' as channel,
    start_date,
    stop_date,
    record_id,
    cast(null as timestamp) as received_at,
    false as counts_from_receipt,
    held_from,
    held_until
from service

union all

select
    service.participant_role,
    service.participant,
    records.table_name,
    records.esi_id,
    records.channel,
    records.start_date,
    records.last_day + 1 as stop_date,
    records.record_id,
    records.received_at,
    not records.was_refused as counts_from_receipt,
    greatest(records.received_at, service.held_from) as held_from,
    least(records.replaced_at, service.held_until) as held_until
from {{ ref('int_accepted_records') }} as records
inner join service on records.esi_id = service.esi_id
where
    records.edition in (service.held_from, {{ end_of_time() }})
    and service.start_date <= records.last_day
    and (service.stop_date is null or service.stop_date > records.start_date)
    and greatest(records.received_at, service.held_from) < least(records.replaced_at, service.held_until)
