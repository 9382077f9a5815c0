-- Protocols 11.5.1.1(1)(a), R24. Each LSE's AML over all zones, and its Load Ratio Share:
--     AML of an LSE = the sum of its segments' AML
--     Load Ratio Share = Max(0, AML of the LSE) / the sum of that over all LSEs
-- One row per LSE and interval.

with

lses as (
    select
        segments.operating_day,
        loads.interval_number,
        segments.lse,
        {{ mwh('sum(loads.ufe_mwh)') }} as ufe_mwh,
        {{ mwh('sum(loads.aml_mwh)') }} as aml_mwh
    from {{ ref('int_segment_ufe') }} as loads
    inner join {{ ref('int_segments') }} as segments on loads.segment_id = segments.segment_id
    group by all
)

select
    operating_day,
    interval_number,
    lses.lse,
    lses.ufe_mwh,
    lses.aml_mwh,
    {{ mwh(market_aml('lses.aml_mwh', 'posted.aml_mwh', within='operating_day, interval_number')) }}
        as share_divisor_mwh,
    {{ load_ratio_share('lses.aml_mwh', 'posted.aml_mwh', within='operating_day, interval_number') }}
        as load_ratio_share
from lses
left join {{ ref('int_posted_aml') }} as posted using (operating_day, interval_number) -- noqa: AL05
