-- Protocols 11.4.5(2) and (3). Grosses each segment's load up for losses:
--     NDLAL = Max(0, L) / (1 - DLF)
--     NLAL = Max(0, NDLAL) / (1 - TLF)
-- One row per segment and interval.

with after_distribution as (
    select
        segment_id,
        operating_day,
        interval_number,
        factors.dlf,
        factors.tlf,
        loads.load_mwh,
        {{ mwh(gross_up('loads.load_mwh', 'factors.dlf')) }} as ndlal_mwh
    from {{ ref('int_segment_loads') }} as loads
    inner join {{ ref('int_segments') }} using (segment_id)
    left join {{ ref('int_settlement_loss_factors') }} as factors
        using (operating_day, interval_number, tdsp, loss_code)
)

select
    *,
    {{ mwh(gross_up('ndlal_mwh', 'tlf')) }} as nlal_mwh
from after_distribution
