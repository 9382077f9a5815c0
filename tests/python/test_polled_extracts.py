"""A polled ESI ID's load reaches the daily extracts from the runs."""

import duckdb
import pytest

import ercot_das
from polled import Polled, day_of
from scenario import esi, settle

pytestmark = pytest.mark.slow

DAY = "2024-07-10"


def test_each_run_that_counts_sends_its_net_load_or_a_cancel(tmp_path):
    """The town takes 5 MWh, later edited to 6, and sends out 2. In September its site turns out to have ended."""
    market = Polled(DAY, DAY)
    market.profile(DAY, DAY, 1, profile_type="BUSLRG")
    market.noie("TOWN", DAY)
    market.point("TOWN", load=day_of(5), generation=day_of(0, 2))
    market.supply("eps_edits", DAY, {1: 6}, point_id="TOWN", channel="load", received_at="2024-08-01")
    market.add("eps_sites", site_id="TOWN", start_date=DAY, is_deleted=True, received_at="2024-09-01")
    market.add(
        "eps_points",
        site_id="TOWN",
        point_id="TOWN",
        start_date=DAY,
        is_deleted=True,
        received_at="2024-09-01",
    )
    workspace = market.load(tmp_path)
    as_of = {"initial": "07-16", "retired": "07-20", "first": "08-02", "final": "08-02", "ended": "09-02"}
    for run_id, day in as_of.items():
        settle(workspace, DAY, DAY, run_id, as_of=f"2024-{day} 12:00", scope="losses_only")
    ercot_das.retire(workspace, run_id="retired")

    files = ercot_das.extract(workspace, out=tmp_path / "out", lse="L1", from_day=DAY, to_day="2024-12-31")

    columns = "esi_id, version_id, is_deleted, int001, int002, int096, int097"
    assert [
        (file.parent.name, *duckdb.read_parquet(str(file)).project(columns).fetchall()) for file in files
    ] == [
        ("2024-07-16", (esi(100), "initial", False, 5000, -2000, 0, None)),
        ("2024-08-02", (esi(100), "final", False, 6000, -2000, 0, None)),
        ("2024-09-02", (esi(100), "final", True, None, None, None, None)),
    ]
    assert ercot_das.load(files, tmp_path / "copy").ok
