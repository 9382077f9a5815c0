-- Protocols 11.4.6.1(1) and 11.5.2(1)(a), R22: generation = output + DC tie imports - WSL.
-- Load that co-located generation supplied is in no one's AML (NPRR1188), so it comes off too.
-- One row per UFE zone and interval that has any of these.

with

flows as (
    select
        operating_day,
        interval_number,
        ufe_zone,
        flow,
        energy_mwh
    from {{ ref('int_resource_flows') }}

    union all

    select
        operating_day,
        interval_number,
        ufe_zone,
        direction as flow,
        energy_mwh
    from {{ ref('stg_dc_tie_schedules') }}
    where direction = 'import'
),

totals as (
    select
        operating_day,
        interval_number,
        ufe_zone,
        count_if(flow = 'generation') as resource_count,
        {{ mwh("sum(case when flow = 'generation' then energy_mwh else 0 end)") }} as output_mwh,
        {{ mwh("sum(case when flow = 'import' then energy_mwh else 0 end)") }} as import_mwh,
        {{ mwh("sum(case when flow = 'wsl' then energy_mwh else 0 end)") }} as wsl_mwh,
        {{ total_mwh('energy_mwh', "flow = 'colocated_load'") }} as colocated_mwh
    from flows
    group by operating_day, interval_number, ufe_zone
)

select
    *,
    {{ mwh('output_mwh + import_mwh - wsl_mwh - colocated_mwh') }} as generation_mwh
from totals
