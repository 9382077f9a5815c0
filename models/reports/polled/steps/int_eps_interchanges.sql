-- Protocols 11.1.10(1)(b), R35. Each publication and each retirement of a run is an interchange of 867_03s. They are
-- numbered as they happened, so one that has been sent never changes. After each, some run is a day's latest, or none.
-- One row per interchange and day of its run.

with

runs as (
    select * from {{ ref('int_published_runs') }}
    where not coalesce(is_draft, false)
),

interchanges as (
    select
        runs.*,
        events.is_retirement,
        case when events.is_retirement then runs.retired_at else runs.published_at_utc end as made_at_utc
    from runs
    inner join (values (false), (true)) as events (is_retirement)
        on not events.is_retirement or runs.retired_at is not null
),

numbered as (
    select
        *,
        row_number() over (order by made_at_utc, run_number, is_retirement) as interchange_number
    from interchanges
),

lives as (
    select
        *,
        lead(interchange_number) over (partition by run_id order by is_retirement) as retired_in
    from numbered
),

ranked as (
    select
        numbered.interchange_number,
        numbered.run_id,
        numbered.is_retirement,
        numbered.made_at_utc,
        days.operating_day,
        lives.run_id as latest_run_id,
        row_number() over (
            partition by numbered.interchange_number, days.operating_day order by lives.run_order desc
        ) as recency
    from numbered
    inner join {{ reported('int_days') }} as days on days.operating_day between numbered.from_day and numbered.to_day
    left join lives
        on
            not lives.is_retirement
            and days.operating_day between lives.from_day and lives.to_day
            and numbered.interchange_number >= lives.interchange_number
            and (lives.retired_in is null or numbered.interchange_number < lives.retired_in)
)

select
    interchange_number,
    run_id,
    is_retirement,
    made_at_utc,
    operating_day,
    latest_run_id,
    lag(latest_run_id) over (partition by operating_day order by interchange_number) as earlier_run_id
from ranked
where recency = 1
