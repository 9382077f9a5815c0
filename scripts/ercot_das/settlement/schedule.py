"""Which runs are due by the settlement calendar (R35), and not yet published."""

from collections.abc import Mapping
from datetime import date, datetime
from itertools import count

from ercot_das.clock import days_between, now_utc
from ercot_das.engine.dbt import Dbt, export_to, open_dbt
from ercot_das.engine.options import Engine
from ercot_das.engine.parsing import AFTER_A_RUN
from ercot_das.errors import UserError
from ercot_das.settlement.run import Run, RunType, with_defaults
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import fetch, read_mart
from ercot_das.workspace.runs import published_runs

_DUE = "_due_"


def due_runs(
    workspace: Workspace,
    engine: Engine,
    today: date,
    from_day: date | None,
    to_day: date | None,
    settings: Mapping[str, str],
    dbt: Dbt | None = None,
) -> list[Run]:
    """A run for each day and type, earliest cut-off first. One that has been published with the same
    scope, as of the cut-off or later, is not due again, unless it is a draft or has been retired."""
    if not dbt:
        with workspace.scratch() as scratch, open_dbt(workspace, scratch, engine, AFTER_A_RUN) as opened:
            return due_runs(workspace, engine, today, from_day, to_day, settings, opened)
    published = published_runs(workspace)
    started = [run for run in published if run.counts or _DUE in run.run_id]
    from_day = from_day or min((run.from_day for run in started), default=None)
    if from_day is None:
        raise UserError(
            "No run is published yet, or none that counts, so name the first operating day to settle with --from."
        )
    scope = with_defaults(settings)["scope"]
    settled_as_of = {
        (day, run.run_type): run.as_of_utc
        for run in sorted(published, key=lambda run: run.as_of_utc)
        if run.scope == scope and run.counts
        for day in days_between(run.from_day, run.to_day)
    }
    taken = {run.run_id for run in published if not run.counts}
    return [
        Run(
            _unused(f"{run_type}_{day}_{scope}{_DUE}{due_day}", taken),
            day,
            day,
            RunType(run_type),
            cut_off,
            settings,
        )
        for cut_off, day, run_type, due_day in sorted(_calendar(workspace, dbt, from_day, today))
        if day <= (to_day or today) and settled_as_of.get((day, run_type), datetime.min) < cut_off
    ]


def first_registration(workspace: Workspace) -> datetime:
    """When service history was first received. A run with an earlier cut-off would have nobody to settle."""
    entries = Ledger.of(workspace).standing
    receipts = [
        e.first_received_at for e in entries if e.table_name == "service_history" and e.first_received_at
    ]
    if not receipts:
        raise UserError(f"{workspace.root} holds no service_history. Run `ercot-das load` first.")
    return min(receipts)


def _unused(run_id: str, taken: set[str]) -> str:
    return next(name for number in count(1) if (name := run_id + f"_{number}" * (number > 1)) not in taken)


def _calendar(
    workspace: Workspace, dbt: Dbt, from_day: date, today: date
) -> list[tuple[datetime, date, str, date]]:
    with workspace.scratch() as scratch:
        variables = {"from_day": min(from_day, today), "to_day": today, "as_of_utc": now_utc()}
        dbt.build(["--select", "+int_due_runs"], variables | export_to(scratch / "due", "due_runs"))
        rows = fetch(f"from {read_mart(scratch / 'due', 'int_due_runs')} where due_day <= '{today}'")
    return [(row["cut_off_utc"], row["operating_day"], row["run_type"], row["due_day"]) for row in rows]
