-- Protocols 11.5.1(1). The segments summed once, to a grain that serves every total but the LSE's.
-- One row per interval, QSE, TDSP, settlement point and load type.

select
    segments.operating_day,
    loads.interval_number,
    segments.qse,
    segments.tdsp,
    segments.settlement_point,
    segments.load_type,
    segments.load_type in ('blt_export', 'dc_tie_export') as is_export,
    sum(loads.load_mwh) as load_mwh,
    sum(case when segments.method = 'actual' then 0 else loads.load_mwh end) as estimated_mwh,
    sum(loads.ndlal_mwh) as ndlal_mwh,
    sum(loads.nlal_mwh) as nlal_mwh,
    sum(loads.ufe_mwh) as ufe_mwh,
    sum(loads.aml_mwh) as aml_mwh
from {{ ref('int_segment_ufe') }} as loads
inner join {{ ref('int_segments') }} as segments on loads.segment_id = segments.segment_id
group by all
