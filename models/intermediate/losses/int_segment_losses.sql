-- Protocols 11.4.5(2) and (3). Grosses each segment's load up for losses:
--     NDLAL = Max(0, L) / (1 - DLF)
--     NLAL = Max(0, NDLAL) / (1 - TLF)
-- DLF and TLF are the interval's, from int_settlement_loss_factors: posted, or else computed.
-- R19. With `negative_load=keep`, a negative load stays as it is, and bears no losses.
-- One row per segment and interval.

{% set keeps_negative = setting('negative_load') == 'keep' %}

with after_distribution as (
    select
        segment_id,
        operating_day,
        interval_number,
        factors.dlf,
        factors.tlf,
        loads.load_mwh,
        case
            when loads.load_mwh >= 0 then {{ mwh(divide('loads.load_mwh', '1 - factors.dlf')) }}
            when loads.load_mwh < 0 then {{ mwh('loads.load_mwh' if keeps_negative else 0) }}
        end as ndlal_mwh
    from {{ ref('int_segment_loads') }} as loads
    inner join {{ ref('int_segments') }} using (segment_id)
    left join {{ ref('int_settlement_loss_factors') }} as factors
        using (operating_day, interval_number, tdsp, loss_code)
)

select
    *,
    case
        when ndlal_mwh >= 0 then {{ mwh(divide('ndlal_mwh', '1 - tlf')) }}
        when ndlal_mwh < 0 then ndlal_mwh
    end as nlal_mwh
from after_distribution
