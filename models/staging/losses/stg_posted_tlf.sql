with days as (
    select * from {{ as_of(input_table('posted_tlf'), key=['operating_day', 'basis'], where=in_run()) }}
)

select
    operating_day,
    interval_number,
    basis,
    tlf
from {{ by_interval('days', 'tlf') }}
