-- Protocols 11.4(1). Each load segment at its four stages.

select
    {{ run_id() }} as run_id,
    loads.operating_day,
    loads.interval_number,
    intervals.interval_start_utc,
    segments.qse,
    segments.lse,
    segments.settlement_point,
    segments.ufe_zone,
    segments.profile_id,
    segments.loss_code,
    segments.tdsp,
    segments.load_type,
    segments.method,
    segments.ufe_category,
    loads.dlf,
    loads.tlf,
    loads.load_mwh,
    loads.ndlal_mwh,
    loads.nlal_mwh,
    loads.ufe_mwh,
    loads.aml_mwh
from {{ ref('int_segment_ufe') }} as loads
inner join {{ ref('int_segments') }} as segments on loads.segment_id = segments.segment_id
inner join {{ ref('int_intervals') }} as intervals
    on loads.operating_day = intervals.operating_day and loads.interval_number = intervals.interval_number
