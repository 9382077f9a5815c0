-- Prices may be stored in a file for each day, so they are read only once.

{{ config(materialized='table') }}

with

price_versions as (
    select * from {{ received(source('inputs', 'prices'), where=in_run()) }}
),

days as (
    select * from {{ current_versions('price_versions', key=['settlement_point', 'operating_day']) }}
)

select
    operating_day,
    interval_number,
    settlement_point,
    price_usd_per_mwh
from {{ by_interval('days', 'price_usd_per_mwh') }}
