-- NPRR271(5) and (8) to (10). The profile changes that the tests call for, and where each stands today.
-- A change is due 60 days after it first appears. A later test that agrees does not restart the count.

with

results as (
    select
        *,
        lag(case when requires_change then new_class end) over (partition by esi_id order by test_date) as asked_before
    from {{ ref('rpt_weather_responsiveness') }}
    where outcome = 'tested'
),

changes as (
    select * from results
    where requires_change and asked_before is distinct from new_class
),

overturned as (
    select
        changes.esi_id,
        changes.test_date
    from changes
    semi join results as later
        on
            changes.esi_id = later.esi_id
            and changes.test_date < later.test_date
            and changes.new_class != later.new_class
),

read_dates as (
    select
        changes.esi_id,
        changes.test_date,
        max(meter_reads.stop_date) as effective_date
    from changes
    inner join {{ ref('stg_meter_reads') }} as meter_reads
        on changes.esi_id = meter_reads.esi_id and changes.test_date >= meter_reads.stop_date
    group by changes.esi_id, changes.test_date
),

registered as (
    select * from {{ ref('int_tested_spans') }} as spans
    where {{ covers('spans', today()) }} and profile_type = 'BUSIDRRQ' and status != 'inactive'
)

select
    {{ today() }} as report_date,
    esi_id,
    coalesce(registered.tdsp, changes.tdsp) as tdsp,
    coalesce(registered.lse, changes.lse) as lse,
    changes.summer_year,
    changes.r_square,
    changes.profile_id,
    replace(changes.profile_id, concat('IDR_', changes.current_class), concat('IDR_', changes.new_class))
        as new_profile_id,
    read_dates.effective_date,
    test_date as reported_on,
    test_date + 60 as due_date,
    case
        when registered.weather_sensitivity = changes.new_class then 'completed'
        when overturned.esi_id is not null or registered.esi_id is null then 'lapsed'
        when {{ today() }} > test_date + 60 then 'overdue'
        else 'open'
    end as status
from changes
left join overturned using (esi_id, test_date)
left join read_dates using (esi_id, test_date)
left join registered using (esi_id)
