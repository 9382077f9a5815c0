-- R41. What a close would book: R40's change in each day since the close before. A day that is new to the books
-- changes from 0, and one whose runs have all been retired to 0. A row that did not move is left out.
-- One row per day, LSE, QSE and settlement point.

{{ config(materialized='quick_view') }}

with

changed_days as (
    select * from {{ ref('int_close_days') }}
    where priced_in_close is null
),

frozen as (
    select intervals.*
    from {{ source('ledger', 'closed_intervals') }} as intervals
    inner join changed_days
        on
            intervals.operating_day = changed_days.operating_day
            and intervals.close_number = changed_days.previously_priced_in_close
),

changes as (
    {{ cost_changes('frozen', ref('int_close_intervals'), key='operating_day') }}
)

select
    cast(date_trunc('month', operating_day) as date) as operating_month,
    operating_day,
    changes.lse,
    changes.qse,
    changes.settlement_point,
    changed_days.previous_run_id,
    changed_days.run_id,
    changed_days.previous_basis,
    changed_days.basis,
    {{ change_columns() }},
    {{ names_of('changes', ['lse', 'qse']) }}
from changes
inner join changed_days using (operating_day)
where
    changed_days.basis is distinct from changed_days.previous_basis
    or abs(volume_usd) + abs(ufe_usd) + abs(price_usd) + abs(fee_usd) is distinct from 0
