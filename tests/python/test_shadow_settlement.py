"""Two runs of a small invented market, and what the reports make of them. Every figure is worked by hand.

The DLF is 0.5 and the TLF 0.2, so a kWh of load is 2 kWh with distribution losses and 2.5 with both.
"""

import csv

import pytest

from scenario import INTERVAL_HOME, MONTHLY_HOME, PLANT, Marts, Scenario, esi, report, settle

# Each day is a scenario. 3 November has 100 intervals.
LATE_DATA, EXPORTS, AUTUMN, PROXY = "2024-11-01", "2024-11-02", "2024-11-03", "2024-11-04"
LATE = "2024-11-20"
SOLAR_HOME = MONTHLY_HOME.replace("RESLOWR", "RESLOPV")
SEGMENT = {"qse": "Q1", "settlement_point": "LZ_HOUSTON", "ufe_zone": "U1", "loss_code": "A", "tdsp": "WIRES"}


def ercot_says(market, day, run_type, lse="L1", profile_id=INTERVAL_HOME, **stages):
    for stage, mwh in stages.items():
        market.add_wide(
            "ercot_segments",
            day,
            mwh,
            run_type=run_type,
            stage=stage,
            lse=lse,
            profile_id=profile_id,
            **SEGMENT,
        )


def late_data(market):
    """Premise 1 is estimated at 400 kWh an interval and turns out to use 800. Generation is 4 MWh."""
    market.premise(1, LATE_DATA)
    market.usage(1, "2024-10-25", 400)
    market.usage(1, LATE_DATA, 800, received_at=LATE)
    market.metered(2, LATE_DATA, 400, lse="L2", settlement_point="LZ_UNPRICED")
    market.add_wide(
        "prices", LATE_DATA, [10] * 48 + [30] * 48, settlement_point="LZ_HOUSTON", received_at="2025-06-01"
    )
    # Ours in the final run is 0.8, 1.6, 2 and 2 + 2/3. ERCOT's DLF differs in the last interval.
    ercot_says(market, LATE_DATA, "final", load=0.8, ndlal=[1.6] * 95 + [1.5], nlal=[2.00001] * 95 + [1.875])
    ercot_says(market, LATE_DATA, "initial", load=0.4, ndlal=0.8, nlal=1, aml=2)
    ercot_says(market, LATE_DATA, "true_up", load=0.8)
    market.add(
        "ercot_proxy_days",
        operating_day=LATE_DATA,
        weather_zone="COAST",
        proxy_rank=1,
        proxy_day="2024-10-31",
    )


def exports(market):
    """Premise 4's exports make its segment negative for half the day. Premises 5 and 6 are read monthly."""
    market.metered(3, EXPORTS, 100)
    market.metered(4, EXPORTS, 300)
    market.usage(4, EXPORTS, [0] * 48 + [500] * 48, channel="generation")
    market.profile("2024-10-20", EXPORTS, 0.5, profile_type="RESLOPV")
    for number in (5, 6, 7):
        market.premise(number, EXPORTS, profile_id=SOLAR_HOME)
    market.read(5, "2024-11-01", AUTUMN, 192, generation_kwh=32)
    market.read(6, "2024-11-01", AUTUMN, 288)
    market.read(7, "2024-10-20", "2024-10-22", 48)
    market.read(7, "2024-10-30", AUTUMN, 120, received_at=LATE)
    ercot_says(market, EXPORTS, "final", profile_id=PLANT, load=1)


def autumn(market):
    """A proxy of 96 intervals gives its 01:00-02:00 twice. The TDSP has the name that totals go by."""
    market.premise(8, AUTUMN, profile_id="BUSIDRRQ_COAST_IDR_NWS_NOTOU", tdsp="ALL")
    market.add_wide("posted_dlf", AUTUMN, 0.5, tdsp="ALL", loss_code="A", basis="actual")
    market.usage(8, "2024-10-27", [0] * 4 + [100] * 4 + [0] * 87 + [50])
    market.usage(8, AUTUMN, 10, received_at="2025-03-01")


def proxy(market):
    """The weather points to 30 October, and ERCOT chose the 29th."""
    market.premise(9, PROXY)
    market.usage(9, "2024-10-30", 30)
    market.usage(9, "2024-10-29", 29)
    for day in ("2024-10-30", PROXY):
        market.weather(day, [70] * 24)
    market.add(
        "ercot_proxy_days", operating_day=PROXY, weather_zone="COAST", proxy_rank=1, proxy_day="2024-10-29"
    )
    market.premise(10, PROXY, profile_id=INTERVAL_HOME.replace("COAST", "EAST"))
    market.usage(10, "2024-10-28", 28)


