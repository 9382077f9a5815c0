-- NPRR271(2)(a). Every version of the tested premises' daily kWh from June to September. ERCOT reads a polled
-- meter itself, so its kWh at the day's latest run counts as received when the day ended, reported or not.
-- One row per record.

with

polled as (
    select * from {{ ref('int_eps_daily_kwh') }}
    semi join {{ ref('int_tested_spans') }} using (esi_id)
    where channel = 'load' and {{ in_summer('operating_day') }}
),

ranked as (
    select
        polled.*,
        runs.run_id as covering_run_id,
        dense_rank() over (partition by polled.operating_day order by runs.run_order desc) as recency
    from polled
    inner join {{ ref('int_published_runs') }} as runs on polled.operating_day between runs.from_day and runs.to_day
    where runs.is_counted
),

records as (
    select
        *,
        false as is_polled
    from {{ ref('int_summer_usage') }}

    union all

    select
        esi_id,
        operating_day,
        kwh,
        {{ midnight_utc('operating_day + 1') }} as received_at,
        false as is_deleted,
        null as version_id,
        -row_number() over (order by esi_id, operating_day) as record_id,
        true as is_polled
    from ranked
    where recency = 1 and run_id = covering_run_id
)

select
    *,
    cast(year(operating_day) as int) as summer_year
from records
