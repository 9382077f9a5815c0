"""`ercot_das.runs` and `retire`."""

from dataclasses import dataclass
from datetime import date

from ercot_das.arguments import StrPath, as_text, command
from ercot_das.clock import now_utc
from ercot_das.errors import UserError
from ercot_das.workspace.access import changing, glancing
from ercot_das.workspace.ledger import Ledger, Retirement, stage_ledger
from ercot_das.workspace.record import ledger_and_run_list
from ercot_das.workspace.runs import PublishedRun, latest_runs, named_run, published_runs


@dataclass(frozen=True)
class Retired:
    run: PublishedRun
    # For each day of which it was the latest run, the ID of the one that now is, if any.
    successors: dict[date, str | None]


@command
def runs(workspace: StrPath) -> list[PublishedRun]:
    """The published runs, oldest first. It does not wait for a command that is running."""
    with glancing(workspace, ledger_and_run_list) as opened:
        return published_runs(opened)


@command
def retire(workspace: StrPath, *, run_id: str, reason: str | None = None) -> Retired:
    """Stop a published run from counting as any day's latest. It stays whole, and can still be explained."""
    with changing(workspace, ledger_and_run_list) as opened, opened.scratch() as scratch:
        ledger = Ledger.of(opened)
        before = published_runs(opened, ledger)
        run = named_run(before, run_id)
        if run.retired_at_utc:
            raise UserError(f"The run {run_id} is already retired.")
        retirement = Retirement(run_id, run.run_number, max(now_utc(), run.published_at_utc), as_text(reason))
        stage_ledger(scratch / "staged", ledger.last_file_id + 1, retirements=[retirement])
        opened.commit_load(scratch / "staged")
        after = published_runs(opened)
    latest = {day: run.run_id for day, run in latest_runs(after).items()}
    days = sorted(day for day, stood in latest_runs(before).items() if stood == run)
    return Retired(after[before.index(run)], {day: latest.get(day) for day in days})
