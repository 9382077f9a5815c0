-- Protocols 11.2.2(3)(a). Whether each file's transfer succeeded: in whole, in part or not at all.

{{ config(materialized='table_in_a_workspace') }}

with

sent as (
    select
        file_id,
        table_name,
        tdsp,
        sum(rows_invalid) as rows_invalid
    from {{ ref('int_file_records') }}
    group by file_id, table_name, tdsp
),

invalid as (
    select
        file_id,
        table_name,
        cast(sum(rows_invalid) as bigint) as rows_invalid
    from sent
    group by file_id, table_name
),

recipients as (
    select
        file_id,
        min(tdsp) as tdsp
    from sent
    where tdsp != 'UNKNOWN'
    group by file_id
    having min(tdsp) = max(tdsp)
),

counted as (
    select
        file_id,
        table_name,
        files.path,
        files.loaded_at as loaded_at_utc,
        files.rows_read,
        files.rows_refused,
        coalesce(invalid.rows_invalid, 0) as rows_invalid,
        files.error
    from {{ ref('int_loaded_files') }} as files
    left join invalid using (file_id, table_name)
)

select
    counted.*,
    case
        when counted.error is null and counted.rows_refused + counted.rows_invalid = 0 then 'success'
        when counted.rows_refused + counted.rows_invalid < counted.rows_read then 'partial'
        else 'failure'
    end as outcome,
    recipients.tdsp
from counted
left join recipients on counted.file_id = recipients.file_id
