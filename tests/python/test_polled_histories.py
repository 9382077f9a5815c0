"""ERCOT-polled sites whose past is awkward, worked by hand. Only the last day is settled, a Wednesday."""

import pytest

import ercot_das
from polled import Polled, day_of
from scenario import settle

LAST_WEEK, BEFORE, DAY = "2024-07-03", "2024-07-09", "2024-07-10"


def add_retrievals(market):
    market.plant("REPOLLED", channels="generation")
    market.poll("REPOLLED_1", "generation", DAY, "")
    market.poll("REPOLLED_1", "generation", DAY, 10, hour=2)

    market.plant("CORRECTED", channels="generation", generation=25)
    market.poll("CORRECTED_1", "generation", DAY, day_of(30, "", None, rest=30), hour=2, is_correction=True)

    market.plant("CHAINED", channels="generation")
    for hour, (first, last) in enumerate([(1, 40), (40, 60), (41, 96), (96, 96)], 1):
        market.poll("CHAINED_1", "generation", DAY, [hour] * (last - first + 1), first=first, hour=hour)


def add_compensation(market):
    for site, was_internal, mwh in [("EXCHANGED", True, 98), ("UPGRADED", False, 100)]:
        market.plant(
            site, channels="generation", meter={"compensates_internally": was_internal, "stop_date": DAY}
        )
        market.meter(site, 1, meter_id=f"{site}_NEW", start_date=DAY, compensates_internally=not was_internal)
        market.poll(f"{site}_1", "generation", LAST_WEEK, mwh)
        market.configure("eps_compensation", point_id=site, compensation_pct=2)

    market.plant("BRIDGED", channels="generation", generation=day_of(100, None, None, rest=100))
    market.meter("BRIDGED", 2, compensates_internally=True)
    market.poll("BRIDGED_2", "generation", DAY, [48], first=3)
    market.configure("eps_compensation", point_id="BRIDGED", compensation_pct=2)


def add_storage(market):
    market.plant("COOLED", generation=8, load=0)
    told = {"auxiliary_load": "telemetered_excluded", "auxiliary_esi_id": market.register("COOLING")}
    market.point("COOLED_ESR", "esr", has_wsl_treatment=True, load=0, auxiliary=2, **told)

    market.plant("CHARGING", channels="load", load=10)
    market.point("CHARGING_ESR", "esr", esi_id=market.register("SPARE"), load=10)

    market.plant("KIOSK", generation=0, load=5)
    market.point("KIOSK_ESS", "settlement_only_storage", auxiliary_load="telemetered", load=4, auxiliary=1)

    market.plant("BACKWARDS", generation=0, load=0)
    market.point("BACKWARDS_ESR", "esr", has_wsl_treatment=True, load=day_of(-5))

    market.noie("CITY", DAY, area="CITY")
    market.tables["eps_sites"][-1]["start_date"] = BEFORE
    market.own_losses("CITY", 1, 3)
    market.point("CITY", channels="load", load=day_of(26, rest=101))
    # Yesterday each storage sent out 96 that never reached the POI. Today the POI catches up, and each charges.
    for site, restart in [("RUNNING", None), ("RESTARTED", {}), ("TOLD", {"opening_poi_lead_mwh": -40})]:
        market.site(site, BEFORE, DAY, behind_site_id="CITY" if site == "RUNNING" else None)
        market.owner(site)
        market.point(site, generation=0, load=0)
        storage = {"has_wsl_treatment": True, "channels": "both", "esi_id": market.register(f"{site}_ESS")}
        market.point(f"{site}_ESS", "settlement_only_storage", generation=1, load=0, **storage)
        for meter, generation, load in [(site, 1, 2), (f"{site}_ESS", 0, 1)]:
            market.poll(f"{meter}_1", "generation", DAY, generation)
            market.poll(f"{meter}_1", "load", DAY, load)
        market.configure("eps_accumulators", site_id=site, injections="mixed")
        if restart is not None:
            market.tables["eps_accumulators"][-1]["stop_date"] = DAY
            market.configure("eps_accumulators", site_id=site, injections="mixed", start_date=DAY, **restart)


def add_changes(market):
    market.site("SHARED", BEFORE, DAY)
    market.owner("STAYS", ownership_pct=50)
    market.owner("STAYS_TOO", ownership_pct=50)
    market.owner("LEAVES", ownership_pct=0, stop_date=DAY, esi_id=market.register("LEAVES", stop_date=DAY))
    market.point("SHARED", channels="generation")
    market.poll("SHARED_1", "generation", DAY, 100)
    for resource, before, today in [("STAYS", 70, {2: 9}), ("STAYS_TOO", 20, {2: 1}), ("LEAVES", 10, {})]:
        market.supply("eps_split_signals", BEFORE, {96: before}, site_id="SHARED", resource_id=resource)
        market.supply("eps_split_signals", DAY, today, site_id="SHARED", resource_id=resource)

    for site, last_week in [("ENDED", day_of(3, 4)), ("GAPPY", day_of(3, None, 5))]:
        market.site(site, "2024-06-20", BEFORE)
        market.owner(site, esi_id=market.register(site, stop_date=None))
        market.point(site, channels="load")
        market.poll(f"{site}_1", "load", "2024-06-26", 1)
        market.poll(f"{site}_1", "load", LAST_WEEK, last_week)


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    market = Polled(DAY, DAY)
    market.add("protocol_revisions", revision="NPRR995", start_date=BEFORE)
    for add in (add_retrievals, add_compensation, add_storage, add_changes):
        add(market)
    return market.load(tmp_path_factory.mktemp("histories"))


