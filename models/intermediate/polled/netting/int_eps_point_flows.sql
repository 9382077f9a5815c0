-- Protocols 11.1.6(3)(a), (4) and (5), and their like in NPRR995. Each point's channels side by side, and the
-- load that is left for charging once the auxiliary load is out. That is the telemetered value, up to the
-- whole load, or by default:
--     Max(Min(load, 15% * nameplate * 0.25), 15% * load)
-- An auxiliary load that is excluded from the netting is added back as telemetered, with no cap (R29).
-- One row per point and interval.

with

flows as (
    select
        operating_day,
        interval_number,
        quarter_hour,
        point_id,
        count(mwh) = count(*) as is_complete,
        {{ total_mwh('mwh', "channel = 'generation'") }} as generation_mwh,
        {{ total_mwh('mwh', "channel = 'load'") }} as load_mwh,
        {{ total_mwh('mwh', "channel = 'auxiliary'") }} as telemetered_mwh
    from {{ ref('int_eps_values') }}
    group by operating_day, interval_number, quarter_hour, point_id
),

divided as (
    select
        points.*,
        flows.interval_number,
        flows.quarter_hour,
        flows.is_complete,
        flows.generation_mwh,
        flows.load_mwh,
        flows.telemetered_mwh,
        case points.auxiliary_load
            when 'none' then {{ mwh(0) }}
            when 'default'
                then greatest(
                    least(flows.load_mwh, {{ mwh('0.15 * points.nameplate_mw * 0.25') }}),
                    {{ mwh('0.15 * cast(flows.load_mwh as double)') }}
                )
            else least(flows.load_mwh, flows.telemetered_mwh)
        end as auxiliary_mwh
    from flows
    inner join {{ ref('int_eps_point_days') }} as points using (operating_day, point_id)
)

select
    *,
    {{ mwh('load_mwh - auxiliary_mwh') }} as charging_mwh,
    {{ mwh("case
        when point_type = 'excluded_load' then load_mwh
        when auxiliary_load = 'telemetered_excluded' then telemetered_mwh
        else 0
    end") }} as excluded_mwh
from divided
