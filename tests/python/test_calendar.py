"""R15 and R35 over the years in which a holiday falls on each day of the week. ERCOT's dates here are invented."""

from datetime import date, timedelta

import pytest

from ercot_das.engine.dbt import open_dbt
from ercot_das.engine.lineage import needed_for
from ercot_das.engine.options import Engine
from ercot_das.workspace.folder import Workspace
from scenario import Marts, Scenario

MODELS = ["int_deadlines", "int_calendar", "int_weather_hours"]
DATES = "initial_day final_day true_up_day last_day_for_final last_dispute_day last_true_up_dispute_day last_adr_day"


@pytest.fixture(scope="module")
def calendar(tmp_path_factory):
    market, folder = Scenario(), tmp_path_factory.mktemp("calendar")
    market.weather("2026-07-03", [90] * 24)
    market.add("holidays", holiday_date="2027-07-04")
    for day, run_type, posted, last in [
        ("2026-01-06", "initial", "2026-01-17", None),
        ("2026-01-06", "true_up", "2026-08-01", None),
        ("2026-01-08", "initial", "2026-01-13", "2026-01-28"),
        ("2026-01-09", "initial", "2026-01-14", "2026-06-08"),
        ("2026-01-07", "final", "2026-03-04", "2026-06-01"),
        ("2026-01-07", "true_up", "2026-07-06", "2026-07-21"),
    ]:
        market.add(
            "statement_dates",
            operating_day=day,
            run_type=run_type,
            statement_day=posted,
            last_dispute_day=last,
        )
    variables = {"from_day": "2021-01-01", "to_day": "2027-12-31", "today": "2026-01-14"}
    with Workspace.locked(market.load(folder)) as workspace, open_dbt(workspace, folder, Engine()) as dbt:
        dbt.export(needed_for(dbt.nodes, MODELS, ()), variables, MODELS, folder / "built")
    return Marts(folder / "built")


def deadlines(calendar, day, suffix=""):
    columns = ", ".join(name + suffix for name in DATES.split())
    return " ".join(*calendar.rows(f"select {columns} from int_deadlines where operating_day = '{day}'"))


def test_a_holiday_at_a_weekend_is_observed_unless_the_year_has_its_own_list(calendar):
    observed = calendar.rows("""select operating_day from int_calendar
        where year(operating_day) > 2020 and isodow(operating_day) <= 5
            and not (is_business_day or is_holiday) order by 1""")
    assert [day for (day,) in observed] == [
        *("2021-07-05", "2021-12-23", "2021-12-31"),
        *("2022-12-23", "2022-12-26", "2023-01-02", "2023-12-26", "2026-07-03"),
    ]


def test_for_proxy_days_it_stays_a_weekday(calendar):
    assert calendar.rows("select distinct operating_day, is_weekday from int_weather_hours") == [
        ("2026-07-03", True)
    ]
    assert calendar.rows("select proxy_weekday from int_calendar where operating_day = '2026-07-03'") == [
        (5,)
    ]


def test_deadlines_skip_an_observed_holiday(calendar):
    """The true-up of 5 January is on Monday 6 July. Before it come 2 days of July, and 19 of June from the 4th."""
    assert deadlines(calendar, "2026-01-05") == (
        "2026-01-12 2026-03-02 2026-07-06 2026-02-03 2026-06-04 2026-07-20 2026-08-20"
    )
    assert set(deadlines(calendar, "2026-01-05", "_source").split()) == {"protocols"}


def test_an_initial_is_on_the_first_business_day_that_is_five_days_and_three_business_days_later(calendar):
    business = [
        date.fromisoformat(day)
        for (day,) in calendar.rows(
            "select operating_day from int_calendar where is_business_day and year(operating_day) >= 2025 order by 1"
        )
    ]
    found = dict(
        calendar.rows("select operating_day, initial_day from int_deadlines where year(operating_day) = 2025")
    )
    assert found["2025-11-26"] == "2025-12-03"
    for text, initial in found.items():
        day = date.fromisoformat(text)
        later = [one for one in business if one > day][2:]
        assert initial == str(next(one for one in later if one >= day + timedelta(5)))


def test_the_last_day_for_the_final_is_never_after_ercots_last_to_dispute_the_initial(calendar):
    """Fifteen Business Days after the 14th, without the 19th, end on 5 February."""
    assert [deadlines(calendar, f"2026-01-0{day}").split()[3:5] for day in (8, 9)] == [
        ["2026-01-28", "2026-01-28"],
        ["2026-02-05", "2026-06-08"],
    ]


def test_ercots_dates_win_and_the_others_are_counted_from_them(calendar):
    """Both of 6 January's are Saturdays. The 19th is a holiday, so the first day after the initial is the 20th.

    The last 21 Business Days of July begin on the 2nd, without the 3rd.
    """
    assert deadlines(calendar, "2026-01-06") == (
        "2026-01-17 2026-03-02 2026-08-01 2026-02-09 2026-07-02 2026-08-14 2026-09-15"
    )
    assert deadlines(calendar, "2026-01-06", "_source").split() == [
        *("ercot_calendar", "protocols", "ercot_calendar"),
        *["counted_from_calendar"] * 4,
    ]
    assert deadlines(calendar, "2026-01-07").split()[4:6] == ["2026-06-01", "2026-07-21"]
    assert deadlines(calendar, "2026-01-07", "_source").split()[3:6] == ["protocols", *["ercot_calendar"] * 2]
    assert calendar.rows("""select next_run_type, next_run_day, next_run_day_source from int_deadlines
        where operating_day = '2026-01-06'""") == [("initial", "2026-01-17", "ercot_calendar")]
