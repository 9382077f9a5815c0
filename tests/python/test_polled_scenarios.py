"""ERCOT-polled sites, worked by hand. The boxed text is off on the first day and on from the second."""

import pytest

from ercot_das.engine.dbt import open_dbt
from ercot_das.engine.options import Engine
from ercot_das.engine.parsing import AFTER_A_RUN
from ercot_das.workspace.folder import Workspace
from polled import Polled, day_of
from scenario import MONTHLY_HOME, Marts, esi, settle

BEFORE, DAY, NEXT = "2024-07-09", "2024-07-10", "2024-07-11"


def add_validation(market):
    limits = {"max_zero_intervals": 2, "max_outage_intervals": 1, "min_mwh": 0, "max_mwh": 12}
    master = {"device_id": "D1", "protocol": "DNP", "max_change_pct": 100}

    market.plant("AT_LIMITS", channels="generation", meter=limits | master)
    market.meter("AT_LIMITS", 2)
    values = day_of(0, 0, 6, 12, rest=10)
    header = {"device_id": "D1", "protocol": "DNP", "clock_drift_seconds": -9, "outages": [1]}
    market.poll("AT_LIMITS_1", "generation", BEFORE, [*values[:-1], 12], **header)
    market.tables["eps_retrievals"][-1] |= {"start_register_mwh": 60, "stop_register_mwh": 60 + 930.6}
    market.poll("AT_LIMITS_2", "generation", BEFORE, [*values[:-2], 9.9, 12])

    market.plant("BEYOND", channels="generation", meter=limits | master)
    market.meter("BEYOND", 2)
    values = day_of(0, 0, 0, 6, 12.5, 10, None, rest=10)
    header = {"device_id": "D2", "protocol": "ANSI", "clock_drift_seconds": -9.5, "outages": [2, 3]}
    market.poll(
        "BEYOND_1", "generation", BEFORE, values, start_register_mwh=0, stop_register_mwh=930, **header
    )
    market.poll("BEYOND_1", "generation", BEFORE, [7, 7], first=95, hour=2)
    market.poll("BEYOND_1", "generation", BEFORE, [8], first=96, hour=3, is_correction=True)
    market.poll("BEYOND_2", "generation", BEFORE, [*day_of(0, 0, 0, 6, 12.5, 10, 10, 9.8, rest=10)[:-1], 8])


def add_estimation(market):
    market.plant("GAPS", BEFORE, DAY, channels="generation")
    market.meter("GAPS", 2)
    market.meter("GAPS", 3)
    market.poll("GAPS_1", "generation", "2024-07-02", list(range(1, 97)))
    primary = day_of(1, 1, *[None] * 4, 7, *[None] * 5, rest=10)
    market.poll("GAPS_1", "generation", BEFORE, [*primary[:-2], None, None])
    market.poll("GAPS_1", "generation", DAY, day_of(None, rest=50))
    market.poll("GAPS_2", "generation", BEFORE, [2, 2, 2])
    market.poll("GAPS_3", "generation", BEFORE, [3, 3, 3, 3])
    point = {"point_id": "GAPS", "channel": "generation"}
    market.supply("eps_scada", BEFORE, dict.fromkeys(range(1, 6), 4), **point)
    market.supply("eps_edits", BEFORE, {1: 9}, **point)

    market.plant("FAR", generation=day_of(100), load=day_of(0, 10))
    for start, pct in [("2020-01-01", 3), ("2024-01-01", 2), (BEFORE, 1)]:
        market.add("eps_compensation", point_id="FAR", start_date=start, compensation_pct=pct)


def add_netting(market):
    market.plant("BEHIND", generation=0, load=day_of(8, 12))
    market.point("BEHIND_ESR", "esr", has_wsl_treatment=True, load=day_of(10, 10))

    market.plant("BESIDE", generation=day_of(3), load=day_of(1, 2))
    told = {"has_wsl_treatment": True, "auxiliary_load": "telemetered", "is_behind_poi": False}
    market.point("BESIDE_ESR", "esr", load=day_of(10, 5), auxiliary=day_of(0, 6), **told)

    market.plant("UNMETERED", generation=0, load=day_of(2, 10, 30))
    market.point("UNMETERED_ESR", "esr", auxiliary_load="default", nameplate_mw=100, load=day_of(2, 10, 30))

    market.plant("EXCLUDING", generation=day_of(20), load=0)
    market.point("EXCLUDING_MILL", "excluded_load", esi_id=market.register("MILL"), load=day_of(4))
    market.point("EXCLUDING_PUMP", "excluded_load", load=day_of(2))
    told = {"auxiliary_load": "telemetered_excluded", "auxiliary_esi_id": market.register("COOLING")}
    market.point("EXCLUDING_ESR", "esr", has_wsl_treatment=True, load=day_of(6), auxiliary=day_of(1), **told)


