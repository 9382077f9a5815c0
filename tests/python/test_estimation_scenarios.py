"""Estimates around the changes of the clocks and a holiday, in `losses_only` scope."""

import pytest

from scenario import INTERVAL_HOME, MONTHLY_HOME, PLANT, Scenario, esi, settle

AUTUMN = "2024-11-03"
SPRING = "2024-03-10"
MONDAY = "2024-11-04"
GAPPY = "2024-11-05"
SUNDAY = "2024-11-10"
PLAIN_DAY = list(range(50, 66)) + list(range(64, 56, -1))


def positions(first, last):
    return list(range(first, last + 1))


@pytest.fixture(scope="module")
def marts(tmp_path_factory):
    market = Scenario()
    market.losses(AUTUMN, SUNDAY)
    market.profile("2024-10-01", SUNDAY, 0.5)
    market.profile("2024-11-02", MONDAY, 0.5, profile_type="RESLOWD")
    market.represented(*(f"L{number}" for number in range(1, 13)))

    def premise(number, day, **changes):
        market.premise(number, day, lse=f"L{number}", **changes)

    # Each interval of these proxies holds its own position, in kWh.
    for number, day, proxy_day, length in [
        (1, AUTUMN, "2024-10-27", 96),
        (2, AUTUMN, "2023-11-05", 100),
        (3, AUTUMN, SPRING, 92),
        (4, SUNDAY, AUTUMN, 100),
        (5, SUNDAY, "2024-09-02", 96),
    ]:
        premise(number, day, profile_id=PLANT)
        market.usage(number, proxy_day, positions(1, length))

    # The warmer the day, the worse its rank. The Saturday is a perfect match of the wrong type.
    for day, warmer_f in [
        (MONDAY, 0),
        ("2024-10-22", 1),
        ("2024-10-23", 2),
        ("2024-10-24", 3),
        ("2024-10-25", 4),
    ]:
        market.weather(day, [value + warmer_f for value in PLAIN_DAY])
    market.weather("2024-10-26", PLAIN_DAY)
    for number, days_with_data in [(6, [22, 23, 28]), (7, [24, 25, 28]), (8, [25, 26, 28])]:
        premise(number, MONDAY)
        for day in days_with_data:
            market.usage(number, f"2024-10-{day}", day)
    market.usage(6, MONDAY, 2, channel="generation")
    market.usage(7, "2024-10-22", 2, channel="generation")

    market.weather(GAPPY, PLAIN_DAY[:23])
    premise(9, GAPPY)
    market.usage(9, "2024-10-22", 22)

    market.premise(10, "2024-01-01", "2024-10-20", profile_id=MONTHLY_HOME)
    premise(10, MONDAY, profile_id=INTERVAL_HOME)
    premise(11, MONDAY)
    for number in (10, 11):
        market.read(number, "2024-10-10", "2024-10-20", 1440)

    premise(12, AUTUMN, profile_id="RESLOWD_COAST_NIDR_NWS_NOTOU")
    market.read(12, AUTUMN, MONDAY, 1000, generation_kwh=624)
    market.usage(12, AUTUMN, 99)

    return settle(market.load(tmp_path_factory.mktemp("estimation")), AUTUMN, SUNDAY, scope="losses_only")


def kwh(marts, number):
    query = f"select 1000 * load_mwh from fct_load_segment_intervals where lse = 'L{number}' order by interval_number"
    return [value for (value,) in marts.rows(query)]


def estimate(marts, number):
    return marts.rows(f"select method, proxy_day from fct_esi_id_estimates where esi_id = '{esi(number)}'")


def test_an_autumn_day_takes_the_second_hour_twice(marts):
    assert kwh(marts, 1) == positions(1, 8) + positions(5, 96)


def test_a_proxy_of_the_same_length_is_copied_by_position(marts):
    assert kwh(marts, 2) == positions(1, 100)


def test_a_spring_proxy_gives_the_second_hour_again_for_the_one_it_lacks(marts):
    assert kwh(marts, 3) == positions(1, 8) + positions(5, 8) * 2 + positions(9, 92)


def test_an_autumn_proxy_gives_the_first_pass_of_its_repeated_hour(marts):
    assert kwh(marts, 4) == positions(1, 8) + positions(13, 100)


def test_labor_day_stands_in_for_a_sunday(marts):
    assert estimate(marts, 5) == [("nws_proxy", "2024-09-02")]


def test_the_three_closest_days_of_the_same_type_are_the_proxy_days(marts):
    assert marts.rows("select operating_day, proxy_rank, proxy_day from rpt_proxy_days order by all") == [
        (MONDAY, 1, "2024-10-22"),
        (MONDAY, 2, "2024-10-23"),
        (MONDAY, 3, "2024-10-24"),
    ]


def test_a_premise_falls_through_the_ranks_to_its_weekday(marts):
    assert estimate(marts, 6) == [("ws_proxy", "2024-10-22")]
    assert estimate(marts, 7) == [("ws_proxy", "2024-10-24")]
    assert estimate(marts, 8) == [("nws_proxy", "2024-10-28")]


def test_only_the_days_own_exports_are_taken_off_an_estimate(marts):
    assert kwh(marts, 6) == [22 - 2] * 96
    assert kwh(marts, 7) == [24] * 96


def test_a_day_that_lacks_an_hour_has_no_proxy_days_and_is_reported(marts):
    assert estimate(marts, 9) == [("nws_proxy", "2024-10-22")]
    assert marts.rows(f"select kind, subject from rpt_exceptions where operating_day = '{GAPPY}'") == [
        ("incomplete_weather", "COAST")
    ]


def test_only_a_lately_converted_meter_is_scaled_by_its_read(marts):
    # 1440 kWh over ten days of 48 is three times the profile.
    assert (estimate(marts, 10), kwh(marts, 10)) == ([("scaled_profile", None)], [1.5] * 96)
    assert (estimate(marts, 11), kwh(marts, 11)) == ([("default_profile", None)], [0.5] * 96)


def test_wind_exports_follow_the_clock_on_the_autumn_day(marts):
    # 10 kWh an interval, less 624 x 0.65 / 48 from 08:00 to 20:00 and 624 x 0.35 / 52 otherwise.
    assert kwh(marts, 12) == [5.8] * 36 + [1.55] * 48 + [5.8] * 16


def test_the_two_autumn_hours_start_an_hour_apart(marts):
    assert marts.rows(
        "select interval_start_utc from fct_lse_intervals where lse = 'L1' and interval_number in (5, 9) order by 1"
    ) == [("2024-11-03 06:00:00",), ("2024-11-03 07:00:00",)]


def test_losses_only_leaves_ufe_null_and_publishes_its_marts_empty(marts):
    assert marts.rows("select distinct ufe_mwh, aml_mwh from fct_load_segment_intervals") == [(None, None)]
    assert marts.rows("select distinct ufe_mwh, aml_mwh, load_ratio_share from fct_lse_intervals") == [
        (None,) * 3
    ]
    assert marts.rows("select run_id, interval_start_utc, unallocated_mwh from fct_ufe_intervals") == []
    assert marts.rows("select run_id, ufe_category, weight from fct_ufe_category_intervals") == []
