-- NPRR271(3) and (6) to (8), R34. Each BUSIDRRQ premise's class at each test. It is tested again only while
-- every test of that summer found some data missing, and none found it out of service.

with

premises as (
    select
        tests.*,
        spans.*,
        spans.status = 'active' and {{ covers('spans', 'tests.test_date') }} as is_active,
        row_number() over (partition by tests.test_date, spans.esi_id order by spans.start_date desc) as recency
    from {{ ref('int_weather_tests') }} as tests
    inner join {{ ref('int_tested_spans') }} as spans
        on
            tests.test_date >= spans.start_date
            and (spans.stop_date is null or year(spans.stop_date) >= tests.summer_year)
),

judged as (
    select
        summer_year,
        test_number,
        esi_id,
        premises.test_date,
        premises.tdsp,
        premises.lse,
        premises.profile_id,
        premises.weather_sensitivity as current_class,
        coalesce(fits.de_energized_day_count, 0) as de_energized_day_count,
        coalesce(fits.required_day_count, 0) as required_day_count,
        coalesce(fits.missing_day_count, 0) as missing_day_count,
        fits.r_square,
        case
            when not premises.is_active then 'not_active'
            when 2 * fits.de_energized_day_count >= 122 then 'de_energized'
            when 2 * fits.missing_day_count < fits.required_day_count then 'tested'
            else 'data_missing'
        end as outcome
    from premises
    left join {{ ref('int_weather_fits') }} as fits using (summer_year, test_number, esi_id)
    where premises.recency = 1 and premises.profile_type = 'BUSIDRRQ'
),

classed as (
    select
        *,
        case when outcome != 'tested' then current_class when r_square >= 0.6 then 'WS' else 'NWS' end as new_class,
        count(case when missing_day_count > 0 and outcome in ('tested', 'data_missing') then 1 end) over (
            partition by summer_year, esi_id order by test_number rows between unbounded preceding and 1 preceding
        ) as retests_earned
    from judged
)

select
    summer_year,
    test_date,
    test_number > 0 as is_retest,
    esi_id,
    tdsp,
    lse,
    profile_id,
    de_energized_day_count,
    required_day_count,
    missing_day_count,
    r_square,
    outcome,
    current_class,
    new_class,
    new_class != current_class as requires_change
from classed
where retests_earned = test_number
