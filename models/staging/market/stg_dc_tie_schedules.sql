with days as (
    select * from {{ as_of(
        input_table('dc_tie_schedules'), key=['tie', 'qse', 'direction', 'operating_day'], where=in_run()
    ) }}
)

select
    operating_day,
    interval_number,
    tie,
    qse,
    direction,
    lse,
    ufe_zone,
    energy_mwh
from {{ by_interval('days', 'energy_mwh') }}
