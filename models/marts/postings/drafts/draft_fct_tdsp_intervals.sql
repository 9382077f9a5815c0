-- Protocols 11.5.1.2(1). The load on each TDSP's wires. DC tie exports are under the TDSP `DC_TIE` (R21).

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    totals.tdsp,
    {{ sum_stages() }},
    {{ mwh('sum(case when totals.is_export then 0 * aml_mwh else aml_mwh end)') }} as aml_less_exports_mwh
from {{ ref('int_load_totals') }} as totals
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
group by operating_day, interval_number, intervals.interval_start_utc, totals.tdsp
