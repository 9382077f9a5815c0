-- R26. A profile that sums to 0 over a read period cannot be scaled to the read.

select
    concat(
        'load_profiles for ', profile_type, ' in ', weather_zone, ' sums to 0 from ', start_date, ' to ', stop_date,
        '. Load the right profile for those days'
    ) as problem
from {{ ref('int_read_period_profiles') }}
where profile_kwh = 0
