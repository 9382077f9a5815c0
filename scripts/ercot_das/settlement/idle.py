"""The parts of the project that have nothing to do in a run, by their dbt tags."""

from collections.abc import Iterable

from ercot_das.settlement.run import Run
from ercot_das.workspace.entries import Entry
from ercot_das.workspace.ledger import Ledger


def idle_tags(ledger: Ledger, run: Run) -> list[str]:
    has_work = {"polled": is_polled(ledger.standing), "by_premise": run.is_by_premise}
    return [tag for tag in has_work if not has_work[tag]]


def is_polled(entries: Iterable[Entry]) -> bool:
    return any(str(entry.table_name).startswith("eps_") for entry in entries)
