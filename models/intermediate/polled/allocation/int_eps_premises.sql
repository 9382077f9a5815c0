-- Protocols 11.1.10(1)(a) and (c), R1 and R3. The ERCOT-read ESI IDs that are settled: the active interval
-- premises among them, under whichever LSE they have that day. Their method is `actual`.
-- One row per day and ESI ID.

with polled as (
    select
        operating_day,
        esi_id,
        min(site_id) as site_id,
        sum(load_mwh) as load_mwh
    from {{ ref('int_eps_esi_id_loads') }}
    group by operating_day, esi_id
)

select
    operating_day,
    esi_id,
    group_id,
    premise_groups.lse,
    premise_groups.qse,
    premise_groups.tdsp,
    polled.site_id,
    polled.load_mwh
from {{ ref('int_premise_days') }} as premises
inner join polled using (operating_day, esi_id)
inner join {{ ref('int_premise_groups') }} as premise_groups using (operating_day, group_id)
where premises.has_interval_meter
