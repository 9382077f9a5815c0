-- Protocols 11.4.6(1), R23. Spreads an LSE's UFE over its segments by their positive load:
--     AML = NLAL + UFE
-- One row per segment and interval.

with allocated as (
    select
        losses.*,
        {{ pro_rata('lses.ufe_mwh', positive('losses.nlal_mwh'), 'lses.positive_nlal_mwh') }} as ufe_mwh
    from {{ ref('int_segment_losses') }} as losses
    inner join {{ ref('int_segments') }} as segments on losses.segment_id = segments.segment_id
    left join {{ ref('int_lse_category_ufe') }} as lses
        on
            losses.operating_day = lses.operating_day
            and losses.interval_number = lses.interval_number
            and segments.ufe_zone = lses.ufe_zone
            and segments.ufe_category = lses.ufe_category
            and segments.lse = lses.lse
)

select
    *,
    {{ mwh('nlal_mwh + ufe_mwh') }} as aml_mwh
from allocated
