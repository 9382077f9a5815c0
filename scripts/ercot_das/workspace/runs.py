"""The runs that a workspace has published, as each records itself in `dim_runs`."""

from dataclasses import dataclass, fields
from datetime import date, datetime
from pathlib import Path

import duckdb

from ercot_das.errors import UserError
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.parquet import read_mart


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


def published_runs(workspace: Workspace) -> list[PublishedRun]:
    """In the order of publishing."""
    with duckdb.connect() as db:
        runs = [_read(db, folder) for folder in workspace.published.glob("[!.]*/")]
    return sorted(runs, key=lambda run: run.run_number)


def _read(db: duckdb.DuckDBPyConnection, folder: Path) -> PublishedRun:
    remedy = f"Restore it from a backup, or move it out of {folder.parent}."
    names = ", ".join(field.name for field in fields(PublishedRun))
    try:
        [row] = db.execute(f"select {names} from {read_mart(folder, 'dim_runs')}").fetchall()
    except (ValueError, duckdb.Error):
        raise UserError(
            f"{folder} is not a whole run: its dim_runs is missing or damaged. {remedy}"
        ) from None
    run = PublishedRun(*row)
    if run.run_id != folder.name:
        raise UserError(f"{folder} holds the run {run.run_id}, and a run cannot change its name. {remedy}")
    return run
