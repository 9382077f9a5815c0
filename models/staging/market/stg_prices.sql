-- A table, as several models read it and it may be stored in a file for each day.

{{ config(materialized='table') }}

with days as (
    select * from {{ as_of(
        source('inputs', 'prices'), key=['settlement_point', 'operating_day'], where=in_run()
    ) }}
)

select
    operating_day,
    interval_number,
    settlement_point,
    price_usd_per_mwh
from {{ by_interval('days', 'price_usd_per_mwh') }}
