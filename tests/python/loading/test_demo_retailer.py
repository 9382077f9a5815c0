"""A retailer of the demo market settles the same from the market's files as from the input tables."""

import shutil

import duckdb
import pytest

from ercot_das import loading
from ercot_das.clock import midnight_utc
from ercot_das.demo.build import demo_runs
from ercot_das.demo.market import Market
from ercot_das.engine.options import Engine
from ercot_das.settlement.build import settle
from ercot_das.sql import literal
from ercot_das.workspace.folder import Workspace
from writers.extract import write_extract
from writers.lse import write_lse

pytestmark = pytest.mark.slow

RETAILER = "RETAILER_5"
METER_TABLES = ("service_history", "meter_reads", "interval_usage")


def test_the_extract_and_lse_files_settle_to_the_same_figures(demo, tmp_path):
    market, db = Market(), duckdb.connect()
    inputs = shutil.copytree(demo / "invented" / "inputs", tmp_path / "inputs")
    for table in METER_TABLES:
        db.execute(f"create table {table} as from {literal(inputs / f'{table}*.parquet')}")
        for path in inputs.glob(f"{table}*.parquet"):
            path.unlink()
    # The extract has no way to say that a premise is not retail load.
    db.execute(f"""create table theirs as select esi_id from service_history
        group by esi_id having bool_or(lse = '{RETAILER}') and bool_and(load_type = 'retail')""")
    for table in METER_TABLES:
        db.execute(
            f"copy (from {table} anti join theirs using (esi_id)) to {literal(inputs / f'{table}.parquet')}"
        )

    def their(table, where="true"):
        found = db.sql(f"from {table} semi join theirs using (esi_id) where {where}")
        rows = found.to_arrow_table().to_pylist()
        assert len(rows) > 50
        return [{"received_at": midnight_utc(market.registered_on)} | row for row in rows]

    odd_days = "day(operating_day) % 2 = 1"
    write_extract(
        inputs / "extract.zip",
        their("service_history"),
        their("meter_reads"),
        their("interval_usage", odd_days),
    )
    write_lse(their("interval_usage", f"not {odd_days}"), inputs / "drop.lse")
    assert (
        loading.load([inputs], tmp_path / "ws", received_at=midnight_utc(market.registered_on)).problems == []
    )

    # The initial run sees some revisions and not others, so the times of receipt count too.
    run = demo_runs(market)[0]
    with Workspace.locked(tmp_path / "ws") as workspace:
        settle(workspace, run, Engine())
    for mart in ("fct_load_segment_intervals", "fct_esi_id_estimates"):
        ours, expected = (
            f"from {literal(root / 'published' / run.run_id / mart / '*.parquet')}"
            for root in (workspace.root, demo)
        )
        assert db.execute(f"select count(*) > 100 {ours}").fetchall() == [(True,)]
        assert (
            db.execute(f"({ours} except all {expected}) union all ({expected} except all {ours})").fetchall()
            == []
        )
