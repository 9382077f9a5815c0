-- NPRR1188's Protocols 11.1.6(4)(a), (b) and (d). The load behind the energy imbalance at the resource node:
-- what the grid supplied, with its share of its segment's losses and UFE, plus the co-located part, with none.
-- One row per point and interval that has this treatment and a settled ESI ID.

with

loads as (
    select
        operating_day,
        points.interval_number,
        points.point_id,
        points.grid_supplied_mwh,
        points.colocated_mwh,
        segments.segment_id
    from {{ ref('int_eps_storage_loads') }} as points
    inner join {{ ref('int_eps_premises') }} using (operating_day, esi_id)
    inner join {{ ref('int_segments') }} as segments using (operating_day, group_id)
    where points.treatment = 'grid_or_colocated' and segments.method = 'actual'
),

adjusted as (
    select
        loads.*,
        {{ pro_rata('settled.aml_mwh', 'loads.grid_supplied_mwh', 'settled.load_mwh') }} as grid_supplied_aml_mwh
    from {{ ref('int_segment_ufe') }} as settled
    inner join loads using (segment_id, interval_number)
)

select
    operating_day,
    interval_number,
    point_id,
    grid_supplied_aml_mwh,
    {{ mwh('grid_supplied_aml_mwh + colocated_mwh') }} as nodal_load_mwh
from adjusted
