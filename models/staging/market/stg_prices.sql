-- R39. Each interval's price, and whether it is only a load zone's plain one. The loader has ranked a day that has a
-- type. A table that no loader has seen may give the energy-weighted price under the zone's name with _EW.
-- Prices may be stored in a file for each day, so they are read only once.

{{ config(materialized='quick_table') }}

{% set plain_types = "('" ~ var('plain_price_types') | join("', '") ~ "')" %}

with

price_versions as (
    select * from {{ received(input_table('prices'), where=in_run()) }}
),

days as (
    select * from {{ current_versions('price_versions', key=['settlement_point', 'operating_day']) }}
),

names as (
    select
        operating_day,
        settlement_point,
        settlement_point as priced_point,
        case when point_type not in {{ plain_types }} then 1 else 3 end as preference
    from days

    union all

    select
        operating_day,
        settlement_point,
        substr(settlement_point, 1, length(settlement_point) - 3) as priced_point,
        2 as preference
    from days
    where regexp_extract(settlement_point, '{{ var("weighted_price_name") }}', 0) != ''
),

chosen as (
    select
        operating_day,
        priced_point,
        min_by(settlement_point, preference) as settlement_point
    from names
    group by operating_day, priced_point
)

select
    operating_day,
    prices.interval_number,
    chosen.priced_point as settlement_point,
    prices.price_usd_per_mwh,
    coalesce(prices.point_type in {{ plain_types }}, false)
    or instr(concat(' ', coalesce(prices.plain_intervals, ''), ' '), concat(' ', prices.interval_number, ' ')) > 0
        as is_plain_price
from {{ by_interval('days', 'price_usd_per_mwh') }} as prices
inner join chosen using (operating_day, settlement_point)
