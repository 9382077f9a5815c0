"""Situations in market scope, one to a day, with figures worked by hand."""

import pytest

from scenario import MONTHLY_HOME, PLANT, Scenario, esi, settle

NO_WEIGHTED_LOAD = "2024-02-20"
NEGATIVE_LSE = "2024-02-21"
FORECAST_DLF = "2024-02-22"
NO_LOAD_AT_ALL = "2024-02-23"
TWO_ZONES = "2024-02-24"
ODDITIES = "2024-02-25"
DC_TIES = "2024-02-26"
NOBODY = "2024-02-27"
LEAP_DAY = "2024-02-29"


@pytest.fixture(scope="module")
def marts(tmp_path_factory):
    market = Scenario()
    market.represented("L1", "L2")
    market.losses(NO_WEIGHTED_LOAD, LEAP_DAY)

    market.metered(1, NO_WEIGHTED_LOAD, 9000, loss_code="T", load_type="noie")
    market.generation(NO_WEIGHTED_LOAD, 9.5)

    market.metered(2, NEGATIVE_LSE, 10_000)
    market.metered(3, NEGATIVE_LSE, 1000, lse="L2")
    market.usage(3, NEGATIVE_LSE, 4000, channel="generation")
    market.generation(NEGATIVE_LSE, 7.5)

    market.metered(4, FORECAST_DLF, 9000, loss_code="B")
    for basis, dlf in [("actual", 0.2), ("forecast", 0.1)]:
        market.add_wide("posted_dlf", FORECAST_DLF, dlf, tdsp="WIRES", loss_code="B", basis=basis)
    market.generation(FORECAST_DLF, 10)

    market.metered(5, NO_LOAD_AT_ALL, 0)
    market.generation(NO_LOAD_AT_ALL, 2)

    market.metered(6, TWO_ZONES, 10_000)
    market.metered(7, TWO_ZONES, 20_000, ufe_zone="U2")
    market.metered(8, TWO_ZONES, 20_000, ufe_zone="U2", lse="L2")
    market.generation(TWO_ZONES, 11)
    market.generation(TWO_ZONES, 39, resource_id="WIND", ufe_zone="U2")

    market.metered(9, ODDITIES, [-1] + [1000] * 95, load_type="noie")
    market.premise(9, "2024-02-24", "2024-02-26", status="inactive", received_at="2019-01-01")
    market.premise(10, ODDITIES, profile_id=MONTHLY_HOME)
    market.read(10, "2024-02-24", "2024-02-26", 1)
    market.read(10, ODDITIES, "2024-02-26", -96)
    market.generation(ODDITIES, 1)

    market.metered(11, DC_TIES, 2000)
    market.generation(DC_TIES, 12.3)
    market.generation(DC_TIES, 1, flow="wsl")
    for direction, mwh in [("import", 3), ("export", 10)]:
        tie = {"tie": "DC_E", "qse": "Q9", "direction": direction, "lse": "TRADER", "ufe_zone": "U1"}
        market.add_wide("dc_tie_schedules", DC_TIES, mwh, **tie)

    # Twelve months before 29 February is 28 February.
    market.profile("2023-02-26", "2023-02-27", 0.5)
    market.profile("2024-02-24", "2024-03-01", 0.25)
    for number, lse in [(12, "L1"), (13, "L2")]:
        market.premise(number, LEAP_DAY, profile_id=MONTHLY_HOME, lse=lse)
    market.read(12, "2023-02-26", "2023-02-28", 960)
    market.read(13, "2023-02-26", "2023-02-27", 960)
    market.premise(14, LEAP_DAY, profile_id=MONTHLY_HOME)
    market.read(14, "2024-02-28", "2024-03-02", 288)
    market.premise(15, LEAP_DAY, profile_id=PLANT)
    market.usage(15, "2023-03-02", 7)
    market.generation(LEAP_DAY, 0.01075)

    for day in {row["operating_day"] for row in market.tables["posted_tlf"]}:
        market.add_wide("posted_dlf", day, 0, tdsp="WIRES", loss_code="A", basis="forecast")
    workspace = market.load(tmp_path_factory.mktemp("market"))
    return settle(workspace, NO_WEIGHTED_LOAD, LEAP_DAY, negative_load="keep", dlf_basis="forecast")


