-- Protocols 11.5.1.2(3). Each TDSP's interval load without block load transfers and DC tie exports.

select
    run_id,
    cast(year(operating_day) as int) as year,
    cast(month(operating_day) as int) as month,
    operating_day,
    interval_number,
    interval_start_utc,
    tdsp,
    aml_less_exports_mwh
from {{ ref('fct_latest_tdsp_intervals') }}
where tdsp != 'DC_TIE'
