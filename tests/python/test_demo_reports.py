"""The demo fills the postings and analyses, and they find what was planted in it."""

import shutil
from statistics import correlation

import pytest

from commands import in_process
from ercot_das.demo.report_data import UNREGISTERED_ESI_ID
from ercot_das.demo.watched import DE_ENERGIZED, ESTIMATED, SPIKE, ZERO
from ercot_das.sql import literal
from scenario import Marts, esi


@pytest.fixture(scope="module")
def reports(demo):
    return Marts(demo / "reports")


def test_every_report_has_rows_but_those_of_closes_and_of_the_summer_peaks(reports):
    empty = [
        name for name in reports.names if name.startswith("rpt_") and not reports.rows(f"from {name} limit 1")
    ]

    assert empty == ["rpt_closes", "rpt_four_cp", "rpt_journal"]


def test_the_watch_list_finds_the_four_shops(reports):
    """A shop's usual day is 96 kWh. The spike is 25 times that, and the estimated week has the long day."""
    assert reports.rows(
        f"select esi_id, kind, day_count, mwh_at_stake from rpt_premise_watch where esi_id >= '{ZERO}' order by 1"
    ) == [
        (ZERO, "zero_usage", 3, 0.288),
        (SPIKE, "spike", 1, 2.304),
        (ESTIMATED, "long_estimate", 7, 0.676),
        (DE_ENERGIZED, "usage_while_de_energized", 2, 0.192),
    ]


def test_the_weather_test_finds_the_two_premises_in_the_wrong_class(reports):
    first_four = f"esi_id between '{esi(1)}' and '{esi(4)}'"

    assert reports.rows(
        f"select esi_id, test_date, outcome, new_class from rpt_weather_responsiveness where {first_four} order by all"
    ) == [
        (esi(1), "2024-11-15", "tested", "WS"),
        (esi(2), "2024-11-15", "tested", "NWS"),
        (esi(3), "2024-11-15", "data_missing", "WS"),
        (esi(3), "2024-12-01", "tested", "WS"),
        (esi(4), "2024-11-15", "tested", "NWS"),
    ]
    assert reports.rows(
        f"select esi_id, due_date, status from rpt_weather_class_changes where {first_four} order by 1"
    ) == [
        (esi(1), "2025-01-14", "open"),
        (esi(2), "2025-01-14", "open"),
    ]


def test_r_square_is_that_of_the_business_days_load_and_midrange(demo, reports):
    inputs = demo / "invented" / "inputs"
    [(zone, r_square)] = reports.rows(
        f"select split_part(profile_id, '_', 2), r_square from rpt_weather_responsiveness where esi_id = '{esi(1)}'"
    )
    usage = reports.db.read_parquet(str(inputs / "interval_usage_summer.parquet")).filter(
        f"esi_id = '{esi(1)}'"
    )
    hours = reports.db.read_csv(str(inputs / "temperatures.csv")).filter(f"weather_zone = '{zone}'")
    temperatures = dict(hours.aggregate("operating_day, list(temperature_f)").fetchall())
    points = [
        (96 * float(kwh), (max(temperatures[day]) + min(temperatures[day])) / 2)
        for day, kwh in usage.project("operating_day, int001").fetchall()
        if day.weekday() < 5 and str(day) not in ("2024-07-04", "2024-09-02")
    ]

    assert len(points) == 84
    assert r_square == pytest.approx(correlation(*zip(*points, strict=True)) ** 2, abs=1e-8)


def test_the_two_new_meters_have_the_wrong_class(reports):
    assert reports.rows("select esi_id, default_class from rpt_wrong_default_classes order by 1") == [
        (str(UNREGISTERED_ESI_ID + 1), "NWS"),
        (str(UNREGISTERED_ESI_ID + 2), "WS"),
    ]


def test_only_premises_that_never_sent_an_interval_are_missing_consumption(demo, reports):
    usage = f"read_parquet({literal(demo / 'invented' / 'inputs' / 'interval_usage_*.parquet')}, union_by_name = true)"

    assert reports.rows("from rpt_missing_consumption")
    assert reports.rows(f"from rpt_missing_consumption semi join {usage} using (esi_id)") == []


def test_the_candidates_begin_with_the_proxy_days_and_are_scored_by_their_ranks(demo):
    marts = Marts(demo / "published" / "final")
    weather_sensitive = "from rpt_proxy_day_candidates where method = 'ws_proxy'"
    columns = "select operating_day, weather_zone, proxy_rank, proxy_day"

    assert marts.rows(f"{columns} {weather_sensitive} and proxy_rank <= 3 order by all") == marts.rows(
        f"{columns} from rpt_proxy_days order by all"
    )
    assert marts.rows(
        f"""
        select max(proxy_rank) > 3, bool_and(score = 7 * magnitude_rank + 3 * shape_rank), sum(esi_id_count)
        {weather_sensitive}
        """
    ) == marts.rows("select true, true, count(*) from fct_esi_id_estimates where method = 'ws_proxy'")


def test_an_earlier_run_can_be_posted(demo, tmp_path):
    workspace = shutil.copytree(demo, tmp_path / "demo", symlinks=True)

    done = in_process(
        *("post", "--workspace", workspace, "--out", tmp_path, "--lse", "RETAILER_1"),
        *("--run-id", "initial", "--format", "parquet"),
    )

    assert done.returncode == 0, done.stdout
    initial = Marts(demo / "published" / "initial")
    totals = "select run_id, lse, operating_day, sum(aml_mwh) from {} group by all order by all"
    for mart in ("fct_lse_intervals", "rpt_lse_load_postings"):
        posted = f"read_parquet({literal(tmp_path / 'lse_RETAILER_1' / f'{mart}.parquet')})"
        assert initial.rows(totals.format(posted)) == initial.rows(
            totals.format("fct_load_segment_intervals where lse = 'RETAILER_1'")
        )