def add_splitting(market):
    market.site("JOINT", BEFORE, DAY)
    market.owner("JOINT_A", ownership_pct=75)
    market.owner("JOINT_B", ownership_pct=25, resource_entity="PARTNER", qse="Q2")
    market.point("JOINT", generation=day_of(40, 90, 60, 30, 0), load=day_of(0, 0, 0, 0, 8))
    market.poll("JOINT_1", "generation", DAY, 12)
    market.poll("JOINT_1", "load", DAY, 0)
    market.supply("eps_split_signals", BEFORE, {2: 20, 3: 5, 4: 0}, site_id="JOINT", resource_id="JOINT_A")
    market.supply("eps_split_signals", BEFORE, {2: 10, 4: 0}, site_id="JOINT", resource_id="JOINT_B")
    market.supply("eps_scada", BEFORE, {2: 91}, point_id="JOINT", channel="generation")


def add_colocated(market):
    """In a UFE zone of its own, with the same readings before NPRR1188 and under it."""
    market.site("HYBRID", BEFORE, DAY, ufe_zone="U2")
    market.owner("HYBRID", esi_id=market.register("HYBRID", ufe_zone="U2"))
    market.point("HYBRID")
    for point, point_type in [("HYBRID_ESR", "esr"), ("HYBRID_CLR", "clr")]:
        market.point(point, point_type, esi_id=market.register(point, ufe_zone="U2", start_date=DAY))
    for day in (BEFORE, DAY):
        market.poll("HYBRID_1", "generation", day, day_of(5))
        market.poll("HYBRID_1", "load", day, day_of(0, 4, 10))
        market.poll("HYBRID_ESR_1", "load", day, day_of(6, 6, 6))
        market.poll("HYBRID_CLR_1", "load", day, day_of(2, 2, 2))
    for day in (BEFORE, DAY, NEXT):
        market.generation(day, day_of(0, 6), resource_id="PEAKER", ufe_zone="U2")

    market.site("TWO_POIS", DAY, has_single_poi=False)
    market.owner("TWO_POIS")
    market.point("TWO_POIS_EAST", generation=day_of(1), load=0)
    market.point("TWO_POIS_WEST", channels="load", load=day_of(4))
    market.point("TWO_POIS_ESR", "esr", load=day_of(6))


def add_accumulators(market):
    """Output of 4, 0, 0, 3 and charging of 0, 3, 3, 2, with midnight in the middle."""
    for site, has_wsl in [("SHOP", True), ("BARN", False)]:
        market.plant(site, BEFORE, NEXT, generation=9, load=0)
        market.configure("eps_accumulators", site_id=site)
        esi_id = market.register(f"{site}_ESS", start_date=DAY) if has_wsl else None
        market.point(
            f"{site}_ESS", "settlement_only_storage", has_wsl_treatment=has_wsl, esi_id=esi_id, load=1
        )
        market.poll(f"{site}_1", "generation", DAY, day_of(0, 4)[::-1])
        market.poll(f"{site}_1", "generation", NEXT, day_of(0, 3))
        market.poll(f"{site}_1", "load", DAY, day_of(4)[::-1])
        market.poll(f"{site}_1", "load", NEXT, day_of(4, 0))
        market.poll(f"{site}_ESS_1", "load", DAY, day_of(3)[::-1])
        market.poll(f"{site}_ESS_1", "load", NEXT, day_of(3, 2))

    market.plant("KIOSK", DAY, generation=0, load=day_of(5))
    market.point("KIOSK_ESS", "settlement_only_storage", has_wsl_treatment=True, load=day_of(4))


