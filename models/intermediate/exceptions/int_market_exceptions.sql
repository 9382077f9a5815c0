-- What the rulings report about weather (R11), generation and UFE (R26). None of it stops a run.
-- One row per day, kind and subject.

with

weather_zones as (
    select weather_zone from {{ ref('stg_temperatures') }}
    union
    select weather_zone from {{ ref('int_missing_usage') }}
    where is_weather_sensitive
),

resource_days as (
    {% for relation in [ref('stg_generation'), ref('int_eps_resource_days')] %}
        select
            operating_day,
            resource_id
        from {{ relation }}
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
)

select
    operating_day,
    'incomplete_weather' as kind,
    weather_zone as subject,
    'The day lacks a temperature for some hour, so it has no weather-sensitive proxy days' as detail
from weather_zones
cross join {{ ref('int_days') }}
anti join {{ ref('int_weather_hours') }} using (operating_day, weather_zone)

union all

select
    yesterday.operating_day + 1 as operating_day,
    'resource_missing' as kind,
    yesterday.resource_id as subject,
    'The resource had data the day before and has none today, so it counts as 0' as detail
from resource_days as yesterday
anti join resource_days as today
    on yesterday.resource_id = today.resource_id and yesterday.operating_day + 1 = today.operating_day
where yesterday.operating_day < {{ to_day() }}

union all

select
    operating_day,
    'negative_generation' as kind,
    resource_id as subject,
    concat('The ', flow, ' flow falls to ', min(energy_mwh), ' MWh in an interval; the value was kept') as detail
from {{ ref('int_resource_flows') }}
where energy_mwh < 0
group by operating_day, resource_id, flow

union all

select
    operating_day,
    'large_ufe' as kind,
    ufe_zone as subject,
    concat('UFE is beyond 10% of load in ', count(*), ' intervals, first in ', min(interval_number)) as detail
from {{ ref('int_zone_ufe') }}
where generation_mwh is not null and abs(ufe_mwh) > 0.1 * abs(nlal_mwh)
group by operating_day, ufe_zone

union all

select
    operating_day,
    'no_load' as kind,
    'ERCOT' as subject,
    'No ESI ID is active on this day' as detail
from {{ ref('int_days') }}
anti join {{ ref('int_premise_groups') }} using (operating_day)
