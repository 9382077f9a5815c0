-- Each stored record of meter data, with its premise's registration on its first day.
-- One row per record.

with wrong as (
    select
        'interval_usage' as table_name,
        record_id
    from {{ ref('int_wrong_senders') }}

    union all

    select
        'meter_reads' as table_name,
        record_id
    from {{ reported('stg_meter_reads_wrong_senders') }}
)

select
    records.file_id,
    records.table_name,
    records.esi_id,
    records.start_date,
    records.last_day,
    records.is_deleted,
    records.sender,
    wrong.record_id is not null as has_wrong_sender,
    at_start.status is null as is_unregistered,
    coalesce(at_start.status = 'active', false) as is_active,
    coalesce(records.sender, at_start.tdsp) as tdsp
from {{ ref('int_meter_records') }} as records
left join wrong on records.table_name = wrong.table_name and records.record_id = wrong.record_id
left join {{ ref('int_service_spans') }} as at_start
    on records.esi_id = at_start.esi_id and {{ covers('at_start', 'records.start_date') }}
