-- Protocols 11.2.2(3)(a) and (b). What became of each file's meter data, for each ESI ID. A notice goes
-- to the record's sender, or else to the premise's TDSP.
-- Acceptances outnumber all else, so one that has no data from `detail_from_day` on is left out.

{{ config(materialized='table_in_a_workspace') }}

with notices as (
    select
        file_id,
        table_name,
        esi_id,
        tdsp,
        outcome,
        count(*) as record_count,
        case outcome
            when 'unknown_esi_id' then 'The ESI ID has no service history'
            when 'wrong_sender' then concat('The sender is not the TDSP of the ESI ID on ', min(start_date))
            when 'inactive_esi_id' then concat('The ESI ID is not active on ', min(start_date))
        end as cause
    from {{ ref('int_record_validations') }}
    group by file_id, table_name, esi_id, tdsp, outcome
    having outcome != 'accepted' or max(last_day) >= date {{ text_literal(var('detail_from_day') or '1900-01-01') }}

    union all

    select
        file_id,
        table_name,
        esi_id,
        tdsp,
        'refused' as outcome,
        record_count,
        cause
    from {{ ref('int_refusal_notices') }}
)

select
    notices.*,
    files.path
from notices
inner join {{ ref('int_loaded_files') }} as files
    on notices.file_id = files.file_id and notices.table_name = files.table_name