def at_noon(marts, columns, mart, day):
    return marts.rows(
        f"select {columns} from {mart} where operating_day = '{day}' and interval_number = 49 order by all"
    )


def test_a_zone_with_no_weighted_load_leaves_its_ufe_unallocated(marts):
    assert at_noon(marts, "ufe_mwh, unallocated_mwh", "fct_ufe_intervals", NO_WEIGHTED_LOAD) == [(0.5, 0.5)]
    assert at_noon(marts, "ufe_mwh, aml_mwh, load_ratio_share", "fct_lse_intervals", NO_WEIGHTED_LOAD) == [
        (0, 9, 1)
    ]


def test_an_lse_with_negative_aml_has_no_ufe_and_no_share(marts):
    # UFE = 7.5 - (10 - 3).
    assert at_noon(marts, "lse, ufe_mwh, aml_mwh, load_ratio_share", "fct_lse_intervals", NEGATIVE_LSE) == [
        ("L1", 0.5, 10.5, 1),
        ("L2", 0, -3, 0),
    ]


def test_a_posted_forecast_dlf_is_used_without_any_system_load(marts):
    assert at_noon(marts, "dlf, load_mwh, ndlal_mwh", "fct_load_segment_intervals", FORECAST_DLF) == [
        (0.1, 9, 10)
    ]


def test_an_interval_with_no_load_gives_zeros_and_no_nan(marts):
    assert at_noon(marts, "aml_mwh, load_ratio_share", "fct_lse_intervals", NO_LOAD_AT_ALL) == [(0, 0)]
    assert at_noon(marts, "load_mwh, ufe_mwh", "fct_ufe_category_intervals", NO_LOAD_AT_ALL) == [(0, 0)] * 4
    assert at_noon(marts, "unallocated_mwh", "fct_ufe_intervals", NO_LOAD_AT_ALL) == [(2,)]


def test_zones_balance_apart_and_shares_span_them(marts):
    # L1 takes all of U1's +1 and half of U2's -1.
    assert at_noon(marts, "lse, ufe_mwh, aml_mwh, load_ratio_share", "fct_lse_intervals", TWO_ZONES) == [
        ("L1", 0.5, 30.5, 0.61),
        ("L2", -0.5, 19.5, 0.39),
    ]


def test_a_dc_tie_export_is_transmission_load_and_an_import_is_generation(marts):
    # UFE = (12.3 + 3 - 1) - (2 + 10), shared 0.5 x 2 to 0.1 x 10.
    columns = "qse, settlement_point, ufe_category, ufe_mwh, aml_mwh"
    assert at_noon(marts, columns, "fct_load_segment_intervals", DC_TIES) == [
        ("Q1", "LZ_HOUSTON", "IDR", 1.15, 3.15),
        ("Q9", "DC_E", "TR", 1.15, 11.15),
    ]


def test_a_leap_day_counts_in_reads_and_looks_back_to_the_28th(marts):
    assert at_noon(marts, "lse, method, load_mwh", "fct_load_segment_intervals", LEAP_DAY) == [
        ("L1", "actual", 0.001),  # 288 kWh over three flat days
        ("L1", "nws_proxy", 0.007),  # the Thursday 52 weeks before
        ("L1", "scaled_profile", 0.0025),  # 960 / 96 x 0.25 kWh
        ("L2", "default_profile", 0.00025),  # its read stopped a day too early
    ]


def test_oddities_are_reported_and_still_settled(marts):
    assert marts.rows(
        f"select kind, subject from rpt_exceptions where operating_day = '{ODDITIES}' order by all"
    ) == [
        ("large_ufe", "U1"),
        ("negative_interval", esi(9)),
        ("negative_read", esi(10)),
        ("noie_loss_code", esi(9)),
        ("read_overlap", esi(10)),
        ("resource_missing", "WIND"),
        ("service_overlap", esi(9)),
    ]
    assert at_noon(marts, "ufe_category, load_mwh", "fct_load_segment_intervals", ODDITIES) == [
        ("IDR", 1),
        ("PR", -0.001),
    ]


def test_a_day_with_nobody_active_is_reported(marts):
    assert (NOBODY,) in marts.rows("select operating_day from rpt_exceptions where kind = 'no_load'")
    assert at_noon(marts, "lse", "fct_lse_intervals", NOBODY) == []