def four_days():
    market = Scenario()
    market.represented("L1", "L2")
    market.losses(LATE_DATA, PROXY, tlf=0.2, dlf=0.5)
    for day, scenario in {LATE_DATA: late_data, EXPORTS: exports, AUTUMN: autumn, PROXY: proxy}.items():
        market.generation(day, 4)
        scenario(market)
    return market


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    workspace = four_days().load(tmp_path_factory.mktemp("shadow"))
    # The final run is published first, as the order of as-of times is what counts.
    settle(workspace, LATE_DATA, PROXY, "final", "final", "2024-12-30", proxy_days="ercot")
    settle(workspace, LATE_DATA, PROXY, "initial", "initial", "2024-11-11", esi_id_days="always")
    report(workspace)
    return workspace


@pytest.fixture(scope="module")
def initial(workspace):
    return Marts(workspace / "published" / "initial")


@pytest.fixture(scope="module")
def final(workspace):
    return Marts(workspace / "published" / "final")


@pytest.fixture(scope="module")
def reports(workspace):
    return Marts(workspace / "reports")


def premise(marts, number, columns):
    [row] = marts.rows(f"select {columns} from fct_esi_id_days where esi_id = '{esi(number)}'")
    return row


def test_a_market_run_has_no_premise_rows_unless_it_is_asked(initial, final):
    assert final.rows("select count(*) from fct_esi_id_days") == [(0,)]
    assert initial.rows("select count(*) from fct_esi_id_days") == [(10,)]


def test_a_premise_has_its_part_of_each_stage(initial):
    # 96 x 0.4 MWh. Each of the two premises bears half of the 2 MWh of UFE in an interval.
    assert premise(initial, 1, "method, proxy_day, load_mwh, ndlal_mwh, nlal_mwh, ufe_mwh, aml_mwh") == (
        ("nws_proxy", "2024-10-25", 38.4, 76.8, 96, 96, 192)
    )


def test_no_premise_bears_losses_while_its_segment_is_negative(initial):
    assert premise(initial, 3, "load_mwh, export_mwh, ndlal_mwh, nlal_mwh") == (9.6, 0, 9.6, 12)
    assert premise(initial, 4, "load_mwh, export_mwh, ndlal_mwh, nlal_mwh") == (4.8, 24, 28.8, 36)


def test_a_profiled_premise_shows_its_read_and_bears_only_its_own_exports(initial):
    columns = (
        "method, read_start_date, read_kwh, period_profile_kwh, profile_scale, export_mwh, load_mwh, nlal_mwh"
    )

    assert premise(initial, 5, columns) == ("actual", "2024-11-01", 192, 96, 2, 0.016, 0.08, 0.2)
    assert premise(initial, 6, columns) == ("actual", "2024-11-01", 288, 96, 3, 0, 0.144, 0.36)
    assert premise(initial, 7, columns) == ("scaled_profile", "2024-10-20", 48, 96, 0.5, 0, 0.024, 0.06)


def test_a_shorter_proxy_day_counts_its_repeated_hour_twice(initial):
    assert premise(initial, 8, "record_kwh, load_mwh, nlal_mwh") == (450, 0.85, 2.125)
    assert initial.rows(f"select estimated_mwh from fct_esi_id_estimates where esi_id = '{esi(8)}'") == [
        (0.85,)
    ]


@pytest.mark.parametrize(
    ("number", "evidence", "expected"),
    [
        (1, "source_file_id, source_line", {"operating_day": "2024-10-25", "channel": "load"}),
        (4, "export_file_id, export_line", {"operating_day": EXPORTS, "channel": "generation"}),
        (7, "source_file_id, source_line", {"start_date": "2024-10-20", "kwh": "48"}),
    ],
)
def test_a_premise_leads_to_its_line_of_its_file(workspace, initial, number, evidence, expected):
    file_id, line = premise(initial, number, evidence)
    [(path,)] = initial.rows(f"select path from dim_run_files where file_id = {file_id}")

    row = list(csv.DictReader((workspace / path).read_text().splitlines()))[line - 2]

    assert (expected | {"esi_id": esi(number)}).items() <= row.items()


