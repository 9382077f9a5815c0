-- Protocols 11.1.5(3). A compensation value should change at most once a year. A point's first value is no change.
-- One row per point and day of the run on which it changes less than 12 months after it last did.

with

periods as (
    select
        *,
        lag(compensation_pct) over (partition by point_id order by start_date) as previous_pct
    from {{ ref('stg_eps_compensation') }}
),

changes as (
    select
        point_id,
        start_date as operating_day,
        lag(start_date) over (partition by point_id order by start_date) as last_changed_on
    from periods
    where compensation_pct != previous_pct
)

select
    operating_day,
    changes.point_id,
    changes.last_changed_on
from changes
inner join {{ ref('int_days') }} as days using (operating_day)
where changes.last_changed_on > days.twelve_months_before
