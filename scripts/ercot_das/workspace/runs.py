"""The runs that a workspace has published, as each records itself in `dim_runs`, and whether they still count."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, fields
from datetime import date, datetime
from pathlib import Path
from typing import Any

import duckdb

from ercot_das.clock import days_between
from ercot_das.errors import UserError
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import fetch, parquet_in, read_mart


@dataclass(frozen=True)
class PublishedRun:
    run_id: str
    run_number: int
    run_type: str
    from_day: date
    to_day: date
    as_of_utc: datetime
    published_at_utc: datetime
    scope: str
    settings: str
    code_version: str
    audits_passed: int
    input_file_count: int
    is_draft: bool = False
    retired_at_utc: datetime | None = None
    retired_because: str | None = None
    # Whether a file among its inputs has since been withdrawn.
    had_withdrawn_file: bool = False
    # None if an earlier release made it, and it has not been sealed since.
    seal: str | None = None

    @property
    def counts(self) -> bool:
        """Whether it can be a day's latest run (R35)."""
        return not (self.is_draft or self.retired_at_utc)

    @property
    def is_accrual(self) -> bool:
        """Whether it has no UFE, and so never displaces a run that has (R35)."""
        return self.scope == "losses_only"


def published_runs(workspace: Workspace, ledger: Ledger | None = None) -> list[PublishedRun]:
    """In the order of publishing, drafts and retired runs too."""
    run_ids, indexed = workspace.run_ids(), workspace.run_index.rows
    folders = [workspace.published / run_id for run_id in run_ids if run_id not in indexed]
    rows = _records(folders)
    found = sorted((row["run_id"], Path(row["filename"]).parts[-3]) for row in rows)
    # Read one by one, the runs show which of them is at fault.
    if found != sorted((folder.name, folder.name) for folder in folders):
        rows = [_whole_record(folder) for folder in folders]
    rows += [indexed[run_id] for run_id in run_ids if run_id in indexed]
    ledger = ledger or Ledger.of(workspace)
    tainted = _that_used(workspace, ledger, run_ids, ledger.gone)
    seals = workspace.seals().runs if rows else {}
    in_order = sorted(ledger.retirements, key=lambda done: done.retired_at)
    retired = {(done.run_id, done.run_number): done for done in in_order}
    runs, names = [], [field.name for field in fields(PublishedRun)]
    for row in sorted(rows, key=lambda row: row["run_number"]):
        run_id, facts = row["run_id"], {name: row[name] for name in names if row.get(name) is not None}
        done = retired.get((run_id, row["run_number"]))
        # Earlier releases gave a removed run's number out again.
        if done and done.retired_at >= row["published_at_utc"]:
            facts |= {"retired_at_utc": done.retired_at, "retired_because": done.reason}
        seal = seals[run_id].sha256 if run_id in seals else None
        runs.append(PublishedRun(**facts, had_withdrawn_file=run_id in tainted, seal=seal))
    return runs


def named_run(runs: Sequence[PublishedRun], run_id: str) -> PublishedRun:
    for run in runs:
        if run.run_id == run_id:
            return run
    raise UserError(f"No run {run_id} is published. `ercot-das runs` lists them.")


def run_record(folder: Path) -> dict[str, Any]:
    """All that a run says of itself in `dim_runs`."""
    return _only_row(fetch(f"from {read_mart(folder, 'dim_runs')}"), folder)


def files_of(folder: Path) -> list[int]:
    """The IDs of the files that a run had."""
    return sorted(
        {row["file_id"] for row in fetch(f"select file_id from {read_mart(folder, 'dim_run_files')}")}
    )


def latest_runs(runs: Sequence[PublishedRun]) -> dict[date, PublishedRun]:
    """R35, as `int_run_days` has it for the reports."""
    in_order = sorted(runs, key=lambda run: (not run.is_accrual, run.as_of_utc, run.run_number))
    return {day: run for run in in_order if run.counts for day in days_between(run.from_day, run.to_day)}


def runs_that_used(workspace: Workspace, ledger: Ledger, file_ids: list[int]) -> list[PublishedRun]:
    using = _that_used(workspace, ledger, workspace.run_ids(), file_ids)
    return [run for run in published_runs(workspace, ledger) if run.run_id in using]


def _that_used(workspace: Workspace, ledger: Ledger, run_ids: list[str], file_ids: list[int]) -> set[str]:
    if not (file_ids := sorted(ledger.files_with_rows.intersection(file_ids))):
        return set()
    indexed, using = workspace.run_index.rows, set()
    for run_id, row in indexed.items():
        edges = row["file_edges"]
        if any(bisect_right(edges, file_id) % 2 for file_id in file_ids):
            using.add(run_id)
    if folders := [
        workspace.published / run_id / "dim_run_files" for run_id in run_ids if run_id not in indexed
    ]:
        query = f"select distinct run_id from {parquet_in(*folders)} where file_id in {file_ids}"
        using.update(row["run_id"] for row in fetch(query))
    return using


def _records(folders: list[Path]) -> list[dict[str, Any]]:
    try:
        records = parquet_in(*(folder / "dim_runs" for folder in folders))
        return fetch(f"select *, filename from {records}") if folders else []
    except duckdb.Error:
        return []


def _whole_record(folder: Path) -> dict[str, Any]:
    row = _only_row(_records([folder]), folder)
    if row["run_id"] != folder.name:
        raise UserError(
            f"{folder} holds the run {row['run_id']}, and a run cannot change its name. {_remedy(folder)}"
        )
    return row


def _only_row(rows: list[dict[str, Any]], folder: Path) -> dict[str, Any]:
    if len(rows) != 1:
        raise UserError(f"{folder} is not a whole run: its dim_runs is missing or damaged. {_remedy(folder)}")
    return rows[0]


def _remedy(folder: Path) -> str:
    return f"Restore it from a backup, or move it out of {folder.parent}."