def add_areas(market):
    market.own_losses("CITY", 1, 3)
    market.noie("CITY", DAY, area="CITY")
    market.point("CITY_NORTH", load=day_of(170, 100, 0, rest=100), generation=day_of(0, 0, 10))
    market.point("CITY_SOUTH", load=day_of(0, 0, 0), generation=day_of(20))
    market.point("CITY_FARM", "radial", esi_id=market.register("FARM", load_type="noie"), load=7)
    market.site("CITY_PLANT", DAY, behind_site_id="CITY")
    market.owner("CITY_PLANT")
    market.point("CITY_PLANT", channels="generation", generation=day_of(0, 100, 110))

    market.noie("COOP", DAY)
    market.point("COOP", load=day_of(5), generation=day_of(0, 2))

    market.own_losses("VALLEY", 1, 3)
    market.add_wide("system_load", DAY, 150, basis="actual", area="VALLEY")
    market.site("VALLEY", BEFORE, NEXT, site_type="analysis_zone", area="VALLEY")
    market.point("VALLEY", channels="load", load=200)
    market.poll("VALLEY_1", "load", DAY, 200)


def add_strays(market):
    market.site("STRAY", site_type="noie")
    market.point("STRAY", "radial", esi_id=esi(1), load=1, generation=1)
    market.point("MONTHLY", "radial", esi_id=esi(2), load=2)
    market.premise(2, BEFORE, profile_id=MONTHLY_HOME)
    market.profile(BEFORE, BEFORE, 1)
    market.supply("eps_edits", BEFORE, {97: 1}, point_id="STRAY", channel="load")
    market.supply("eps_scada", BEFORE, {1: 1}, point_id="NOWHERE", channel="load")
    market.supply("eps_split_signals", BEFORE, {1: 1}, site_id="JOINT", resource_id="NOBODY")
    market.supply("eps_readings", BEFORE, {1: 1}, meter_id="MONTHLY_1", channel="load", retrieved_at=NEXT)


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    market = Polled(BEFORE, NEXT)
    market.tables["posted_tlf"].clear()
    for day, tlf in [(BEFORE, 0), (DAY, 0.2), (NEXT, 0)]:
        market.add_wide("posted_tlf", day, tlf, basis="actual")
    for revision in ("NPRR995", "NPRR1188"):
        market.add("protocol_revisions", revision=revision, start_date=DAY)
    market.generation("2024-07-08", 1, resource_id="FAR")
    for add in (
        *(add_validation, add_estimation, add_netting, add_splitting),
        *(add_colocated, add_accumulators, add_areas, add_strays),
    ):
        add(market)
    return market.load(tmp_path_factory.mktemp("polled"))


@pytest.fixture(scope="module")
def marts(workspace):
    return settle(workspace, BEFORE, NEXT, esi_id_days="always")


def first(marts, count, columns, mart, where, day=BEFORE):
    """The day's first few intervals."""
    return marts.rows(
        f"select {columns} from {mart} where {where} and operating_day = '{day}' and interval_number <= {count}"
        " order by interval_number, 1"
    )


def settled_load(marts, count, name, day=BEFORE, column="load_mwh"):
    where = f"settlement_point = '{name}' and method = 'actual'"
    return [mwh for (mwh,) in first(marts, count, column, "fct_load_segment_intervals", where, day)]


def reported(marts, kind):
    return marts.rows(
        f"select operating_day, subject, detail from rpt_exceptions where kind = '{kind}' order by all"
    )


def test_a_meter_at_each_tolerance_passes(marts):
    assert marts.rows("from fct_eps_validations where site_id = 'AT_LIMITS'") == []


def test_a_meter_beyond_each_tolerance_fails_each_test(marts):
    failed = marts.rows(
        "select paragraph, validation, meter_id, first_interval_number, detail from fct_eps_validations"
        " where site_id = 'BEYOND' order by all"
    )

    expected = [
        ("11.1.2(1)", "device_id", "BEYOND_1", 1, "device D2, and the master file has D1"),
        ("11.1.2(1)", "protocol", "BEYOND_1", 1, "protocol ANSI, and the master file has DNP"),
        ("11.1.3(1)", "clock_drift", "BEYOND_1", 1, "-9.5 seconds"),
        ("11.1.4(1)(a)", "missing_data", "BEYOND_1", 7, "1 intervals"),
        ("11.1.4(1)(b)", "zero_values", "BEYOND_1", 1, "3 intervals are 0, of 2 allowed"),
        ("11.1.4(1)(c)", "power_outages", "BEYOND_1", 2, "2 intervals"),
        ("11.1.4(1)(d)", "threshold", "BEYOND_1", 5, "1 intervals"),
        ("11.1.4(1)(e)", "percent_change", "BEYOND_1", 5, "1 intervals"),
        ("11.1.4(1)(f)", "overlap", "BEYOND_1", 95, "rejected"),
        ("11.1.4(1)(g)", "energy_tolerance", "BEYOND_1", 1, "918.500000000 MWh in its intervals and 930.0"),
        ("11.1.4(1)(h)", "interval_count", "BEYOND_1", 1, "95 intervals of 96"),
        ("11.1.4(1)(i)", "meter_comparison", "BEYOND_2", 8, "1 intervals"),
    ]
    assert [row[:4] for row in failed] == [row[:4] for row in expected]
    assert [row for row, (*_, words) in zip(failed, expected, strict=True) if words not in row[4]] == []
    assert (BEFORE, "BEYOND_1", "The meter failed 11 of its tests, as fct_eps_validations shows") in reported(
        marts, "eps_validation"
    )


