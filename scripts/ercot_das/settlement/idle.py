"""The parts of the project that have nothing to do in a run, by their dbt tags."""

from ercot_das.settlement.run import Run
from ercot_das.workspace.ledger import Ledger


def idle_tags(ledger: Ledger, run: Run) -> list[str]:
    is_polled = any(str(entry.table_name).startswith("eps_") for entry in ledger.standing)
    return [
        tag
        for tag, has_work in {"polled": is_polled, "by_premise": run.is_by_premise}.items()
        if not has_work
    ]
