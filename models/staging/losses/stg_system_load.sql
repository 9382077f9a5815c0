with days as (
    select * from {{ as_of(
        input_table('system_load'), key=['operating_day', 'basis', 'area'], where=in_run()
    ) }}
)

select
    operating_day,
    interval_number,
    basis,
    area,
    siel_mwh
from {{ by_interval('days', 'siel_mwh') }}
