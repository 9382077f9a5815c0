-- Protocols 11.1.8(1), 13.4.1 and 13.4.2, R33. What flows into a NOIE or an analysis zone through its meters
-- and from the sites behind them, and the TLF of its own transmission at its metered load. An analysis zone's
-- metered load is its `system_load`, where it has one. A NOIE's TLF is never below 0.
-- One row per NOIE with tie lines or analysis zone, and interval that is netted.

with

flows as (
    select
        flows.*,
        sites.esi_id,
        sites.area,
        sites.behind_site_id
    from {{ ref('int_eps_site_flows') }} as flows
    inner join {{ ref('int_eps_site_days') }} as sites using (operating_day, site_id)
),

-- An excluded load that has no ESI ID of its own stays a load of the area, by 11.1.6(6)(c).
inside as (
    select
        operating_day,
        interval_number,
        behind_site_id as site_id,
        sum(poi_generation_mwh - poi_load_mwh + excluded_without_esi_id_mwh) as supplied_mwh
    from flows
    group by operating_day, interval_number, behind_site_id
),

tlf_lines as (
    select * from {{ in_effect(ref('int_tlf_lines'), ['area'], ref('int_eps_calendar')) }}
),

zone_loads as (
    select * from {{ ref('stg_system_load') }}
    where basis = 'actual'
),

metered as (
    select
        operating_day,
        interval_number,
        site_id,
        flows.site_type,
        flows.esi_id,
        area,
        flows.is_complete,
        {{ mwh('coalesce(inside.supplied_mwh, 0) - flows.net_mwh') }} as inflow_mwh,
        case when flows.site_type = 'analysis_zone' then zone_loads.siel_mwh end as zone_load_mwh
    from flows
    left join inside using (operating_day, interval_number, site_id)
    left join zone_loads using (operating_day, interval_number, area)
    where flows.site_type = 'analysis_zone' or (flows.site_type = 'noie' and flows.esi_id is not null)
),

factored as (
    select
        metered.*,
        coalesce(metered.zone_load_mwh, metered.inflow_mwh) as metered_load_mwh,
        case
            when metered.area is null then 0
            else {{ tlf_at('tlf_lines', 'coalesce(metered.zone_load_mwh, metered.inflow_mwh)') }}
        end as line_tlf
    from metered
    left join tlf_lines using (operating_day, area)
),

floored as (
    select
        *,
        case when site_type = 'noie' then {{ positive('line_tlf') }} else line_tlf end as own_tlf
    from factored
)

select
    *,
    {{ mwh('cast(metered_load_mwh as double) * own_tlf') }} as own_losses_mwh
from floored
