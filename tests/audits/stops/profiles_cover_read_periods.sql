-- R26. Every profile in use has each day of the reads that scale it.

with

-- A read of over ten years has a mistyped date. Its first ten years and its last day are enough to show that.
needed as (
    select
        periods.profile_type,
        periods.weather_zone,
        case
            when numbers.days_on = 3660 then periods.stop_date - 1
            else periods.start_date + cast(numbers.days_on as int)
        end as operating_day
    from {{ ref('int_read_period_profiles') }} as periods
    inner join range(0, 3661) as numbers (days_on) on periods.read_days > numbers.days_on
    where periods.profile_days < periods.read_days
),

lacks as (
    select
        'load_profiles lacks ' as opening,
        operating_day,
        ', within the periods of monthly reads. Load the backcasted load profiles of ERCOT' as closing,
        concat(profile_type, ' in ', weather_zone) as subject
    from needed
    anti join {{ ref('stg_load_profiles') }} using (profile_type, weather_zone, operating_day)
)

{{ in_sentences('lacks') }}
