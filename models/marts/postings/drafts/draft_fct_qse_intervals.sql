-- Protocols 11.5.1(1). Each QSE's adjusted metered load and Load Ratio Shares.

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    qses.hour_number,
    qses.qse,
    qses.ufe_mwh,
    qses.aml_mwh,
    qses.load_ratio_share,
    qses.hourly_load_ratio_share
from {{ ref('int_qse_loads') }} as qses
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
