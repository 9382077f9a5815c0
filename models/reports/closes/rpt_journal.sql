-- R41. What each close booked, as it was stored then. Nothing here is worked out again, so nothing can move it.
-- One row per accounting month, day, LSE, QSE and settlement point.

select
    closes.accounting_month,
    journals.*
from {{ source('ledger', 'journals') }} as journals
inner join {{ ref('rpt_closes') }} as closes on journals.close_number = closes.close_number
where closes.reopened_at_utc is null
