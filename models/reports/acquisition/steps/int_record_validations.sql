-- Protocols 11.2.2(3)(a) and (b). Each stored record against its premise's registration. It is accepted if the
-- right TDSP sent it and the premise is active on its first or its last day. A withdrawal needs no active premise.
-- One row per record.

with

wrong as (
    select
        'interval_usage' as table_name,
        record_id
    from {{ ref('int_wrong_senders') }}

    union all

    select
        'meter_reads' as table_name,
        record_id
    from {{ ref('stg_meter_reads_wrong_senders') }}
),

records as (
    select
        records.file_id,
        records.table_name,
        records.esi_id,
        records.start_date,
        records.last_day,
        records.is_deleted,
        wrong.record_id is not null as has_wrong_sender,
        records.sender,
        at_start.status as start_status,
        coalesce(records.sender, at_start.tdsp) as tdsp
    from {{ ref('int_meter_records') }} as records
    left join wrong on records.table_name = wrong.table_name and records.record_id = wrong.record_id
    left join {{ ref('int_service_spans') }} as at_start
        on records.esi_id = at_start.esi_id and {{ covers('at_start', 'records.start_date') }}
),

-- Nearly every record is settled by its first day. Only the other premises are looked at again.
spans as (
    select * from {{ ref('int_service_spans') }} as spans
    where spans.esi_id in (
        select records.esi_id from records
        where records.start_status is distinct from 'active'
    )
),

premises as (
    select
        esi_id,
        max_by(tdsp, start_date) as last_tdsp
    from spans
    group by esi_id
)

select
    records.file_id,
    records.table_name,
    records.esi_id,
    records.start_date,
    records.last_day,
    records.sender,
    records.start_status is null as is_unregistered,
    coalesce(records.tdsp, at_end.tdsp, premises.last_tdsp, 'UNKNOWN') as tdsp,
    case
        when records.has_wrong_sender then 'wrong_sender'
        when records.start_status is null and premises.esi_id is null then 'unknown_esi_id'
        when records.is_deleted or 'active' in (records.start_status, at_end.status) then 'accepted'
        else 'inactive_esi_id'
    end as outcome
from records
left join premises on records.esi_id = premises.esi_id
left join spans as at_end on records.esi_id = at_end.esi_id and {{ covers('at_end', 'records.last_day') }}
