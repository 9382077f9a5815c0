-- Protocols 11.4.6.2. The weight of each UFE category, unless `ufe_weights` changes it for the day.
-- One row per day and category.

with

built_in as (
    select
        weights.ufe_category,
        weights.weight
    from (values ('TNOIE', 0.0), ('TR', 0.1), ('IDR', 0.5), ('PR', 1.0)) as weights (ufe_category, weight)
),

changed as (
    select * from {{ in_effect(ref('stg_ufe_weights'), ['ufe_category'], ref('int_days')) }}
)

select
    operating_day,
    ufe_category,
    coalesce(changed.weight, cast(built_in.weight as double)) as weight
from {{ ref('int_days') }}
cross join built_in
left join changed using (operating_day, ufe_category)
