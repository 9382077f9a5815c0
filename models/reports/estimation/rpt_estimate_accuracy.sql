-- How far estimates were from the load that arrived later. An error is one premise's over one day:
--     bias = the sum of (estimate - actual) / the sum of actual
--     absolute error = the sum of |estimate - actual| / the sum of |actual|

select
    run_type,
    method,
    meter_type,
    weather_zone,
    cast(sum(errors.estimate_count) as bigint) as estimate_count,
    cast(sum(errors.checked_count) as bigint) as checked_count,
    {{ annual_mwh('errors.actual_mwh') }} as actual_mwh,
    {{ annual_mwh('errors.error_mwh') }} as error_mwh,
    {{ annual_mwh('errors.absolute_error_mwh') }} as absolute_error_mwh,
    {{ percent('sum(errors.error_mwh)', 'sum(errors.actual_mwh)') }} as bias_percent,
    {{ percent('sum(errors.absolute_error_mwh)', 'sum(errors.absolute_actual_mwh)') }} as absolute_error_percent
from {{ ref('int_estimate_errors') }} as errors
group by run_type, method, meter_type, weather_zone
