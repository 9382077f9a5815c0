-- NPRR271(4) and (8). The tests so far, of the last summer and of any other that has data: the annual one on
-- 15 November, or today from the 1st, then one on the 1st of December to May. Each sees what had arrived by
-- the end of its day. History that was all loaded afterwards is seen as it stood a day after it began to arrive.
-- A polled meter's kWh say nothing of when that was.
-- One row per summer and test. The annual test is number 0.

with

arrivals as (
    select
        summer_year,
        case when is_polled then null else received_at end as received_at
    from {{ ref('int_summer_records') }}

    union all

    select
        cast(year({{ today() }} - interval '10' month) as int) as summer_year,
        null as received_at
),

summers as (
    select
        summer_year,
        make_date(summer_year, 11, 1) as november,
        min(received_at) as first_received_at
    from arrivals
    group by summer_year
),

tests as (
    select
        summers.*,
        cast(numbers.test_number as int) as test_number,
        case
            when numbers.test_number = 0 then least(summers.november + 14, {{ today() }})
            else cast(summers.november + interval '1' month * cast(numbers.test_number as int) as date)
        end as test_date
    from summers
    cross join range(7) as numbers (test_number)
)

select
    summer_year,
    test_number,
    test_date,
    greatest({{ midnight_utc('test_date + 1') }}, first_received_at + interval '1' day) as received_before
from tests
where test_date between november and {{ today() }}
