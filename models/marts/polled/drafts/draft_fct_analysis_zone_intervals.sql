-- Protocols 13.4.2(1), R33. A UFE analysis zone's generation, restated at the ERCOT-wide TLF:
--     generation - own TLF * metered load + ERCOT-wide TLF * metered load
-- No other model reads it.

with zones as (
    select
        zones.*,
        factors.tlf,
        {{ mwh('cast(zones.metered_load_mwh as double) * factors.tlf') }} as ercot_losses_mwh
    from {{ ref('int_eps_area_loads') }} as zones
    left join {{ ref('int_transmission_loss_factors') }} as factors
        on
            zones.operating_day = factors.operating_day
            and zones.interval_number = factors.interval_number
            and factors.basis = 'actual'
    where zones.site_type = 'analysis_zone' and zones.is_complete and zones.area is not null
)

select
    {{ run_id() }} as run_id,
    operating_day,
    interval_number,
    intervals.interval_start_utc,
    zones.site_id,
    zones.area,
    zones.inflow_mwh as net_generation_mwh,
    zones.metered_load_mwh,
    zones.own_tlf,
    zones.tlf,
    {{ mwh('zones.inflow_mwh - zones.own_losses_mwh + zones.ercot_losses_mwh') }} as adjusted_generation_mwh
from zones
inner join {{ ref('int_intervals') }} as intervals using (operating_day, interval_number)
