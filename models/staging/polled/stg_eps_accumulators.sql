-- R31. A `mixed` period that follows another, and gives no lead of its own, takes that one's. So it needs the
-- readings from `first_day`, on which the last period that started afresh did.

{% set in_order = 'partition by site_id order by start_date' %}

with

periods as (
    select
        *,
        injections = 'mixed'
        and opening_poi_lead_mwh is null
        and lag(injections) over ({{ in_order }}) = 'mixed'
        and coalesce(lag(stop_date) over ({{ in_order }}), start_date) >= start_date as carries_on
    from {{ as_of(input_table('eps_accumulators'), key=['site_id', 'start_date']) }}
),

chained as (
    select
        *,
        max(case when not coalesce(carries_on, false) then start_date end) over ({{ in_order }}) as first_day
    from periods
)

select
    site_id,
    start_date,
    stop_date,
    injections,
    opening_balance_mwh,
    received_at,
    first_day,
    coalesce(max(opening_poi_lead_mwh) over chain, 0) as first_poi_lead_mwh,
    max(coalesce(stop_date, date '9999-12-31')) over chain as needed_until
from chained
window chain as (partition by site_id, first_day)
