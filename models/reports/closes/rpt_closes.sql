-- R41. Every close there has been, with what it booked. One that was reopened no longer counts, and stays on record.
-- One row per close.

with booked as (
    select
        close_number,
        sum(change_usd) as booked_usd
    from {{ source('ledger', 'journals') }}
    group by close_number
)

select
    close_number,
    closes.accounting_month,
    closes.as_of_utc,
    closes.closed_at_utc,
    closes.code_version,
    cast(coalesce(booked.booked_usd, 0) as decimal(18, 2)) as booked_usd,
    reopenings.reopened_at_utc,
    reopenings.reason as reopened_because
from {{ source('ledger', 'closes') }} as closes
left join booked using (close_number)
left join {{ source('ledger', 'reopenings') }} as reopenings using (close_number)
