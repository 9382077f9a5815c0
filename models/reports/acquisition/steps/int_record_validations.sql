-- Protocols 11.2.2(3)(a) and (b). Each stored record against its premise's registration. It is accepted if the
-- right TDSP sent it and the premise is active on its first or its last day. A withdrawal needs no active premise.
-- One row per record.

{{ config(materialized='quick_view') }}

with looked_up as (
    select
        *,
        true as is_known,
        true as is_active_at_end,
        tdsp as other_tdsp
    from {{ ref('int_record_starts') }}
    where is_active

    union all

    select * from {{ ref('int_doubtful_records') }}
)

select
    file_id,
    table_name,
    esi_id,
    start_date,
    last_day,
    sender,
    is_unregistered,
    coalesce(tdsp, other_tdsp, 'UNKNOWN') as tdsp,
    case
        when has_wrong_sender then 'wrong_sender'
        when not is_known then 'unknown_esi_id'
        when is_deleted or is_active or is_active_at_end then 'accepted'
        else 'inactive_esi_id'
    end as outcome
from looked_up
