"""Tells temperatures in Celsius from a cold spell in Fahrenheit."""

# In degrees F, what a day's highest temperature is not expected to fall below: in midwinter, and in April or October.
_COLDEST_DAYS = {
    "COAST": (18, 43),
    "SOUTH": (22, 43),
    "SCENT": (14, 38),
    "EAST": (10, 37),
    "NCENT": (8, 34),
    "WEST": (8, 25),
    "FWEST": (8, 24),
    "NORTH": (5, 24),
}
_HOTTEST_CELSIUS = 45
# A cold spell eases, so each of its days raises the bar.
_DEGREES_A_DAY = 2

# A warning for each file. {rows} stands for the new rows of `temperatures`.
CELSIUS = f"""
    with spells as (
        select file_id, weather_zone, min(operating_day) as first_day, max(operating_day) as last_day,
            max(temperature_f) as highest, count(*) as hours
        from {{rows}}
        group by file_id, weather_zone, grouping sets ((operating_day), (date_trunc('month', operating_day)))
    ), zones as (
        select zone[1] as weather_zone, zone[2][1] as winter, zone[2][2] as mild
        from unnest({list(_COLDEST_DAYS.items())}) as listed (zone)
    )
    select file_id, concat(arg_min(
        concat(weather_zone, ' is never above ', highest::double, ' degrees on ', first_day,
            ' to ' || nullif(last_day, first_day)), (first_day, -hours, weather_zone)),
        ', which is too cold for the season. If these are Celsius, withdraw the file and convert them to Fahrenheit')
    from spells join zones using (weather_zone)
    where highest <= {_HOTTEST_CELSIUS} and (month(first_day) between 5 and 9 or hours >= 23
        and highest < {_DEGREES_A_DAY} * hours / 24
            + case when month(first_day) in (4, 10) then mild when month(first_day) in (3, 11) then (winter + mild) / 2
                else winter end)
    group by file_id"""
