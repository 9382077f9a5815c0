-- NPRR271(2) and (3), R34. R-square of daily kWh against mean temperature, from the data that each test saw.
-- A flat load has none, where regr_r2 would give it 1.
-- One row per test and ESI ID that was registered in the summer.

with

versions as (
    select
        tests.test_number,
        records.esi_id,
        records.operating_day,
        records.kwh,
        records.received_at,
        records.is_deleted,
        records.version_id,
        -- A record may stand in one test and be displaced in the next, so each test numbers its own copy.
        -- The ID of a team's own row is a hash, which fills a bigint.
        10 * cast(records.record_id as decimal(20, 0)) + tests.test_number as record_id
    from {{ ref('int_summer_records') }} as records
    inner join {{ ref('int_weather_tests') }} as tests
        on records.summer_year = tests.summer_year and records.received_at < tests.received_before
),

loads as (
    select * from {{ current_versions('versions', ['test_number', 'esi_id', 'operating_day']) }}
),

points as (
    select
        summer_year,
        test_number,
        esi_id,
        days.is_de_energized,
        days.is_required,
        days.mean_temperature_f,
        case when days.is_required and days.mean_temperature_f is not null then cast(loads.kwh as double) end as kwh
    from {{ ref('int_summer_days') }} as days
    inner join {{ ref('int_weather_tests') }} using (summer_year)
    left join loads using (test_number, esi_id, operating_day)
)

select
    summer_year,
    test_number,
    esi_id,
    count(case when is_de_energized then 1 end) as de_energized_day_count,
    count(case when is_required then 1 end) as required_day_count,
    count(case when is_required and kwh is null then 1 end) as missing_day_count,
    case when min(kwh) < max(kwh) then round(regr_r2(kwh, mean_temperature_f), 9) end as r_square
from points
group by all
