-- R39. Each interval's price, and whether it is only a load zone's plain one.
-- Prices may be stored in a file for each day, so they are read only once.

{{ config(materialized='quick_table') }}

with

price_versions as (
    select * from {{ received(input_table('prices'), where=in_run()) }}
),

days as (
    select * from {{ current_versions('price_versions', key=['settlement_point', 'operating_day']) }}
)

{{ interval_prices('days', key='operating_day') }}
