-- A segment of actual interval data holds exactly what its premises' records add up to, less their exports.

with

recorded as (
    select
        group_id,
        sum(load_kwh - coalesce(export_kwh, 0)) as kwh
    from {{ ref('int_premise_days') }}
    where load_record_id is not null
    group by group_id
),

polled as (
    select
        group_id,
        cast(1000 * sum(load_mwh) as decimal(28, 6)) as kwh
    from {{ ref('int_eps_premises') }}
    group by group_id
),

metered as (
    select
        group_id,
        'actual' as method,
        coalesce(recorded.kwh, 0) + coalesce(polled.kwh, 0) as kwh
    from recorded
    full join polled using (group_id)
)

select concat({{ segment_name('segments') }}, ' holds ', settled.kwh, ' kWh of ', metered.kwh, ' metered') as problem
from metered
inner join {{ ref('int_segments') }} as segments using (group_id, method)
left join {{ ref('int_segment_days') }} as settled using (segment_id)
where settled.kwh is distinct from metered.kwh