def test_a_reported_value_is_kept_a_rejected_one_is_not_and_a_correction_wins(marts):
    assert marts.rows(
        "select metered_mwh from fct_eps_point_intervals"
        " where point_id = 'BEYOND' and interval_number in (5, 95, 96) order by interval_number"
    ) == [(12.5,), (10,), (8,)]


def test_each_interval_takes_the_best_source_and_names_it(marts):
    assert first(marts, 13, "value_source, metered_mwh", "fct_eps_point_intervals", "point_id = 'GAPS'") == [
        *[("edit", 9), ("primary", 1), ("backup", 2), ("check", 3), ("scada", 4)],
        *[("interpolation", 5.5), ("primary", 7)],
        *[("same_weekday", number) for number in range(8, 13)],
        ("primary", 10),
    ]
    assert (BEFORE, "GAPS", "5 intervals of the generation channel come from same_weekday") in reported(
        marts, "eps_substitution"
    )


def test_a_line_is_drawn_across_midnight(marts):
    """From 10 to 50 in four steps."""
    assert marts.rows(
        "select metered_mwh from fct_eps_point_intervals where point_id = 'GAPS'"
        " and value_source = 'interpolation' and interval_number != 6 order by interval_start_utc"
    ) == [(20,), (30,), (40,)]


def test_one_percent_of_compensation_and_its_second_change_in_a_year(marts):
    assert first(marts, 2, "net_generation_mwh, net_load_mwh", "fct_site_intervals", "site_id = 'FAR'") == [
        (99, 0),
        (0, 10.1),
    ]
    assert [row[:2] for row in reported(marts, "eps_compensation_change")] == [(BEFORE, "FAR")]


def test_wsl_behind_the_poi_is_added_back(marts):
    """The POI takes in 8 and then 12, and WSL is 10."""
    assert first(marts, 2, "generation_mwh, wsl_mwh", "fct_resource_intervals", "resource_id = 'BEHIND'") == [
        (2, 10),
        (0, 10),
    ]
    assert settled_load(marts, 2, "BEHIND") == [0, 2]


def test_wsl_at_the_poi_is_left_out_and_telemetry_above_the_load_leaves_none(marts):
    """First 3 - 1 beside WSL of 10. Then the WSL meter's 5 is all auxiliary, and joins the POI's 2."""
    assert first(marts, 2, "generation_mwh, wsl_mwh", "fct_resource_intervals", "resource_id = 'BESIDE'") == [
        (2, 10),
        (0, 0),
    ]
    assert settled_load(marts, 2, "BESIDE") == [0, 7]


def test_storage_that_is_not_metered_apart_has_the_default_auxiliary_load(marts):
    columns = "auxiliary_mwh, non_wsl_charging_mwh, wsl_mwh"

    assert first(marts, 3, columns, "fct_storage_load_intervals", "site_id = 'UNMETERED'") == [
        (2, 0, 0),
        (3.75, 6.25, 0),
        (4.5, 25.5, 0),
    ]
    assert settled_load(marts, 3, "UNMETERED") == [2, 10, 30]


def test_excluded_loads_are_added_back_and_fill_their_own_esi_ids(marts):
    """20 at the POI, 4 + 2 + 1 excluded, and 6 - 1 of WSL. The pump's 2 is for its TDSP to supply."""
    columns = "excluded_mwh, wsl_charging_mwh, net_generation_mwh"

    assert first(marts, 1, columns, "fct_site_intervals", "site_id = 'EXCLUDING'") == [(7, 5, 32)]
    assert settled_load(marts, 1, "MILL") + settled_load(marts, 1, "COOLING") == [4, 1]


