"""A day's figures are its own, and no energy is lost or counted twice."""

import re
from collections import Counter, defaultdict
from itertools import pairwise
from random import Random

import pytest
from histories import SEED, Histories, differences, load
from retail_histories import SPRING

from scenario import Scenario, settle

pytestmark = pytest.mark.slow

FILES_AND_LINES = "source_file_id", "source_line", "export_file_id", "export_line"


@pytest.fixture(scope="module")
def marts(histories):
    return histories.settle("run", esi_id_days="always")


def test_a_days_figures_do_not_depend_on_the_span_the_batches_or_the_order_of_loading(
    histories, marts, tmp_path, monkeypatch
):
    rows = [(table, row) for table, rows in histories.market.tables.items() for row in rows]
    Random(SEED).shuffle(rows)
    for number in range(3):
        part = Scenario()
        for table, row in rows[number::3]:
            part.add(table, **row)
        assert load(part, tmp_path / "workspace", tmp_path / str(number)).ok
    # A batch is built as a run of its own days would be.
    monkeypatch.setattr("ercot_das.settlement.build.days_per_build", lambda *given: 1)

    by_day = histories.settle("run", workspace=tmp_path / "workspace", esi_id_days="always")

    assert any(by_day.folder.glob("fct_lse_intervals/part-0003-*"))
    for mart in (name for name in marts.names if not name.startswith("dim_run")):
        query = f"select columns(lambda name: name not in {list(FILES_AND_LINES)}) from {mart}"
        assert differences(marts, by_day, query) == [], mart


def test_a_days_figures_do_not_depend_on_whether_its_proxy_day_is_in_the_run(tmp_path):
    histories, last_days = Histories(SPRING, tmp_path, premises=100, sites=40), SPRING.settled[-3:]
    whole = histories.settle("whole", esi_id_days="always")

    end = settle(
        histories.workspace,
        last_days[0],
        SPRING.last,
        "end",
        as_of=SPRING.end_of_arrival(-1),
        esi_id_days="always",
    )

    spare = "select subject from rpt_exceptions where kind = 'eps_spare_esi_id'"
    assert whole.rows(
        f"from fct_esi_id_estimates where esi_id in ({spare}) and operating_day = '{SPRING.last}'"
    )
    assert end.rows(f"from fct_esi_id_estimates where proxy_day = '{SPRING.settled[1]}'")
    for mart in (name for name in whole.names if not name.startswith("dim_run")):
        query = f"select * exclude (run_id) from {mart} where operating_day >= '{last_days[0]}'"
        assert differences(whole, end, query) == [], mart


def test_the_histories_reach_the_awkward_cases(marts):
    kinds = {kind for (kind,) in marts.rows("select kind from rpt_exceptions")}
    polled_proxies = "from fct_esi_id_days where settlement_point like 'SITE%' and method = 'nws_proxy'"

    assert kinds >= {
        *("eps_load_unsettled", "eps_spare_esi_id", "negative_noie_tlf", "resource_missing"),
        *("eps_split_by_ownership", "wrong_sender", "read_overlap", "service_overlap"),
    }
    assert marts.rows(polled_proxies)
    assert marts.rows("from fct_eps_validations where validation = 'overlap'")


def test_what_crosses_a_sites_boundary_reaches_a_segment_a_resource_or_an_exception(histories, marts):
    sites, taken_in = histories.sites, Counter()
    for site, point, day, mwh in marts.rows(
        """select site_id, point_id, operating_day, sum(if(channel = 'load', 1, -1) * compensated_mwh)
        from fct_eps_point_intervals where channel != 'auxiliary' group by all"""
    ):
        if point in sites.boundaries[site]:
            taken_in[site, day] += mwh
            if site in sites.behind:
                taken_in[sites.behind[site], day] -= mwh

    accounted = Counter()
    for query in (
        "select settlement_point, operating_day, sum(load_mwh) from fct_load_segment_intervals",
        "select site_id, operating_day, coalesce(sum(noie_losses_mwh), 0) from fct_site_intervals",
        r"""select regexp_replace(resource_id, '_\d+$', ''), operating_day,
            sum(wsl_mwh + colocated_mwh - generation_mwh) from fct_resource_intervals""",
    ):
        for site, day, mwh in marts.rows(f"{query} group by all"):
            accounted[site, day] += mwh
    unsettled = "select subject, operating_day, detail from rpt_exceptions where kind = 'eps_load_unsettled'"
    for site, day, detail in marts.rows(unsettled):
        accounted[site, day] += float(re.search(r"so (\S+) MWh", detail)[1])

    assert len(taken_in) > 200
    assert {key: accounted[key] for key in taken_in} == pytest.approx(dict(taken_in), abs=1e-5)


def test_a_meters_values_are_those_of_the_retrievals_that_are_accepted_in_turn(histories, marts):
    sites, expected = histories.sites, {}
    for (meter, channel), retrievals in sites.retrievals.items():
        held = {}
        for is_correction, span, values in retrievals:
            if is_correction or held.keys().isdisjoint(span):
                held |= values
        expected |= {(meter[:-2], channel, *sites.line[place]): mwh for place, mwh in held.items()}

    found = marts.rows(
        """select point_id, channel, operating_day, interval_number, if(value_source = 'primary', metered_mwh, null)
        from fct_eps_point_intervals"""
    )

    assert len(found) > 50_000
    assert [row for row in found if expected.get(row[:4]) != row[4]][:4] == []


def test_an_accumulator_carries_both_of_its_totals_from_one_interval_to_the_next(marts, histories):
    """From the balance and the lead that the interval before published, unless a new period gives its own."""
    periods = {(row["site_id"], row["start_date"]): row for row in histories.sites.tables["eps_accumulators"]}
    by_site, checked = defaultdict(list), 0
    for site, *row in marts.rows(
        """select storage.site_id, operating_day, interval_number, poi_generation_mwh, compensated_mwh, charging_mwh,
            charging_mwh - uncovered_mwh, accumulator_balance_mwh, accumulator_poi_lead_mwh
        from fct_storage_load_intervals as storage
        join fct_site_intervals using (operating_day, interval_number, site_id)
        join fct_eps_point_intervals using (operating_day, interval_number, point_id)
        where channel = 'generation' and accumulator_poi_lead_mwh is not null order by all"""
    ):
        by_site[site].append(row)

    for site, rows in by_site.items():
        for (*_, balance, lead), (day, number, poi, storage, charging, *found) in pairwise(rows):
            if number == 1 and (period := periods.get((site, day))):
                balance, lead = 0, period["opening_poi_lead_mwh"] or lead
            at_poi, at_storage = balance + max(lead, 0) + poi, balance + max(-lead, 0) + storage
            covered = min(charging, at_poi, at_storage)
            assert found == pytest.approx(
                [covered, min(at_poi, at_storage) - covered, at_poi - at_storage], abs=1e-6
            )
            checked += 1
    assert checked > 2000
