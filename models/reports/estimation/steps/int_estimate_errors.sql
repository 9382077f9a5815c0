-- Each day's estimates and their errors, summed. An error is one premise's estimate less its actual load.
-- One row per day, run type, method, meter type and weather zone.

select
    operating_day,
    run_type,
    method,
    meter_type,
    weather_zone,
    count(*) as estimate_count,
    count(estimated_mwh - actual_mwh) as checked_count,
    {{ annual_mwh('actual_mwh') }} as actual_mwh,
    {{ annual_mwh('abs(actual_mwh)') }} as absolute_actual_mwh,
    {{ annual_mwh('estimated_mwh - actual_mwh') }} as error_mwh,
    {{ annual_mwh('abs(estimated_mwh - actual_mwh)') }} as absolute_error_mwh
from {{ ref('int_checked_estimates') }}
group by operating_day, run_type, method, meter_type, weather_zone