def test_generation_is_split_by_signals_then_the_last_valid_ratio_then_ownership(marts):
    def of(resource, day=BEFORE):
        where = f"resource_id = '{resource}' and channel = 'generation'"
        return first(marts, 4, "split_basis, energy_mwh", "fct_eps_resource_intervals", where, day)

    bases = ["ownership", "signals", "last_valid_signals", "last_valid_signals"]
    assert of("JOINT_A") == list(zip(bases, [30, 60, 40, 20], strict=True))
    assert of("JOINT_B") == list(zip(bases, [10, 30, 20, 10], strict=True))
    assert of("JOINT_B", DAY)[0] == ("last_valid_signals", 4)


def test_net_load_is_split_by_ownership(marts):
    assert (settled_load(marts, 5, "JOINT_A")[4], settled_load(marts, 5, "JOINT_B")[4]) == (6, 2)


def test_generation_is_aggregated_by_each_label_whether_polled_or_supplied(marts):
    columns = "resource_id, resource_entity, qse, settlement_point, ufe_zone, generation_mwh"
    where = "resource_id in ('JOINT_B', 'PEAKER') and interval_number = 2"

    assert first(marts, 2, columns, "fct_resource_intervals", where) == [
        ("JOINT_B", "PARTNER", "Q2", "RN_JOINT_B", "U1", 30),
        ("PEAKER", "OWNER", "Q1", "RN_GAS", "U2", 6),
    ]
    # It was supplied until the first day, and polled on that day alone.
    assert [day for day, subject, _ in reported(marts, "resource_missing") if subject == "FAR"] == [DAY]


def test_without_the_boxed_text_such_loads_stay_in_the_net_flow(marts):
    assert settled_load(marts, 3, "HYBRID") == [0, 4, 10]
    assert first(marts, 1, "wsl_mwh, generation_mwh", "fct_resource_intervals", "resource_id = 'SHOP'") == [
        (0, 9)
    ]
    assert [row[:2] for row in reported(marts, "eps_revision_off")] == [
        (BEFORE, site) for site in ("BARN", "HYBRID", "SHOP")
    ]


def test_nprr1188_shares_what_the_grid_supplied_by_load_ratio(marts):
    """Loads of 6 and 2, while the POI sends out 5, takes in 4 and takes in 10."""
    assert settled_load(marts, 3, "HYBRID_ESR", DAY) == [0, 3, 6]
    assert settled_load(marts, 3, "HYBRID_CLR", DAY) == [0, 1, 2]
    assert settled_load(marts, 3, "HYBRID", DAY) == [0, 0, 2]
    columns = "generation_mwh, colocated_mwh"
    assert first(marts, 3, columns, "fct_resource_intervals", "resource_id = 'HYBRID'", DAY) == [
        (13, 8),
        (4, 4),
        (0, 0),
    ]


def test_nprr1188_adjusts_only_the_grid_supplied_load(marts):
    """In interval 2 the grid's 4 MWh are 5 after a TLF of 20%, and 6 with UFE. The ESR has three quarters."""
    columns = "non_wsl_charging_mwh, colocated_mwh, grid_supplied_aml_mwh, nodal_load_mwh"

    assert first(marts, 2, columns, "fct_storage_load_intervals", "point_id = 'HYBRID_ESR'", DAY) == [
        (6, 6, 0, 6),
        (6, 3, 4.5, 7.5),
    ]
    assert first(marts, 2, "generation_mwh", "fct_ufe_intervals", "ufe_zone = 'U2'", DAY) == [(5,), (6,)]


def test_nprr1188_is_for_sites_with_a_single_poi(marts):
    assert first(marts, 1, "treatment", "fct_storage_load_intervals", "site_id = 'TWO_POIS'", DAY) == [
        ("non_wsl",)
    ]
    assert settled_load(marts, 1, "TWO_POIS", DAY) == [3]


@pytest.mark.parametrize(("site", "column"), [("SHOP", "wsl_mwh"), ("BARN", "non_wsl_charging_mwh")])
def test_an_accumulator_covers_charging_up_to_its_balance(marts, site, column):
    """It starts with NPRR995, so the output of the day before does not count."""
    assert marts.rows(
        f"""
        select {column}, accumulator_balance_mwh from fct_storage_load_intervals
        where site_id = '{site}' and interval_start_utc between '{NEXT} 04:30' and '{NEXT} 05:15'
        order by interval_start_utc
        """
    ) == [(0, 4), (3, 1), (1, 0), (2, 1)]


def test_charging_beyond_the_balance_is_ordinary_load(marts):
    """The POI takes in 4: 3 of charging, of which 1 is covered, and 1 of other load."""
    assert settled_load(marts, 1, "SHOP_ESS", NEXT) + settled_load(marts, 1, "SHOP", NEXT) == [2, 1]
    assert settled_load(marts, 1, "BARN", NEXT) == [4]


