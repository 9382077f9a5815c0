-- Protocols 11.4.6.4. Each LSE's loss-adjusted load in each category and zone.
-- One row per LSE, UFE zone, category and interval.

select
    segments.operating_day,
    losses.interval_number,
    segments.ufe_zone,
    segments.ufe_category,
    segments.lse,
    {{ mwh('sum(losses.nlal_mwh)') }} as nlal_mwh,
    {{ mwh('sum(' ~ positive('losses.nlal_mwh') ~ ')') }} as positive_nlal_mwh
from {{ ref('int_segment_losses') }} as losses
inner join {{ ref('int_segments') }} as segments on losses.segment_id = segments.segment_id
group by all
