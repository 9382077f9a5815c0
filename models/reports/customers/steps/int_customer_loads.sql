-- R42. Each listed premise's load, in kWh. One whose records were not found has the day's load that its run published,
-- in the shape of what the others leave of its segment. If the run published none, `load_mwh` is null.
-- One wide row per day and ESI ID.

{% set columns = interval_columns() | join(', ') %}

with

found as (
    select * from {{ ref('int_customer_found_loads') }}
),

lost as (
    select
        *,
        coalesce(settled_mwh, estimated_mwh) as load_mwh
    from {{ ref('int_customer_premises') }}
    anti join found using (operating_day, esi_id)
),

found_by_segment as (
    select
        segment_number,
        {{ sum_intervals('decimal(18, 6)') }}
    from found
    semi join lost using (segment_number)
    group by segment_number
),

rests as (
    select
        segment_number,
        interval_number,
        coalesce(1000 * segments.load_mwh, 0) - coalesce(known.kwh, 0) as kwh
    from {{ ref('int_customer_segments') }} as segments
    left join {{ by_interval('found_by_segment', 'kwh') }} as known using (segment_number, interval_number)
    where segment_number in (select lost.segment_number from lost)
),

shapes as (
    select
        *,
        coalesce({{ divide('kwh', 'sum(kwh) over (partition by segment_number)') }}, 0) as part_of_day
    from rests
),

wide_shapes as (
    {{ as_wide('shapes', ['segment_number'], 'part_of_day', 'interval_number') }}
),

loads as (
    select
        operating_day,
        esi_id,
        load_mwh,
        false as is_shaped,
        {{ columns }}
    from found

    union all

    select
        lost.operating_day,
        lost.esi_id,
        lost.load_mwh,
        true as is_shaped,
        {{ each_interval('cast(1000 * coalesce(lost.load_mwh, 0) * {name} as decimal(18, 6))') }}
    from lost
    inner join wide_shapes on lost.segment_number = wide_shapes.segment_number
)

select
    loads.*,
    premises.customer,
    premises.segment_number
from loads
inner join {{ ref('int_customer_premises') }} as premises
    on loads.operating_day = premises.operating_day and loads.esi_id = premises.esi_id
