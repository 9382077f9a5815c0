-- Protocols 11.1.10(1)(b). The daily kWh of each ERCOT-read ESI ID in each run, flagged where it differs from
-- the day's run before. A channel that a later run no longer has, or has under another LSE or TDSP, is listed
-- there once more under the old ones, with no kWh.

with

runs as (
    select * from {{ ref('int_run_days') }}
),

daily as (
    select * from {{ ref('int_eps_daily_kwh') }}
    where {{ in_run() }}
),

paired as (
    select
        runs.run_id,
        runs.run_type,
        runs.is_latest,
        runs.run_id_before,
        runs.operating_day,
        daily.esi_id,
        daily.channel,
        daily.lse,
        daily.tdsp,
        max(case when daily.run_id = runs.run_id then daily.kwh end) as kwh,
        max(case when daily.run_id = runs.run_id_before then daily.kwh end) as previous_kwh
    from runs
    inner join daily on runs.operating_day = daily.operating_day and daily.run_id in (runs.run_id, runs.run_id_before)
    group by all
)

select
    run_id,
    run_type,
    is_latest,
    operating_day,
    esi_id,
    channel,
    lse,
    tdsp,
    kwh,
    previous_kwh,
    run_id_before is not null and coalesce(kwh != previous_kwh, true) as is_changed,
    kwh is null as is_withdrawn
from paired
