-- The intervals stay where they are: `record_id` leads to them when premises are summed into segments.

select
    esi_id,
    operating_day,
    channel,
    day_kwh,
    lowest_kwh,
    record_id
from {{ without_displaced(
    received(input_table('interval_usage'), where=in_run()), ref('stg_interval_usage_displaced')
) }}
