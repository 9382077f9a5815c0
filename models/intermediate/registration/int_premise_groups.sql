-- Protocols 11.4.2(1) and (2). Premises that are registered alike on a day form a group, so that
-- later steps carry one number for each premise in place of eight codes.
-- One row per day and group.

{% set registration = 'operating_day, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp, load_type' %}

with

counted as (
    select
        {{ registration }},
        count(*) as esi_id_count
    from {{ ref('int_active_premises') }}
    group by {{ registration }}
),

representatives as (
    select * from {{ in_effect(ref('stg_lse_qse'), ['lse'], ref('int_days')) }}
)

select
    {{ registration }},
    counted.esi_id_count,
    representatives.qse,
    cast(row_number() over (order by {{ registration }}) as int) as group_id,
    {{ profile_part('counted.profile_id', 'profile_type') }} as profile_type,
    {{ profile_part('counted.profile_id', 'weather_zone') }} as weather_zone,
    {{ profile_part('counted.profile_id', 'meter_type') }} as meter_type,
    {{ profile_part('counted.profile_id', 'weather_sensitivity') }} as weather_sensitivity,
    {{ nets_exports('counted.profile_id') }} as nets_exports
from counted
left join representatives using (operating_day, lse)
