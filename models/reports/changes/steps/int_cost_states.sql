-- R40. The run and the fee rate of each state of a day. A state with no rate takes the first that came after it.
-- One row per day and state.

with

moments as (
    select
        operating_day,
        state_number,
        max(changed_at_utc) as changed_at_utc,
        max(max(day_rank)) over (partition by operating_day order by state_number) as day_rank
    from {{ ref('int_cost_events') }}
    group by operating_day, state_number
),

rate_versions as (
    {{ versions_by_state('admin_fee_rates', ['start_date'], ['stop_date', 'fee_usd_per_mwh']) }}
),

rates as (
    select
        periods.*,
        row_number() over (
            partition by periods.operating_day, periods.state_number order by {{ by_precedence('periods') }}
        ) as precedence
    from {{ current_versions('rate_versions', key=['operating_day', 'state_number', 'start_date']) }} as periods
    where {{ covers('periods', 'periods.operating_day') }}
),

in_effect as (
    select * from rates
    where precedence = 1
)

select
    operating_day,
    state_number,
    moments.changed_at_utc,
    runs.run_id,
    runs.scope,
    min_by(in_effect.fee_usd_per_mwh, case when in_effect.fee_usd_per_mwh is not null then state_number end) over (
        partition by operating_day order by state_number rows between current row and unbounded following
    ) as fee_usd_per_mwh
from moments
inner join {{ ref('int_run_days') }} as runs using (operating_day, day_rank)
left join in_effect using (operating_day, state_number)
