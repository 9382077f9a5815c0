-- R40. All that has moved a day's cost: each run that became its latest, at its as-of time, and each arrival of prices
-- or fee rates, at its time of receipt. The first state is the first run, with what had arrived by then. A file that
-- was loaded after that run was published comes after it, however far back it is dated.
-- One row per event, of the days that have had more than one state.

with

-- A run that settles a day comes after the day's accruals, even if its cut-off was before the last of them.
runs as (
    select
        operating_day,
        day_rank,
        max(as_of_utc) over (partition by operating_day order by day_rank) as as_of_utc,
        max(published_at_utc) over (partition by operating_day order by day_rank) as published_at_utc
    from {{ ref('int_run_days') }}
    where has_been_latest
),

first_runs as (
    select
        operating_day,
        min(as_of_utc) as as_of_utc
    from runs
    group by operating_day
),

arrivals as (
    select
        operating_day,
        'prices' as table_name,
        received_at,
        file_id
    from {{ received(input_table('prices'), where=in_run()) }}

    union distinct

    select
        first_runs.operating_day,
        'admin_fee_rates' as table_name,
        rates.received_at,
        rates.file_id
    from {{ received(input_table('admin_fee_rates')) }} as rates
    inner join first_runs on rates.start_date <= first_runs.operating_day
),

events as (
    select
        operating_day,
        as_of_utc as changed_at_utc,
        published_at_utc as stored_at_utc,
        day_rank,
        cast(null as string) as table_name,
        cast(null as timestamp) as received_at,
        cast(null as int) as file_id
    from runs

    union all

    select
        operating_day,
        greatest(arrivals.received_at, first_runs.as_of_utc) as changed_at_utc,
        files.loaded_at as stored_at_utc,
        null as day_rank,
        table_name,
        arrivals.received_at,
        file_id
    from arrivals
    inner join first_runs using (operating_day)
    left join {{ source('ledger', 'files') }} as files using (file_id, table_name)
),

ordered as (
    select
        *,
        dense_rank() over (
            partition by operating_day order by changed_at_utc, stored_at_utc nulls first, day_rank nulls first
        ) as place
    from events
),

numbered as (
    select
        *,
        1 + greatest(0, place - min(case when day_rank is not null then place end) over (partition by operating_day))
            as state_number,
        max(place) over (partition by operating_day)
        > min(case when day_rank is not null then place end) over (partition by operating_day) as has_changed
    from ordered
)

select
    operating_day,
    cast(state_number as int) as state_number,
    changed_at_utc,
    day_rank,
    table_name,
    received_at,
    file_id
from numbered
where has_changed
