-- R26. Every profile in use has the operating day.

with lacks as (
    select
        'load_profiles lacks ' as opening,
        operating_day,
        '. Load the backcasted load profiles of ERCOT' as closing,
        concat(profile_type, ' in ', weather_zone) as subject
    from {{ ref('int_read_groups') }}
    anti join {{ ref('int_profile_intervals') }} using (profile_type, weather_zone, operating_day)
)

{{ in_sentences('lacks') }}
