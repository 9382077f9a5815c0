-- Protocols 11.4.6.1. Each zone's UFE. With no weighted load to bear it, it stays unallocated (R23).

with weighted as (
    select distinct
        operating_day,
        interval_number,
        ufe_zone,
        zone_weighted_mwh
    from {{ ref('int_category_ufe') }}
)

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    ufe_zone,
    zones.generation_mwh,
    zones.nlal_mwh,
    zones.ufe_mwh,
    {{ mwh('case when weighted.zone_weighted_mwh > 0 then 0 else zones.ufe_mwh end') }} as unallocated_mwh
from {{ ref('int_zone_ufe') }} as zones
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
left join weighted using (operating_day, interval_number, ufe_zone)
