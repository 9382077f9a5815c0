with days as (
    select * from {{ as_of(
        source('inputs', 'posted_dlf'), key=['tdsp', 'loss_code', 'operating_day', 'basis'], where=in_run()
    ) }}
)

select
    operating_day,
    interval_number,
    tdsp,
    loss_code,
    basis,
    dlf
from {{ by_interval('days', 'dlf') }}
