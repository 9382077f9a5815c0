from datetime import date, timedelta
from decimal import Decimal

import pytest

from commands import in_process
from ercot_das.settlement.proxy_days import WeatherDay, is_eligible, rank_candidates

TODAY = date(2024, 7, 10)


def weather(days_ago, peak="90.1", peak_hour=15, is_business_day=True, **changed):
    """70 F but for the peak and for hours changed by name: `h3=1` makes hour 3 a degree warmer."""
    hours = [Decimal(70) + Decimal(str(changed.get(f"h{hour}", 0))) for hour in range(24)]
    hours[peak_hour] = Decimal(peak)
    return WeatherDay(TODAY - timedelta(days=days_ago), is_business_day, tuple(hours))


TARGET = weather(0)


@pytest.mark.parametrize(
    ("candidate", "eligible"),
    [
        (weather(1), True),
        (weather(365), True),
        (weather(366), False),
        (weather(0), False),
        (weather(-1), False),
        (weather(1, is_business_day=False), False),
        (weather(1, peak="85.1"), True),
        (weather(1, peak="95.1"), True),
        (weather(1, peak="95.2"), False),
        (weather(1, peak_hour=13), True),
        (weather(1, peak_hour=17), True),
        (weather(1, peak_hour=18), False),
        (weather(1, h12="20.1"), False),  # it first reaches its peak three hours early
    ],
)
def test_the_limits_include_their_bounds(candidate, eligible):
    assert is_eligible(candidate, TARGET) == eligible


def test_magnitude_outweighs_shape_and_equal_sums_share_a_rank():
    spike = weather(1, h3=2)  # 4; and 4 + 4
    plateau = weather(2, h3=1, h4=1, h5=1, h6=1)  # 4; and 1 + 1
    long_plateau = weather(3, h0=1, h1=1, h2=1, h3=1, h4=1)  # 5; and 1
    blip = weather(4, h3="1.5")  # 2.25; and 2.25 + 2.25

    ranked = rank_candidates(TARGET, [spike, plateau, long_plateau, blip])

    assert ranked == [
        (blip.day, 2.25, 4.5, 1, 3, 16),
        (plateau.day, 4, 2, 2, 2, 20),
        (spike.day, 4, 8, 2, 4, 26),
        (long_plateau.day, 5, 1, 4, 1, 31),
    ]


def test_sums_that_floats_would_split_tie_and_the_recent_day_wins():
    # In floats, (70.3 - 70)^2 + (70.4 - 70)^2 is not (70.5 - 70)^2.
    older, newer = weather(9, h3="0.5"), weather(2, h3="0.3", h7="0.4")

    ranked = rank_candidates(TARGET, [older, newer])

    assert [(day.proxy_day, day.score) for day in ranked] == [(newer.day, 10), (older.day, 10)]


def test_equal_scores_go_to_the_smaller_magnitude():
    # Ranks (1, 8) and (4, 1) both score 31.
    sharp = weather(20, h3=2)  # 4; and 8
    smooth = weather(1, **{f"h{hour}": 1 for hour in range(7)})  # 7; and 1
    between = [weather(2 + n, **{f"h{hour}": 1 for hour in range(1, 6)}) for n in range(2)]  # 5; and 2
    worse = [weather(5 + n, **{f"h{hour}": 1 for hour in range(1, 10)}) for n in range(4)]  # 9; and 2

    ranked = rank_candidates(TARGET, [smooth, sharp, *between, *worse])

    assert [(day.proxy_day, day.score) for day in ranked[2:4]] == [(sharp.day, 31), (smooth.day, 31)]


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        ([], 2, "Give either --workspace or --project-dir"),
        (["--project-dir", "missing"], 1, "missing is not a dbt project"),
        (["--project-dir", "."], 1, "Add it to packages.yml and run `dbt deps`"),
    ],
)
def test_the_command_says_where_it_cannot_find_temperatures(tmp_path, arguments, status, words):
    (tmp_path / "dbt_project.yml").write_text("name: team")

    done = in_process("proxy-days", "--from", "2024-07-10", "--to", "2024-07-10", *arguments, cwd=tmp_path)

    assert (done.returncode, words in done.stdout) == (status, True), done.stdout
