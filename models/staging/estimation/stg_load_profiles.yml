version: 2

models:
  - name: stg_load_profiles
    description: Load profiles as of the run, in wide rows.
    config:
      meta:
        grain: [profile_type, weather_zone, operating_day]
