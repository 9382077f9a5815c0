-- Protocols 11.4.6. In market scope, AML + unallocated UFE = generation in every zone and interval.

with settled as (
    select
        operating_day,
        interval_number,
        ufe_zone,
        count(*) as segment_count,
        sum(aml_mwh) as aml_mwh
    from {{ ref('draft_fct_load_segment_intervals') }}
    group by operating_day, interval_number, ufe_zone
),

balances as (
    select
        operating_day,
        interval_number,
        ufe_zone,
        zones.generation_mwh,
        coalesce(settled.segment_count, 0) as segment_count,
        coalesce(settled.aml_mwh, 0) + zones.unallocated_mwh as accounted_mwh
    from {{ ref('draft_fct_ufe_intervals') }} as zones
    full join settled using (operating_day, interval_number, ufe_zone)
    where '{{ setting("scope") }}' = 'market'
)

select
    concat(
        'In ', {{ interval_name() }}, ', UFE zone ', ufe_zone, ' has generation of ', generation_mwh,
        ' MWh, but AML and unallocated UFE come to ', accounted_mwh
    ) as problem
from balances
where coalesce(abs(accounted_mwh - generation_mwh) > {{ rounding_allowance('segment_count + 4') }}, true)
