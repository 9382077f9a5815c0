-- R40. Each change in a day's cost, from one state to the next, split interval by interval:
--     volume = (NLAL1 - NLAL0) x P0    ufe = (UFE1 - UFE0) x P0    price = E1 x (P1 - P0)    fee = fee1 - fee0
-- A new run always has a row. A price or a rate has one only where it moved the cost.
-- One row per day, change, LSE, QSE and settlement point.

{{ config(materialized='table_in_a_workspace') }}

{% set states = ref('int_cost_states') %}

with

steps as (
    select
        earlier.operating_day,
        earlier.state_number as change_number,
        later.changed_at_utc,
        earlier.run_id as previous_run_id,
        later.run_id,
        {{ cost_basis('earlier') }} as previous_basis,
        {{ cost_basis('later') }} as basis
    from {{ states }} as earlier
    inner join {{ states }} as later
        on earlier.operating_day = later.operating_day and earlier.state_number + 1 = later.state_number
),

costs as (
    {{ state_costs(
        states, 'select operating_day from ' ~ states, ref('int_state_prices'), 'operating_day, state_number'
    ) }}
),

changes as (
    {{ cost_changes(
        '(select *, state_number as change_number from costs)',
        '(select *, state_number - 1 as change_number from costs where state_number > 1)',
        key='operating_day, change_number'
    ) }}
)

select
    steps.run_id,
    operating_day,
    change_number,
    changes.lse,
    changes.qse,
    changes.settlement_point,
    steps.changed_at_utc,
    case
        when steps.run_id != steps.previous_run_id then 'run'
        when changes.price_usd = 0 and coalesce(changes.fee_usd != 0, true) then 'fee_rate'
        else 'price'
    end as changed_by,
    steps.previous_run_id,
    steps.previous_basis,
    steps.basis,
    {{ change_columns() }},
    {{ names_of('changes', ['lse', 'qse']) }}
from changes
inner join steps using (operating_day, change_number)
where
    steps.run_id != steps.previous_run_id
    or changes.price_usd != 0
    or changes.fee_usd != 0
    or (changes.previous_usd is not null and changes.current_usd is null)
