-- A profiled segment holds the day's share of each premise's read, less exports. This works premise by
-- premise from daily totals, where the models sum the reads first and work interval by interval.

with

parts as (
    select
        scales.group_id,
        scales.method,
        scales.scale * scales.day_profile_kwh - coalesce(premise_days.export_kwh, 0) as kwh
    from {{ ref('int_premise_scales') }} as scales
    inner join {{ ref('int_premise_days') }} as premise_days
        on scales.operating_day = premise_days.operating_day and scales.esi_id = premise_days.esi_id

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
)

select concat({{ segment_name('segments') }}, ' holds ', settled.kwh, ' kWh of ', expected.kwh, ' profiled') as problem
from expected
inner join {{ ref('int_segments') }} as segments using (group_id, method)
left join {{ ref('int_segment_days') }} as settled using (segment_id)
where coalesce(abs(settled.kwh - expected.kwh) > 1000 * {{ rounding_allowance(100) }}, true)
