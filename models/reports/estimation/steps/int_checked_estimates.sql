-- Each estimate beside the actual load, if that has arrived since: the day's interval record, or for a
-- non-interval premise the day's part of a read that covers it (R4). Both are before exports.
-- One row per run, day and estimated ESI ID, for the latest run of each type.

with

estimates as (
    select
        estimates.*,
        runs.run_type,
        runs.is_latest
    from {{ published('fct_esi_id_estimates') }} as estimates
    inner join {{ ref('int_run_days') }} as runs using (run_id, operating_day)
    where runs.is_latest_of_type and {{ in_run('estimates.operating_day') }}
),

covering_reads as (
    select
        estimates.run_id,
        estimates.operating_day,
        estimates.esi_id,
        estimates.profile_type,
        estimates.weather_zone,
        'actual' as method,
        meter_reads.start_date,
        meter_reads.stop_date,
        meter_reads.kwh,
        row_number() over (
            partition by estimates.run_id, estimates.operating_day, estimates.esi_id
            order by {{ by_precedence('meter_reads') }}
        ) as precedence
    from estimates
    inner join {{ reported('stg_meter_reads') }} as meter_reads
        on estimates.esi_id = meter_reads.esi_id and {{ covers('meter_reads', 'estimates.operating_day') }}
    where estimates.meter_type = 'NIDR'
),

periods as (
    {{ profiles_over_periods('covering_reads', reported('stg_load_profiles')) }}
),

profiled as (
    select
        covering_reads.run_id,
        operating_day,
        covering_reads.esi_id,
        case
            when periods.profile_days = periods.read_days
                then {{ profile_scale('covering_reads', 'periods', 1) }} * cast(profiles.day_kwh as double)
        end as kwh
    from covering_reads
    inner join periods using (profile_type, weather_zone, start_date, stop_date)
    left join {{ reported('stg_load_profiles') }} as profiles using (profile_type, weather_zone, operating_day)
    where covering_reads.precedence = 1
),

metered as (
    select * from {{ current_versions(ref('int_arrived_loads'), ['esi_id', 'operating_day']) }}
)

select
    run_id,
    operating_day,
    estimates.run_type,
    estimates.is_latest,
    estimates.method,
    estimates.tdsp,
    estimates.profile_type,
    estimates.weather_zone,
    estimates.meter_type,
    estimates.estimated_mwh,
    esi_id,
    case
        when estimates.meter_type = 'IDR' then {{ kwh_to_mwh('metered.kwh') }}
        else {{ kwh_to_mwh('profiled.kwh') }}
    end as actual_mwh
from estimates
left join profiled using (run_id, operating_day, esi_id)
left join metered using (operating_day, esi_id)
