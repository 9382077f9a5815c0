-- Protocols 13.1.1(2) and (3). The forecast and deemed actual loss factors, with the terms of their equations.
-- It needs no meter data, so `ercot-das loss-factors` can build it for tomorrow.

select
    {{ run_id() }} as run_id,
    factors.*,
    intervals.interval_start_utc
from {{ ref('int_loss_factors') }} as factors
inner join {{ ref('int_intervals') }} as intervals
    on factors.operating_day = intervals.operating_day and factors.interval_number = intervals.interval_number
