"""A long run of a large market is built a few days at a time, so that memory does not grow with it."""

from dataclasses import replace

import duckdb

from ercot_das.clock import days_between
from ercot_das.run import Run
from ercot_das.sql import escape_glob, literal
from ercot_das.workspace import Workspace

# About one day of the whole market.
ROWS_PER_BUILD = 12_000_000


def batches(workspace: Workspace, run: Run) -> list[Run]:
    days = days_between(run.from_day, run.to_day)
    size = max(1, ROWS_PER_BUILD // _rows_per_day(workspace)) if len(days) > 1 else 1
    chunks = (days[start : start + size] for start in range(0, len(days), size))
    return [replace(run, from_day=chunk[0], to_day=chunk[-1]) for chunk in chunks]


def _rows_per_day(workspace: Workspace) -> int:
    """Roughly: one for each premise, and one for each interval of each segment."""
    history = workspace.inputs / "service_history"
    if not any(history.glob("*")):
        return 1
    query = f"""
        select
            approx_count_distinct(esi_id)
            + 96 * approx_count_distinct((lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp))
        from read_parquet({literal(escape_glob(history) + "/*/*.parquet")}, hive_partitioning = false)
    """
    with duckdb.connect() as db:
        return int(db.execute(f"set enable_progress_bar = false; {query}").fetchall()[0][0])
