-- Protocols 11.2.2(3)(a) and (b). Each stored record against its premise's registration. It is accepted if the
-- right TDSP sent it and the premise is active on its first or its last day. A withdrawal needs no active premise.
-- One row per record.

{{ config(materialized='view') }}

with premises as (
    select
        esi_id,
        max_by(tdsp, start_date) as last_tdsp
    from {{ ref('int_service_spans') }}
    group by esi_id
)

select
    records.file_id,
    records.table_name,
    records.esi_id,
    records.start_date,
    records.last_day,
    at_start.esi_id is null as is_unregistered,
    coalesce(records.sender, at_start.tdsp, at_end.tdsp, premises.last_tdsp, 'UNKNOWN') as tdsp,
    case
        when records.has_wrong_sender then 'wrong_sender'
        when premises.esi_id is null then 'unknown_esi_id'
        when records.is_deleted or 'active' in (at_start.status, at_end.status) then 'accepted'
        else 'inactive_esi_id'
    end as outcome
from {{ ref('int_meter_records') }} as records
left join premises on records.esi_id = premises.esi_id
left join {{ ref('int_service_spans') }} as at_start
    on records.esi_id = at_start.esi_id and {{ covers('at_start', 'records.start_date') }}
left join {{ ref('int_service_spans') }} as at_end
    on records.esi_id = at_end.esi_id and {{ covers('at_end', 'records.last_day') }}
