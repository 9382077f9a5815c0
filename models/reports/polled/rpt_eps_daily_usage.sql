-- Protocols 11.1.10(1)(b). The daily kWh of each ERCOT-read ESI ID in each run, flagged where it differs from
-- the day's run before. A channel that a later run no longer has is listed there once more, with no kWh.

with

runs as (
    select * from {{ ref('int_run_days') }}
),

daily as (
    select
        run_id,
        operating_day,
        esi_id,
        channel,
        min(lse) as lse,
        min(tdsp) as tdsp,
        cast(1000 * sum(energy_mwh) as decimal(18, 4)) as kwh
    from {{ published('fct_eps_esi_id_intervals') }}
    where {{ in_run() }}
    group by run_id, operating_day, esi_id, channel
),

earlier as (
    select
        runs.run_id,
        runs.operating_day,
        daily.esi_id,
        daily.channel,
        daily.lse,
        daily.tdsp,
        daily.kwh
    from runs
    inner join daily on runs.previous_run_id = daily.run_id and runs.operating_day = daily.operating_day
)

select
    run_id,
    runs.run_type,
    runs.is_latest,
    operating_day,
    esi_id,
    channel,
    coalesce(daily.lse, earlier.lse) as lse,
    coalesce(daily.tdsp, earlier.tdsp) as tdsp,
    daily.kwh,
    earlier.kwh as previous_kwh,
    runs.previous_run_id is not null and coalesce(daily.kwh != earlier.kwh, true) as is_changed
from daily
full join earlier using (run_id, operating_day, esi_id, channel)
inner join runs using (run_id, operating_day)
