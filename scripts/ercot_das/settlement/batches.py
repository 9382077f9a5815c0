"""A long run of a large market is built a few days at a time, so that memory does not grow with it."""

from dataclasses import replace

from ercot_das.clock import days_between
from ercot_das.settlement.run import Run
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import fetch

# About one day of the whole market.
ROWS_PER_BUILD = 12_000_000


def batches(workspace: Workspace, run: Run) -> list[Run]:
    days = days_between(run.from_day, run.to_day)
    size = max(1, ROWS_PER_BUILD // _rows_per_day(workspace)) if len(days) > 1 else 1
    chunks = (days[start : start + size] for start in range(0, len(days), size))
    return [replace(run, from_day=chunk[0], to_day=chunk[-1]) for chunk in chunks]


def _rows_per_day(workspace: Workspace) -> int:
    """Roughly: one for each premise, and one for each interval of each segment."""
    segment = "(lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp)"
    [row] = fetch(f"""select approx_count_distinct(esi_id) + 96 * approx_count_distinct({segment}) as count
        from {Ledger.of(workspace).rows("service_history")}""")
    return max(1, int(row["count"]))
