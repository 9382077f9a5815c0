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
    from {{ reported('stg_meter_reads_wrong_senders') }}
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

-- Nearly every record is settled by its first day. Only the others are joined again, so no plan holds all in memory.
doubtful as (
    select * from records
    where start_status is distinct from 'active'
),

spans as (
    select * from {{ ref('int_service_spans') }}
    semi join doubtful using (esi_id)
),

premises as (
    select
        esi_id,
        max_by(tdsp, start_date) as last_tdsp
    from spans
    group by esi_id
),

looked_up as (
    select
        *,
        true as is_known,
        start_status as end_status,
        tdsp as other_tdsp
    from records
    where start_status = 'active'

    union all

    select
        doubtful.*,
        premises.esi_id is not null as is_known,
        at_end.status as end_status,
        coalesce(at_end.tdsp, premises.last_tdsp) as other_tdsp
    from doubtful
    left join premises on doubtful.esi_id = premises.esi_id
    left join spans as at_end on doubtful.esi_id = at_end.esi_id and {{ covers('at_end', 'doubtful.last_day') }}
)

select
    file_id,
    table_name,
    esi_id,
    start_date,
    last_day,
    sender,
    start_status is null as is_unregistered,
    coalesce(tdsp, other_tdsp, 'UNKNOWN') as tdsp,
    case
        when has_wrong_sender then 'wrong_sender'
        when not is_known then 'unknown_esi_id'
        when is_deleted or 'active' in (start_status, end_status) then 'accepted'
        else 'inactive_esi_id'
    end as outcome
from looked_up