def test_a_run_can_take_ercots_proxy_days(initial, final):
    query = f"select method, proxy_day, estimated_mwh from fct_esi_id_estimates where esi_id = '{esi(9)}'"

    assert initial.rows(query) == [("ws_proxy", "2024-10-30", 2.88)]
    assert final.rows(query) == [("ws_proxy", "2024-10-29", 2.784)]
    assert final.rows(
        "select operating_day, subject from rpt_exceptions where kind = 'no_ercot_proxy_days'"
    ) == [(PROXY, "EAST")]


def test_the_latest_run_is_the_one_with_the_latest_as_of_time(reports):
    assert reports.rows("select run_id, count(*) from rpt_latest_runs group by 1") == [("final", 4)]
    assert reports.rows("select distinct run_id from fct_latest_load_segment_intervals") == [("final",)]


def test_a_change_is_split_and_priced_by_prices_that_came_after_the_runs(reports):
    query = f"""
        select lse, previous_run_id, columns('_change_{{}}') from rpt_run_changes
        where operating_day = '{LATE_DATA}' order by lse
    """
    # L1 gains 0.4, 0.4 and 0.2 MWh an interval. Its UFE goes from 1 to 2/3, and L2's from 1 to 1/3.
    assert reports.rows(query.format("mwh")) == [
        pytest.approx(("L1", "initial", 38.4, 38.4, 19.2, -32, 64)),
        pytest.approx(("L2", "initial", 0, 0, 0, -64, -64)),
    ]
    # The mean price is $20.
    assert reports.rows(query.format("usd")) == [
        ("L1", "initial", 768, 768, 384, -640, 1280),
        ("L2", "initial", None, None, None, None, None),
    ]


def test_a_variance_names_its_first_stage_and_is_priced_at_the_last_that_both_have(reports):
    assert reports.rows(
        f"""
        select run_id, interval_number, kind, first_stage, variance_stage, variance_mwh, variance_usd
        from rpt_ercot_variance where operating_day = '{LATE_DATA}'
        """
    ) == [("final", 96, "differs", "ndlal", "nlal", 0.125, 3.75)]


def test_segments_that_only_one_side_has_are_listed(reports):
    assert reports.rows(
        f"""
        select kind, profile_id, count(*), sum(load_mwh), sum(ercot_load_mwh), sum(variance_usd)
        from rpt_ercot_variance where operating_day = '{EXPORTS}' group by all order by all
        """
    ) == [
        ("only_ercot", PLANT, 96, None, 96, None),
        ("only_ours", SOLAR_HOME, 96, 0.254, None, None),
        ("only_ours", INTERVAL_HOME, 96, 14.4, None, None),
    ]


def test_what_could_not_be_compared_does_not_pass_for_agreement(reports):
    assert reports.rows(
        f"""
        select run_type, lse, status, variance_count from rpt_ercot_variance_days
        where operating_day = '{LATE_DATA}' order by all
        """
    ) == [
        ("final", "L1", "differs", 1),
        ("final", "L2", "no_ercot_figures", None),
        ("initial", "L1", "agrees", 0),
        ("initial", "L2", "no_ercot_figures", None),
        ("true_up", "L1", "no_run", None),
    ]


def test_estimates_are_checked_against_what_arrived_later(reports):
    assert reports.rows(
        """
        select method, estimate_count, checked_count, actual_mwh, error_mwh, bias_percent, absolute_error_percent
        from rpt_estimate_accuracy where run_type = 'initial' and weather_zone = 'COAST' order by method
        """
    ) == [
        # 38.4 for 76.8, and 0.85 for 1.
        pytest.approx(("nws_proxy", 2, 2, 77.8, -38.55, -3855 / 77.8, 3855 / 77.8)),
        # 24 kWh, for a quarter of a read of 120.
        ("scaled_profile", 1, 1, 0.03, -0.006, -20, 20),
        ("ws_proxy", 1, 0, None, None, None, None),
    ]


def test_a_day_becomes_ready_for_true_up_when_its_data_arrives(final, reports):
    query = "select operating_day, esi_id_count, with_data_count, is_day_ready from {} where level = 'market'"

    assert final.rows(query.format("rpt_true_up_readiness")) == [(AUTUMN, 1, 0, False)]
    assert reports.rows(query.format("rpt_latest_true_up_readiness")) == [(AUTUMN, 1, 1, True)]
