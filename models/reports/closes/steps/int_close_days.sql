-- R41. The run that each day would be closed at, and whether the day has changed since the last close: by its run, a
-- price or the fee's rate. Only those days are priced again, so a close does not open the runs of past years.
-- One row per day that has a run, or had one at the last close.

{{ config(materialized='quick_view') }}

with

last_close as (
    select max(closes.close_number) as close_number
    from {{ source('ledger', 'closes') }} as closes -- noqa: AL05
    anti join {{ source('ledger', 'reopenings') }} using (close_number)
),

closed as (
    select
        operating_day,
        run_id,
        run_published_at_utc,
        basis,
        coalesce(priced_in_close, close_number) as priced_in_close
    from {{ source('ledger', 'closed_days') }}
    semi join last_close using (close_number)
    where run_id is not null
),

frozen_prices as (
    select distinct
        frozen.operating_day,
        frozen.interval_number,
        frozen.settlement_point,
        frozen.price_usd_per_mwh,
        frozen.fee_usd_per_mwh
    from {{ source('ledger', 'closed_intervals') }} as frozen
    inner join closed on frozen.operating_day = closed.operating_day and frozen.close_number = closed.priced_in_close
),

repriced as (
    select distinct operating_day
    from frozen_prices as frozen
    left join {{ reported('stg_prices') }} as prices using (operating_day, interval_number, settlement_point)
    left join {{ in_effect(reported('stg_admin_fee_rates'), [], reported('int_days')) }} as rates using (operating_day)
    where
        frozen.price_usd_per_mwh is distinct from prices.price_usd_per_mwh
        or frozen.fee_usd_per_mwh is distinct from rates.fee_usd_per_mwh
),

latest_runs as (
    select
        *,
        {{ cost_basis('runs') }} as basis
    from {{ ref('int_run_days') }} as runs
    where runs.is_latest
)

select
    operating_day,
    latest_runs.run_id,
    latest_runs.run_type,
    latest_runs.as_of_utc as run_as_of_utc,
    latest_runs.published_at_utc as run_published_at_utc,
    latest_runs.basis,
    case
        -- A removed run's ID may be given out again.
        when
            latest_runs.run_id = closed.run_id
            and latest_runs.published_at_utc = closed.run_published_at_utc
            and operating_day not in (select repriced.operating_day from repriced)
            then closed.priced_in_close
    end as priced_in_close,
    closed.run_id as previous_run_id,
    closed.basis as previous_basis,
    closed.priced_in_close as previously_priced_in_close
from latest_runs
full join closed using (operating_day)
