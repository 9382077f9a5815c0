"""A retailer that knows only ERCOT's segments, settled and compared with ERCOT. Every figure is worked by hand.

The DLF is 0.5 and the TLF 0.2, so a kWh of load is 2.5 kWh with both losses.
"""

import pytest

from commands import in_process
from ercot_das.errors import UserError
from page_parts import section
from scenario import INTERVAL_HOME, Marts, Scenario, esi, report, settle

RATES, EXPORTS, NO_RATE = "2025-03-09", "2025-03-10", "2025-03-11"
MILL = "BUSIDRRQ_COAST_IDR_NWS_NOTOU"
CODES = {"lse": "77", "tdsp": "9"}
SEGMENT = CODES | {"qse": "19", "settlement_point": "LZ_HOUSTON", "ufe_zone": "U1", "loss_code": "A"}
SETTINGS = {"scope": "participant", "ufe_source": "ercot_segments"}
AFTER_THE_RUN = "2025-06-01"


def ercot_says(market, day, nlal, aml, run_type="final", **changes):
    for stage, mwh in {"nlal": nlal, "aml": aml}.items():
        row = SEGMENT | {"profile_id": INTERVAL_HOME, "received_at": AFTER_THE_RUN} | changes
        market.add_wide("ercot_segments", day, mwh, run_type=run_type, stage=stage, **row)


def ercot_posts(market, day, mwh, **changes):
    row = {"run_type": "final", "lse": "77", "qse": "19", "settlement_point": "LZ_HOUSTON"} | changes
    market.add_wide("ercot_aml", day, mwh, **row)


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    market = Scenario()
    market.represented("77", qse="19")
    for day in (RATES, EXPORTS, NO_RATE):
        market.add_wide("posted_tlf", day, 0.2, basis="actual")
        # The first name is a former one. A service history that goes by a TDSP's name keeps it.
        for name in ("Old Wires, LLC (TDSP)", "TYPED WIRES"):
            market.add_wide("posted_dlf", day, 0.5, tdsp=name, loss_code="A", basis="actual")

    # Ours is 1 and 0.25 MWh with losses. ERCOT has 0.8 for the first, with 5% of UFE, and lacks the second.
    market.metered(1, RATES, 400, **CODES)
    market.metered(2, RATES, 100, lse="77", tdsp="TYPED WIRES", settlement_point="LZ_WEST")
    ercot_says(market, RATES, 0.8, 0.84)
    ercot_says(market, RATES, 0.8, 9, run_type="initial")
    market.add_wide("market_totals", RATES, 7, run_type="final", ufe_zone="U1", determinant="aml")
    market.add_wide("prices", RATES, 10, settlement_point="LZ_HOUSTON")
    ercot_posts(market, RATES, 0.84)
    ercot_posts(market, RATES, 1, settlement_point="LZ_SOUTH")
    ercot_posts(market, RATES, 1, run_type="true_up")
    ercot_posts(market, RATES, 50, lse="another retailer")

    for number, profile_id in ((3, MILL), (4, INTERVAL_HOME)):
        market.metered(number, EXPORTS, 400, profile_id=profile_id, **CODES)
        market.usage(number, EXPORTS, 200, channel="generation")
    ercot_says(market, EXPORTS, 1, 0.9, profile_id=MILL)
    ercot_says(market, EXPORTS, 0.5, 0.45)
    ercot_posts(market, EXPORTS, 1.35)

    market.metered(5, NO_RATE, 400, **CODES)
    ercot_says(market, NO_RATE, [1] * 94 + [0, 0], [1] * 94 + [0, 0])

    folder = tmp_path_factory.mktemp("retailer")
    market.load(folder)
    names = Scenario()
    for role, code, name, received_at in [
        ("lse", "77", "Retail One", AFTER_THE_RUN),
        ("tdsp", "9", "OLD WIRES LLC", "2020-01-01"),
        ("tdsp", "9", "New Wires", AFTER_THE_RUN),
        ("tdsp", "4", "TYPED WIRES", "2020-01-01"),
    ]:
        names.add(
            "participant_names",
            participant_role=role,
            participant=code,
            participant_name=name,
            received_at=received_at,
        )
    workspace = names.load(folder, "names")
    settle(workspace, RATES, EXPORTS, "final", "final", "2025-05-05", **SETTINGS)
    return workspace


