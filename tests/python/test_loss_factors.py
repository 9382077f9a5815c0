"""Tomorrow's loss factors, from a workspace that holds no premise and no meter data."""

import csv
from datetime import date

import pytest

from commands import in_process
from ercot_das.engine.options import Engine
from ercot_das.errors import UserError
from ercot_das.postings.files import Style
from ercot_das.postings.loss_factors import write_loss_factors
from ercot_das.settlement.run import Run
from ercot_das.workspace.folder import Workspace
from scenario import Scenario

TOMORROW = "2025-01-02"


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    market = Scenario()
    market.add_wide("system_load", TOMORROW, 12500, basis="forecast")
    market.add(
        "load_flow_cases",
        area="ERCOT",
        start_date="2025-01-01",
        **{"on_peak_load_mw": 62000, "on_peak_self_serve_mw": 2000, "on_peak_loss_mw": 1500},
        **{"off_peak_load_mw": 41000, "off_peak_self_serve_mw": 1000, "off_peak_loss_mw": 600},
    )
    last_year = {"start_date": "2024-01-01", "stop_date": "2025-01-01", "aal_mwh": 10000}
    for loss_code in "AB":
        market.add(
            "dlf_coefficients", tdsp="WIRES", loss_code=loss_code, f1=0.04, f2=0.002, f3=0.01, **last_year
        )
    market.add("dlf_reviews", tdsp="WIRES", loss_code="A", start_date="2025-01-01")
    return market.load(tmp_path_factory.mktemp("loss_factors"))


def test_tomorrow_s_factors_come_from_the_forecast(workspace, tmp_path):
    """12,500 MWh lies midway between 1.5% and 2.5%. Code A is under review: 0.04 x 1.25 + 0.002 + 0.01 / 1.25."""
    done = in_process(
        "loss-factors", "--workspace", workspace, "--out", tmp_path, "--as-of", "2025-01-01 06:00"
    )

    assert done.returncode == 0, done.stdout
    with (tmp_path / f"loss_factors_{TOMORROW}_{TOMORROW}.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 2 * 96
    assert {
        (row["basis"], row["factor_type"], row["loss_code"], float(row["loss_factor"])) for row in rows
    } == {
        ("forecast", "TLF", "ALL", 0.02),
        ("forecast", "DLF", "A", 0.06),
    }
    tlf = next(row for row in rows if row["factor_type"] == "TLF")
    assert (float(tlf["slope"]), float(tlf["intercept"])) == pytest.approx((0.01 / 5000, -0.005))
    assert "DLF WIRES A: New coefficients await approval" in done.stdout


def test_a_day_without_a_forecast_is_named(workspace, tmp_path):
    run = Run("run", date.fromisoformat(TOMORROW), date(2025, 1, 3))

    with pytest.raises(UserError, match=r"No TLF on 2025-01-03\. Load the day's system_load"):
        write_loss_factors(Workspace.open(workspace), run, tmp_path, Style(), Engine())
    assert not any(tmp_path.iterdir())
