-- Protocols 11.4.6.3. Shares a zone's UFE among the categories by weighted load:
--     UFE of a category = UFE * (f * L) / LUFE, where LUFE is the sum of f * L
-- f is the category's weight in 11.4.6.2, from int_ufe_weights.
-- One row per UFE zone, category and interval.

with

categories as (
    select
        operating_day,
        interval_number,
        ufe_zone,
        ufe_category,
        weights.weight,
        zones.ufe_mwh as zone_ufe_mwh,
        {{ mwh('coalesce(loads.load_mwh, 0)') }} as load_mwh,
        {{ summable('weights.weight * cast(coalesce(loads.load_mwh, 0) as double)') }} as weighted_mwh
    from {{ ref('int_zone_ufe') }} as zones
    inner join {{ ref('int_ufe_weights') }} as weights using (operating_day)
    left join {{ ref('int_category_loads') }} as loads using (operating_day, interval_number, ufe_zone, ufe_category)
),

totalled as (
    select
        *,
        sum(weighted_mwh) over (partition by operating_day, interval_number, ufe_zone) as zone_weighted_mwh
    from categories
)

select
    operating_day,
    interval_number,
    ufe_zone,
    ufe_category,
    weight,
    load_mwh,
    zone_weighted_mwh,
    {{ pro_rata('zone_ufe_mwh', 'weighted_mwh', 'zone_weighted_mwh') }} as ufe_mwh
from totalled
