-- NPRR271(5) and (8) to (10). The profile changes that the tests call for, and where each stands today.
-- A change is due 60 days after it first appears. A later test that agrees does not restart the count,
-- unless the change was made in between, and has been undone.

with

classes as (
    select * from {{ ref('int_tested_spans') }}
    where profile_type = 'BUSIDRRQ' and status != 'inactive'
),

results as (
    select
        *,
        lag(case when requires_change then new_class end) over (partition by esi_id order by test_date) as asked_before,
        lag(test_date) over (partition by esi_id order by test_date) as tested_before
    from {{ ref('rpt_weather_responsiveness') }}
    where outcome = 'tested'
),

changes as (
    select
        results.*,
        lead(results.test_date) over (partition by results.esi_id order by results.test_date) as next_asked_on
    from results
    where
        results.requires_change
        and (
            results.asked_before is distinct from results.new_class
            or exists (
                select 1 from classes
                where
                    classes.esi_id = results.esi_id
                    and classes.weather_sensitivity = results.new_class
                    and classes.start_date between results.tested_before and results.test_date
            )
        )
),

completed as (
    select
        changes.esi_id,
        changes.test_date
    from changes
    semi join classes
        on
            changes.esi_id = classes.esi_id
            and changes.new_class = classes.weather_sensitivity
            and classes.start_date between changes.test_date and coalesce(changes.next_asked_on, {{ today() }})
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
    inner join {{ reported('stg_meter_reads') }} as meter_reads
        on changes.esi_id = meter_reads.esi_id and changes.test_date >= meter_reads.stop_date
    group by changes.esi_id, changes.test_date
),

registered as (
    select * from classes
    where {{ covers('classes', today()) }}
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
        when completed.esi_id is not null then 'completed'
        when overturned.esi_id is not null or registered.esi_id is null then 'lapsed'
        when {{ today() }} > test_date + 60 then 'overdue'
        else 'open'
    end as status
from changes
left join completed using (esi_id, test_date)
left join overturned using (esi_id, test_date)
left join read_dates using (esi_id, test_date)
left join registered using (esi_id)
