-- The files that each latest run had. A package's rows come from no file, and 0 stands for that.
-- One row per run and file.

with runs as (
    select distinct
        run_id,
        as_of_utc
    from {{ ref('rpt_latest_runs') }}
)

select distinct
    run_id,
    runs.as_of_utc,
    files.file_id
from runs
inner join {{ published('dim_run_files') }} as files using (run_id)
where files.table_name in ('interval_usage', 'load_profiles', 'meter_reads', 'service_history')

union all

select
    run_id,
    as_of_utc,
    0 as file_id
from runs
