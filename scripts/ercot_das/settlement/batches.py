"""A long run of a large market is built a few days at a time, so that memory does not grow with it."""

from dataclasses import replace

from ercot_das.clock import days_between
from ercot_das.engine.resources import Resources
from ercot_das.settlement.run import Run
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import fetch

# About what a build holds for each premise and day, and for each segment and interval.
BYTES_A_ROW = 270
# Working out each premise's four stages multiplies those.
_PREMISES_BY, _SEGMENTS_BY = 5, 2


def days_per_build(ledger: Ledger, run: Run, resources: Resources) -> int:
    if run.from_day == run.to_day:
        return 1
    return max(1, resources.memory_bytes // BYTES_A_ROW // _rows_per_day(ledger, run))


def batches(workspace: Workspace, run: Run, resources: Resources = Resources()) -> list[Run]:  # noqa: B008 (frozen)
    days, size = days_between(run.from_day, run.to_day), days_per_build(Ledger.of(workspace), run, resources)
    chunks = (days[start : start + size] for start in range(0, len(days), size))
    return [replace(run, from_day=chunk[0], to_day=chunk[-1]) for chunk in chunks]


def _rows_per_day(ledger: Ledger, run: Run) -> int:
    """Roughly: one for each premise, and one for each interval of each segment."""
    segment = "(lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp)"
    [row] = (
        fetch(f"""select approx_count_distinct(esi_id) as premises, approx_count_distinct({segment}) as segments
        from {ledger.rows("service_history")}""")
    )
    premises, segments = (_PREMISES_BY, _SEGMENTS_BY) if run.is_by_premise else (1, 1)
    return max(1, int(premises * row["premises"] + segments * 96 * row["segments"]))