@pytest.fixture(scope="module")
def final(workspace):
    return Marts(workspace / "published" / "final")


@pytest.fixture(scope="module")
def reports(workspace):
    return report(workspace)


def test_each_segment_bears_ercots_rate_of_its_run_type(final):
    assert final.rows(
        f"""
        select tdsp, dlf, nlal_mwh, ufe_mwh, aml_mwh, count(*) from fct_load_segment_intervals
        where operating_day = '{RATES}' group by all order by tdsp
        """
    ) == [("9", 0.5, 1, 0.05, 1.05, 92), ("TYPED WIRES", 0.5, 0.25, 0.0125, 0.2625, 92)]


def test_the_market_is_unknown_even_where_some_totals_are_loaded(final):
    assert final.rows("select count(load_ratio_share), count(aml_mwh) from fct_lse_intervals") == [(0, 188)]
    assert final.rows(
        "select count(load_ratio_share), count(hourly_load_ratio_share) from fct_qse_intervals"
    ) == [(0, 0)]
    for mart in ("fct_ufe_intervals", "fct_ufe_category_intervals", "fct_market_intervals"):
        assert final.rows(f"from {mart}") == []
    used = {table for (table,) in final.rows("select table_name from dim_run_files")}
    assert used >= {"ercot_segments", "participant_names"}


def test_a_run_stops_where_it_has_load_and_ercot_has_none(workspace):
    with pytest.raises(
        UserError, match=f"No UFE rate for LSE 77 in category IDR of zone U1 on {NO_RATE}: .* in 2 intervals"
    ):
        settle(workspace, NO_RATE, NO_RATE, "stopped", "final", **SETTINGS)


def test_a_busidrrq_premises_exports_are_reported_and_not_subtracted(final):
    assert final.rows(
        f"select esi_id, load_mwh, export_mwh from fct_esi_id_days where operating_day = '{EXPORTS}' order by 1"
    ) == [(esi(3), 38.4, 0), (esi(4), 19.2, 19.2)]
    [(subject, detail)] = final.rows(
        "select subject, detail from rpt_exceptions where kind = 'exports_not_netted'"
    )
    assert (subject, "19200.0000 kWh" in detail) == (esi(3), True)


def test_the_variance_report_names_the_retailer_and_says_that_ufe_is_on_trust(reports):
    assert reports.rows(
        """
        select operating_day, status, ufe_source, lse_name from rpt_ercot_variance_days
        where run_id = 'final' order by 1
        """
    ) == [
        (RATES, "differs", "ercot_segments", "Retail One"),
        (EXPORTS, "agrees", "ercot_segments", "Retail One"),
    ]
    assert reports.rows("select participant, participant_name from dim_participants order by all") == [
        ("19", None),
        ("77", "Retail One"),
        ("9", "New Wires"),
        ("TYPED WIRES", None),
    ]
    shown = section(reports.folder / "index.html", "variances")
    assert "on trust" in shown and "9 (New Wires)" in shown


def test_posted_aml_is_compared_by_load_zone_for_our_lses_alone(reports):
    # 92 intervals of 1.05 - 0.84 at $10, of 0 - 1, and of 0.2625 - 0.
    assert reports.rows(
        """
        select operating_day, run_type, settlement_point, status, variance_count, variance_mwh, variance_usd
        from rpt_ercot_aml_variance_days order by all
        """
    ) == [
        (RATES, "final", "LZ_HOUSTON", "differs", 92, 19.32, 193.2),
        (RATES, "final", "LZ_SOUTH", "only_ercot", 92, -92, None),
        (RATES, "final", "LZ_WEST", "only_ours", 92, 24.15, None),
        (RATES, "true_up", "LZ_HOUSTON", "no_run", None, None, None),
        (EXPORTS, "final", "LZ_HOUSTON", "agrees", 0, 0, 0),
    ]


def test_explain_shows_the_rate_the_names_and_the_exports_that_were_left(workspace):
    done = in_process(
        *("explain", "--workspace", workspace, "--run-id", "final", "--lse", "77"),
        *("--day", EXPORTS, "--interval", 1, "--esi-id", esi(3)),
    )
    for words in (
        "77 (Retail One) on",
        "= (-0.15) * 1.5 / 1.5",
        "Exports (not subtracted), interval 1 = 200",
    ):
        assert words in done.stdout
