"""`--from`, `--to` and `--detail-from` only leave rows out. The customers add up, whichever run counts."""

import shutil

import pytest
from histories import Histories, load
from retail_histories import LARGE, LSES, Calendar

import ercot_das
from scenario import LONG_AGO, Marts, Scenario

pytestmark = pytest.mark.slow

# The last days of a summer, which the weather test looks at.
SUMMER = Calendar("2024-09-26", 4)
# Each row of these sums up the days that are reported.
SUMMARIES = {
    *("dim_participants", "dim_segments", "rpt_annual_average_load", "rpt_annual_transmission_losses"),
    *("rpt_annual_ufe", "rpt_estimate_accuracy", "rpt_four_cp", "rpt_ufe_by_hour", "rpt_ufe_factors"),
    *("rpt_customer_months", "rpt_premise_watch"),
}
DETAILED = {"fct_latest_load_segment_intervals", "fct_latest_esi_id_days", "fct_latest_esi_id_estimates"}


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    histories, more = (
        Histories(SUMMER, tmp_path_factory.mktemp("histories"), premises=200, sites=12),
        Scenario(),
    )
    for number, day in enumerate(SUMMER.stored):
        more.weather(day, [70 + number] * 24)
    segment = {
        "qse": "Q1",
        "settlement_point": "LZ_WEST",
        "ufe_zone": "U1",
        "loss_code": "T",
        "tdsp": "WIRES_X",
    }
    # ERCOT's figures name the first LSE on the first day alone.
    for day, lse in zip(SUMMER.settled, [LSES[0], *[LSES[1]] * 3], strict=True):
        more.add_wide(
            "ercot_segments", day, 1, run_type="final", stage="load", lse=lse, profile_id=LARGE, **segment
        )
    for number, esi_id in enumerate(
        sorted({row["esi_id"] for row in histories.market.tables["service_history"]})
    ):
        more.add("customers", esi_id=esi_id, start_date=LONG_AGO, customer=f"C{number % 30}")
    assert load(more, histories.workspace, histories.folder / "more").ok
    histories.settle("initial", 1)
    histories.settle("final", run_type="final", esi_id_days="always")
    return histories.workspace


def reports(workspace, folder, **options):
    """Of a copy, so that no day is kept from another report."""
    return Marts(
        ercot_das.report(shutil.copytree(workspace, folder / "copy"), today="2025-01-20", **options).folder
    )


@pytest.fixture(scope="module")
def whole(workspace, tmp_path_factory):
    return reports(workspace, tmp_path_factory.mktemp("whole"))


@pytest.mark.parametrize(("first", "detail", "last"), [(2, 2, 3), (0, 1, 2)])
def test_an_option_changes_no_row_that_remains_and_leaves_out_only_its_days(
    workspace, whole, tmp_path, first, detail, last
):
    first, detail, last = (SUMMER.settled[place] for place in (first, detail, last))

    limited = reports(workspace, tmp_path, from_day=first, detail_from=detail, to_day=last)

    assert whole.rows("from rpt_weather_responsiveness where missing_day_count < required_day_count")
    for mart in set(whole.names) - SUMMARIES:
        is_dated = ("operating_day",) in whole.rows(f"select column_name from (describe {mart})")
        within = (
            f"operating_day between '{detail if mart in DETAILED else first}' and '{last}'"
            if is_dated
            else "true"
        )
        expected, found = set(whole.rows(f"from {mart} where {within}")), set(limited.rows(f"from {mart}"))
        # A notice of acceptance goes with the days of its records.
        left_out = {
            row for row in expected - found if mart != "rpt_acquisition_esi_ids" or "accepted" not in row
        }
        assert sorted(found - expected | left_out, key=str)[:4] == [], mart


@pytest.fixture(scope="module")
def of_the_initial(workspace, tmp_path_factory):
    """That run has no row for each premise, and its inputs have changed since."""
    copy = shutil.copytree(workspace, tmp_path_factory.mktemp("initial") / "copy")
    ercot_das.retire(copy, run_id="final")
    return Marts(ercot_das.report(copy).folder)


@pytest.mark.parametrize("fixture", ["whole", "of_the_initial"])
def test_the_customers_add_up_to_their_lse_in_every_interval(request, fixture):
    reports = request.getfixturevalue(fixture)
    sums = "select operating_day, interval_number, lse, settlement_point, sum(load_mwh), sum(nlal_mwh), sum(aml_mwh)"
    ours, theirs = (
        reports.rows(f"{sums} from {mart} group by all order by all")
        for mart in ("fct_customer_cost_intervals", "fct_latest_load_segment_intervals")
    )

    assert len(reports.rows("select distinct method from fct_customer_premise_days")) >= 4
    assert [row[:4] for row in ours] == [row[:4] for row in theirs]
    assert (
        max(
            abs(a - b)
            for one, other in zip(ours, theirs, strict=True)
            for a, b in zip(one[4:], other[4:], strict=True)
        )
        < 1e-7
    )


def test_a_customers_premise_has_the_day_that_its_run_gave_it(whole):
    """Only a polled meter's proxy day cannot be found again."""
    assert whole.rows("""
        select count(*) > 500, max(abs(energy_mwh - aml_mwh)) < 1e-6,
            bool_and(proxy_day is not null) filter (is_shaped), count(energy_mwh) = count(*)
        from fct_latest_esi_id_days left join fct_customer_premise_days using (operating_day, esi_id)""") == [
        (True,) * 4
    ]


def test_readiness_now_is_that_of_a_run_now_whatever_has_been_withdrawn_or_switched_since(
    workspace, of_the_initial
):
    query = "select * exclude (run_id) from {} order by all"
    initial, final = (
        Marts(workspace / "published" / run).rows(query.format("rpt_true_up_readiness"))
        for run in ("initial", "final")
    )

    now = of_the_initial.rows(query.format("rpt_latest_true_up_readiness"))

    assert now == final != initial
