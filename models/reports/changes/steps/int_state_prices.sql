-- R40. The prices of each state of a day. A state with no price for a settlement point takes the first that came
-- after it, so the arrival of a price is no change.
-- One row per state, interval and settlement point.

with

price_versions as (
    {{ versions_by_state(
        'prices', ['settlement_point', 'operating_day'], ['point_type', 'plain_intervals'] + interval_columns()
    ) }}
),

days as (
    select * from {{ current_versions('price_versions', key=['settlement_point', 'operating_day', 'state_number']) }}
),

prices as (
    {{ interval_prices('days', key='operating_day, state_number') }}
),

next_priced as (
    select
        states.operating_day,
        states.state_number,
        prices.settlement_point,
        min(prices.state_number) as priced_state_number
    from {{ ref('int_cost_states') }} as states
    inner join prices on states.operating_day = prices.operating_day and states.state_number <= prices.state_number
    where prices.interval_number = 1
    group by states.operating_day, states.state_number, prices.settlement_point
)

select
    next_priced.operating_day,
    next_priced.state_number,
    prices.interval_number,
    next_priced.settlement_point,
    prices.price_usd_per_mwh,
    prices.is_plain_price
from next_priced
inner join prices
    on
        next_priced.operating_day = prices.operating_day
        and next_priced.priced_state_number = prices.state_number
        and next_priced.settlement_point = prices.settlement_point
