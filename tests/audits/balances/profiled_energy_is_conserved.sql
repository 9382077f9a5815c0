-- A profiled segment holds the day's share of each premise's read, less exports. This works premise by
-- premise from daily totals, where the models sum the reads first and work interval by interval.

with

premises as (
    select
        profiled.*,
        premise_groups.profile_type,
        premise_groups.weather_zone,
        coalesce(premise_days.export_kwh, 0) as export_kwh
    from {{ ref('int_profiled_premises') }} as profiled
    inner join {{ ref('int_premise_groups') }} as premise_groups on profiled.group_id = premise_groups.group_id
    inner join {{ ref('int_premise_days') }} as premise_days
        on profiled.operating_day = premise_days.operating_day and profiled.esi_id = premise_days.esi_id
),

parts as (
    select
        premises.group_id,
        premises.method,
        {{ profile_scale('premises', 'periods', 1) }} * profiles.day_kwh - premises.export_kwh as kwh
    from premises
    left join {{ ref('int_read_period_profiles') }} as periods using (profile_type, weather_zone, start_date, stop_date)
    left join {{ ref('stg_load_profiles') }} as profiles using (profile_type, weather_zone, operating_day)

    union all

    select
        reductions.group_id,
        'actual' as method,
        -{{ reduction_over('reductions', 1, 'days.interval_count') }} as kwh
    from {{ ref('int_export_reductions') }} as reductions
    inner join {{ ref('int_days') }} as days on reductions.operating_day = days.operating_day
),

expected as (
    select
        group_id,
        method,
        sum({{ summable('kwh') }}) as kwh
    from parts
    group by group_id, method
),

settled as (
    select
        segment_id,
        1000 * sum(load_mwh) as kwh
    from {{ ref('int_segment_losses') }}
    group by segment_id
)

select concat({{ segment_name('segments') }}, ' holds ', settled.kwh, ' kWh of ', expected.kwh, ' profiled') as problem
from expected
inner join {{ ref('int_segments') }} as segments using (group_id, method)
left join settled using (segment_id)
where coalesce(abs(settled.kwh - expected.kwh) > 1000 * {{ rounding_allowance(100) }}, true)
