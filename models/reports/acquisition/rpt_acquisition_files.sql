-- Protocols 11.2.2(3)(a). Whether each file's transfer succeeded: in whole, in part or not at all.

{{ config(materialized='table') }}

with

invalid as (
    select
        file_id,
        table_name,
        cast(sum(rows_invalid) as bigint) as rows_invalid
    from {{ ref('int_file_records') }}
    group by file_id, table_name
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
    *,
    case
        when error is null and rows_refused + rows_invalid = 0 then 'success'
        when rows_refused + rows_invalid < rows_read then 'partial'
        else 'failure'
    end as outcome
from counted
