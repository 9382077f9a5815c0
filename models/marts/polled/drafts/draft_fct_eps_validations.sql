-- Protocols 11.1.2 to 11.1.4. The tests that ERCOT-polled meters failed.

select
    {{ run_id() }} as run_id,
    operating_day,
    points.site_id,
    point_id,
    meter_id,
    failures.channel,
    failures.validation,
    failures.paragraph,
    failures.first_interval_number,
    failures.detail
from {{ ref('int_eps_validations') }} as failures
left join {{ ref('int_eps_meter_days') }} using (operating_day, meter_id)
left join {{ ref('int_eps_point_days') }} as points using (operating_day, point_id)
