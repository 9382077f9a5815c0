-- Every interval that needs a value: those of the channels that each point is configured to have.
-- One row per point, channel and interval.

select
    operating_day,
    cast(numbers.interval_number as int) as interval_number,
    site_id,
    points.point_id,
    known.channel,
    sites.interval_count,
    sites.first_quarter_hour + cast(numbers.interval_number as int) - 1 as quarter_hour
from {{ ref('int_eps_point_days') }} as points
inner join {{ ref('int_eps_site_days') }} as sites using (operating_day, site_id)
inner join (values ('load'), ('generation'), ('auxiliary')) as known (channel)
    on
        case
            when known.channel = 'auxiliary' then points.auxiliary_load like 'telemetered%'
            else points.channels in ('both', known.channel)
        end
inner join range(1, 101) as numbers (interval_number) on sites.interval_count >= numbers.interval_number