def test_settlement_only_storage_with_no_other_load_needs_no_accumulator(marts):
    assert first(marts, 1, "wsl_mwh", "fct_resource_intervals", "resource_id = 'KIOSK'", DAY) == [(4,)]
    assert settled_load(marts, 1, "KIOSK", DAY) == [1]


def test_a_noie_bears_the_ercot_wide_tlf_in_place_of_its_own(marts):
    """170 - 20 at 2%; 100 with 100 from its plant at 3%; and 110 from its plant less 10 sent out at 1%."""
    assert settled_load(marts, 3, "CITY", DAY) == [147, 194, 99]
    assert settled_load(marts, 1, "CITY", DAY, "nlal_mwh") == [147 / 0.8]
    assert settled_load(marts, 1, "FARM", DAY) == [7]
    assert settled_load(marts, 2, "COOP", DAY) == [5, -2]


def test_a_polled_esi_id_has_its_day_at_each_stage(marts):
    """It takes 5 and sends out 2. Its segment's negative interval is set to 0, and 5 / 0.8 is 6.25."""
    assert marts.rows(
        "select method, load_mwh, export_mwh, nlal_mwh from fct_esi_id_days where settlement_point = 'COOP'"
    ) == [("actual", 3, 2, 6.25)]


def test_an_analysis_zone_is_restated_at_the_ercot_wide_tlf_and_stops_nothing(marts):
    """200 - 3% of 200 + 0; and with a system load of its own, 200 - 2% of 150 + 20% of 150."""
    assert marts.rows(
        "select distinct operating_day, adjusted_generation_mwh from fct_analysis_zone_intervals order by 1"
    ) == [(BEFORE, 194), (DAY, 227)]
    [(day, zone, detail)] = reported(marts, "analysis_zone_fault")
    assert (day, zone, "has no value for 96 intervals" in detail) == (NEXT, "VALLEY", True)


def test_the_extracts_give_each_channel_with_its_parties_and_scada(marts):
    where = "site_id = 'COOP' and energy_mwh > 0"
    assert first(marts, 2, "channel, lse, tdsp, energy_mwh", "fct_eps_esi_id_intervals", where, DAY) == [
        ("load", "L1", "WIRES", 5),
        ("generation", "L1", "WIRES", 2),
    ]
    columns = "channel, lse, energy_mwh, site_scada_mwh, signal_mwh"
    where = "resource_id = 'JOINT_A' and interval_number = 2"
    assert first(marts, 2, columns, "fct_eps_resource_intervals", where) == [
        ("generation", "L1", 60, 91, 20),
        ("load", "L1", 0, None, 20),
    ]


def test_data_and_load_that_have_no_place_are_reported(marts):
    unused = [
        (subject, " ".join(detail.split()[:4])) for _, subject, detail in reported(marts, "eps_unused_data")
    ]

    assert unused == [
        ("MONTHLY_1", "1 rows of eps_readings"),
        ("NOBODY", "1 rows of eps_split_signals"),
        ("NOWHERE", "1 rows of eps_scada"),
        ("STRAY", "1 rows of eps_edits"),
        ("STRAY_1", "96 rows of eps_readings"),
    ]
    assert [detail for _, _, detail in reported(marts, "eps_load_unsettled")] == [
        f"ESI ID {esi(number)} is not an active interval premise, so {mwh}.000000000 MWh is not settled"
        for number, mwh in [(1, 96), (2, 192)]
    ]


@pytest.mark.parametrize("day", [BEFORE, NEXT])
def test_a_day_settled_alone_is_the_same_as_in_a_longer_run(workspace, marts, day, tmp_path):
    """The first day needs the next for its gap at midnight, and the last needs the accumulator's past."""
    compared = ["fct_eps_point_intervals", "fct_storage_load_intervals", "fct_resource_intervals"]
    needed = [f"+{name}" for name in (*compared, "polled_sites_are_complete")]
    with open_dbt(Workspace.open(workspace), tmp_path, Engine(), AFTER_A_RUN) as dbt:
        dbt.export(needed, {"from_day": day, "to_day": day}, compared, tmp_path / "alone")
    alone = Marts(tmp_path / "alone")

    for mart in compared:
        query = f"select * exclude (run_id) from {mart} where operating_day = '{day}' order by all"
        assert alone.rows(query) == marts.rows(query) != []
