-- How far estimates were from the load that arrived later. An error is one premise's over one day:
--     bias = the sum of (estimate - actual) / the sum of actual
--     absolute error = the sum of |estimate - actual| / the sum of |actual|

with errors as (
    select
        *,
        estimated_mwh - actual_mwh as error_mwh
    from {{ ref('int_checked_estimates') }}
)

select
    run_type,
    method,
    meter_type,
    weather_zone,
    count(*) as estimate_count,
    count(error_mwh) as checked_count,
    {{ annual_mwh('actual_mwh') }} as actual_mwh,
    {{ annual_mwh('error_mwh') }} as error_mwh,
    {{ annual_mwh('abs(error_mwh)') }} as absolute_error_mwh,
    {{ percent('sum(error_mwh)', 'sum(actual_mwh)') }} as bias_percent,
    {{ percent('sum(abs(error_mwh))', 'sum(abs(actual_mwh))') }} as absolute_error_percent
from errors
group by run_type, method, meter_type, weather_zone
