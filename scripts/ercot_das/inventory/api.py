"""`ercot_das.status`."""

import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from itertools import groupby
from pathlib import Path
from typing import Unpack

import duckdb

from ercot_das.arguments import Day, Moment, StrPath, as_choice, as_day, as_utc, command
from ercot_das.clock import now_utc
from ercot_das.engine.resources import Limits, Resources, resources_of
from ercot_das.errors import UsageError
from ercot_das.inventory.holdings import Holding, holdings
from ercot_das.inventory.variances import OpenVariance, reported_variances
from ercot_das.settlement.run import Run, RunType
from ercot_das.settlement.settings import Settings
from ercot_das.workspace.access import glancing
from ercot_das.workspace.entries import REFUSED_ROWS, Entry
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import parquet_scan
from ercot_das.workspace.record import all_inputs
from ercot_das.workspace.runs import PublishedRun, published_runs


@dataclass(frozen=True)
class LoadedFile:
    file_id: int
    path: str
    loaded_at_utc: datetime
    tables: list[str]
    rows_loaded: int
    rows_refused: int
    # Why it was refused whole, if it was.
    error: str | None
    # The line and the cause of its first refused row.
    first_refusal: str | None
    warnings: list[str]
    withdrawn_at_utc: datetime | None
    withdrawn_because: str | None
    # If it was withdrawn and then restored or read again, the number that it now has.
    now_file_id: int | None


@dataclass(frozen=True)
class Status:
    tables: list[Holding]
    # Oldest first, as are the runs.
    files: list[LoadedFile]
    runs: list[PublishedRun]
    # A sentence for each thing that would stop the run that was asked about. None if no days were given.
    lacks: list[str] | None
    # The date of the reports, and the variances that were open then, by their next deadline.
    reported_on: date | None = None
    open_variances: list[OpenVariance] = field(default_factory=list)
    # The first day of each month that is closed, oldest first.
    closed_months: list[date] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return not self.lacks


@command
def status(
    workspace: StrPath,
    *,
    from_day: Day | None = None,
    to_day: Day | None = None,
    run_type: str | None = None,
    as_of: Moment | None = None,
    settings: Mapping[str, str] | None = None,
    **limits: Unpack[Limits],
) -> Status:
    """What a workspace holds, and given days, all that would stop their run. It never waits for another command."""
    run, resources = None, resources_of(limits)
    if from_day and to_day:
        kind = as_choice(RunType, run_type or RunType.INITIAL)
        run = Run(
            "status", as_day(from_day), as_day(to_day), kind, as_utc(as_of) or now_utc(), settings or {}
        )
    elif from_day or to_day or run_type or as_of or settings:
        raise UsageError("To ask about a run, give both --from and --to.")
    with glancing(workspace, all_inputs) as opened:
        return _status(opened, run, resources)


def _status(opened: Workspace, run: Run | None, resources: Resources) -> Status:
    ledger, lacks = Ledger.of(opened), None
    if run:
        from ercot_das.settlement.stops import stops

        run = replace(run, settings=Settings.of(opened).with_given(run.settings).settings)
        lacks = stops(ledger, run, resources)
    with tempfile.TemporaryDirectory() as scratch, resources.connect(Path(scratch)) as db:
        tables, refusals = holdings(db, ledger), _first_refusals(db, ledger)
    standing = {entry.place: entry.file_id for entry in ledger.standing}
    files = [
        _file(ledger, list(entries), refusals, standing)
        for _, entries in groupby(ledger.entries, lambda entry: entry.file_id)
    ]
    closed = [close.accounting_month for close in ledger.standing_closes]
    return Status(tables, files, published_runs(opened, ledger), lacks, *reported_variances(opened), closed)


def _file(
    ledger: Ledger, entries: list[Entry], refusals: dict[int, str], standing: dict[int, int]
) -> LoadedFile:
    first, withdrawal = entries[0], ledger.withdrawals.get(entries[0].file_id)
    return LoadedFile(
        first.file_id,
        first.path,
        first.loaded_at,
        [entry.table_name for entry in entries if entry.table_name],
        sum(entry.rows_loaded for entry in entries),
        sum(entry.rows_refused for entry in entries),
        first.error,
        refusals.get(first.file_id),
        [warning for entry in entries for warning in entry.warnings],
        withdrawal.withdrawn_at if withdrawal else None,
        withdrawal.reason if withdrawal else None,
        standing.get(first.place) if withdrawal else None,
    )


def _first_refusals(db: duckdb.DuckDBPyConnection, ledger: Ledger) -> dict[int, str]:
    parts = ledger.files(REFUSED_ROWS)
    said = "concat('on line ', source_line, ', column ' || column_name, ': ', cause)"
    query = f"select file_id, arg_min({said}, source_line) from {parquet_scan(parts)} group by file_id"
    return dict(db.execute(query).fetchall()) if parts else {}
