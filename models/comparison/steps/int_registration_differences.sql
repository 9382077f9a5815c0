-- The differences in service history, with the stretches of one difference joined up. The first gives the evidence.
-- One row per ESI ID, kind and unbroken run of days.

{% set in_order = 'partition by esi_id, kind order by start_date' %}

with

stretches as (
    select
        *,
        detail as difference
    from {{ ref('int_date_differences') }}
    union all
    select
        *,
        concat(our_value, ' ', ercot_value) as difference
    from {{ ref('int_code_differences') }}
),

marked as (
    select
        *,
        case
            when
                lag(stop_date) over ({{ in_order }}) = start_date
                and lag(difference) over ({{ in_order }}) = difference
                then 0
            else 1
        end as is_first
    from stretches
),

numbered as (
    select
        *,
        sum(is_first) over ({{ in_order }}) as difference_number
    from marked
),

ended as (
    select
        *,
        max(stop_date) over (partition by esi_id, kind, difference_number) - 1 as last_day
    from numbered
)

select
    esi_id,
    kind,
    start_date as first_day,
    last_day,
    our_value,
    ercot_value,
    detail,
    our_file_id,
    our_line,
    ercot_file_id,
    ercot_line
from ended
where is_first = 1