@pytest.fixture(scope="module")
def marts(workspace):
    return settle(workspace, DAY, DAY, esi_id_days="always")


def generation(marts, resource, *numbers):
    rows = (
        f"from fct_resource_intervals where resource_id = '{resource}' and interval_number in {list(numbers)}"
    )
    return [mwh for (mwh,) in marts.rows(f"select generation_mwh {rows} order by interval_number")]


def premise(marts, name, columns="method, load_mwh"):
    [row] = marts.rows(f"select {columns} from fct_esi_id_days where settlement_point = '{name}'")
    return row


def subjects(marts, kind):
    return sorted(
        subject for (subject,) in marts.rows(f"select subject from rpt_exceptions where kind = '{kind}'")
    )


def test_a_reading_with_no_value_neither_rejects_a_poll_nor_erases_a_value(marts):
    assert generation(marts, "REPOLLED", 1, 96) == [10, 10]
    assert generation(marts, "CORRECTED", 1, 2, 3, 4) == [30, 25, 25, 30]


def test_a_rejected_retrieval_rejects_no_other(marts):
    """The second overlaps the first, the third only the second, and the fourth the third."""
    assert generation(marts, "CHAINED", 40, 41, 60, 96) == [1, 3, 3, 3]
    assert marts.rows(
        "select first_interval_number from fct_eps_validations where validation = 'overlap' order by 1"
    ) == [
        (40,),
        (96,),
    ]


def test_an_estimate_is_compensated_once_whichever_meter_it_came_from(marts):
    """The line runs from 100 less 2% to a 48 that is compensated already."""
    assert generation(marts, "EXCHANGED", 1) + generation(marts, "UPGRADED", 1) == [98, 98]
    assert generation(marts, "BRIDGED", 1, 2, 3) == [98, 73, 48]


def test_an_excluded_auxiliary_load_is_added_back_though_it_is_more_than_the_points_load(marts):
    assert (generation(marts, "COOLED", 1), premise(marts, "COOLING")) == ([10], ("actual", 2 * 96))


def test_charging_that_stays_in_the_net_flow_is_not_estimated_as_well(marts):
    assert [premise(marts, name) for name in ("CHARGING", "SPARE")] == [("actual", 960), ("actual", 0)]
    assert subjects(marts, "eps_spare_esi_id") == list(premise(marts, "SPARE", "esi_id"))


def test_charging_of_storage_with_neither_wsl_nor_an_accumulator_is_measured_and_stays_in_the_net_flow(marts):
    """The POI takes 5, of which the storage takes 4, with 1 of that auxiliary."""
    assert premise(marts, "KIOSK") == ("actual", 5 * 96)
    assert marts.rows(
        "select distinct non_wsl_charging_mwh, wsl_mwh from fct_storage_load_intervals where site_id = 'KIOSK'"
    ) == [(3, 0)]


def test_a_negative_value_is_kept_and_reported(marts):
    assert marts.rows("select sum(wsl_mwh) from fct_resource_intervals where resource_id = 'BACKWARDS'") == [
        (-5,)
    ]
    assert subjects(marts, "eps_negative_value") + subjects(marts, "negative_generation") == [
        "BACKWARDS_ESR",
        "BACKWARDS",
    ]


def test_a_noies_tlf_is_never_below_0(marts):
    """The site inside takes 1. Of the 25 that are left the line gives -0.5%, and of 100 it gives 1%."""
    assert premise(marts, "CITY") == ("actual", 25 + 95 * 99)
    assert subjects(marts, "negative_noie_tlf") == ["CITY"]


def test_a_mixed_accumulator_that_is_restarted_keeps_its_lead_unless_it_is_given_one(marts):
    assert marts.rows(
        """select site_id, sum(wsl_mwh), max_by(accumulator_poi_lead_mwh, interval_number)
        from fct_storage_load_intervals where accumulator_balance_mwh is not null group by 1 order by 1"""
    ) == [("RESTARTED", 96, 0), ("RUNNING", 96, 0), ("TOLD", 40, 56)]


def test_signals_from_before_an_owner_left_do_not_count_and_the_fallback_is_reported(marts):
    assert generation(marts, "STAYS", 1, 2, 3) == [50, 90, 90]
    assert subjects(marts, "eps_split_by_ownership") == ["SHARED"]


def test_a_site_that_ends_is_reported_and_its_last_whole_weekday_is_the_proxy(workspace, marts):
    assert subjects(marts, "resource_missing") == ["ENDED", "GAPPY", "LEAVES"]
    assert [premise(marts, name, "method, proxy_day, load_mwh") for name in ("ENDED", "GAPPY")] == [
        ("nws_proxy", LAST_WEEK, 7),
        ("nws_proxy", "2024-06-26", 96),
    ]
    [esi_id] = premise(marts, "ENDED", "esi_id")
    explained = ercot_das.explain(workspace, run_id="run", day=DAY, interval=1, lse="L1", esi_id=esi_id)
    assert "ERCOT polled the ESI ID on that day." in str(explained)
