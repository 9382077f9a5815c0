"""Closes a month (R41). dbt finds the days that have changed and prices them. What it gives is stored and sealed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from importlib.metadata import version
from pathlib import Path

import duckdb

from ercot_das.clock import month_end, now_utc
from ercot_das.engine.batching import in_batches
from ercot_das.engine.dbt import Dbt, forget_database, open_dbt
from ercot_das.engine.lineage import needed_for
from ercot_das.engine.options import Engine
from ercot_das.engine.preview import Preview
from ercot_das.errors import UserError
from ercot_das.reporting.all_runs import AllRuns
from ercot_das.settlement.displacement import on_withdrawn_files
from ercot_das.sql import literal
from ercot_das.workspace.access import require_whole
from ercot_das.workspace.differences import HASHING
from ercot_das.workspace.disk import temporary_folder
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import CLOSED_DAYS, CLOSED_INTERVALS, JOURNALS, Close, Ledger, stage_ledger
from ercot_das.workspace.parquet import COMPACT, fetch, parquet_in, read_mart
from ercot_das.workspace.record import priced_marts
from ercot_das.workspace.runs import published_runs, runs_that_used

_DAYS, _INTERVALS, _JOURNAL = "int_close_days", "int_close_intervals", "int_close_journal"
_DAYS_AT_ONCE = 366
_ONLY_PRICE = ("prices", "price_pieces", "price_corrections", "admin_fee_rates")


def close_month(
    workspace: Workspace, ledger: Ledger, month: date, as_of_utc: datetime, engine: Engine
) -> list[str]:
    """Store the close whole, or raise and store nothing. Returns the warnings. The caller holds the lock."""
    runs = [run for run in published_runs(workspace, ledger) if run.counts]
    first_day = min([month, *(run.from_day for run in runs)])
    variables = {"from_day": first_day, "to_day": month_end(month), "as_of_utc": as_of_utc}
    with workspace.scratch() as scratch:
        with open_dbt(workspace, scratch, engine) as dbt:
            all_runs = AllRuns.of(workspace, ledger, dbt, variables, scratch)
            all_runs.export(needed_for(dbt.nodes, [_DAYS], ()), [_DAYS], scratch, {})
            forget_database()
            days = fetch(f"from {read_mart(scratch, _DAYS)} order by operating_day")
            standing = {day["operating_day"]: day["run_id"] for day in days if day["run_id"]}
            changed = [day["operating_day"] for day in days if day["priced_in_close"] is None]
            _Pricing(workspace, dbt, variables, standing, scratch).all(changed)
        with engine.resources.connect(scratch) as db:
            _store(workspace, ledger, db, scratch, month, as_of_utc)
    return _on_withdrawn_files(workspace, ledger, standing)


def _on_withdrawn_files(workspace: Workspace, ledger: Ledger, standing: dict[date, str]) -> list[str]:
    """A withdrawn price or rate needs no new run, as the close has priced its days again."""
    gone = set(ledger.gone)
    file_ids = [e.file_id for e in ledger.entries if e.file_id in gone and e.table_name not in _ONLY_PRICE]
    return (
        on_withdrawn_files(runs_that_used(workspace, ledger, file_ids), standing, "costs") if file_ids else []
    )


@dataclass(frozen=True)
class _Pricing:
    workspace: Workspace
    dbt: Dbt
    variables: Mapping[str, object]
    # The run of each day that has one.
    standing: dict[date, str]
    scratch: Path

    def all(self, days: list[date]) -> None:
        """Leaves a folder for each batch in `priced`."""
        (self.scratch / "priced").mkdir()
        in_batches(days, _DAYS_AT_ONCE, self._build, "Pricing the days that have changed")

    def _build(self, days: Sequence[date], lean: dict[str, object]) -> None:
        run_ids = sorted({self.standing[day] for day in days if day in self.standing})
        require_whole(self.workspace, priced_marts(run_ids), HASHING)
        with temporary_folder(self.scratch) as its_days:
            rows = f"from {read_mart(self.scratch, _DAYS)} where operating_day between '{days[0]}' and '{days[-1]}'"
            fetch(f"copy ({rows}) to {literal(its_days / 'days.parquet')}")
            only = {
                "only_days": list(map(str, days)),
                "only_runs": run_ids,
                "kept": {_DAYS: its_days.as_posix()},
                "drop_built": True,
            }
            selected = needed_for(self.dbt.nodes, [_JOURNAL], [_DAYS])
            folder = self.scratch / "priced" / str(days[0])
            self.dbt.export(selected, {**self.variables, **only, **lean}, [_INTERVALS, _JOURNAL], folder)


def _store(
    workspace: Workspace,
    ledger: Ledger,
    db: duckdb.DuckDBPyConnection,
    scratch: Path,
    month: date,
    as_of_utc: datetime,
) -> None:
    number, file_id, staged = len(ledger.closes) + 1, ledger.last_file_id + 1, scratch / "staged"
    tables = {
        CLOSED_DAYS: f"(select columns(lambda name: name not like 'previous%') from {read_mart(scratch, _DAYS)})"
    }
    if any((scratch / "priced").iterdir()):
        for table, model in {CLOSED_INTERVALS: _INTERVALS, JOURNALS: _JOURNAL}.items():
            tables[table] = parquet_in(scratch / "priced", pattern=f"*/{model}/*")
        if lacks := db.execute(Preview(db, ledger).macros.unpriced(tables[CLOSED_INTERVALS])).fetchall():
            lines = "".join(f"\n  {lack}." for (lack,) in sorted(lacks))
            raise UserError(
                f"{month:%Y-%m} was not closed, as the cost of some days is not known:{lines}\n"
                "The close sees only what was received by its as-of time."
            )
    counts = {table: len(db.sql(f"from {rows}")) for table, rows in tables.items()}
    if not (ledger.standing_closes or counts.get(JOURNALS)):
        raise UserError(
            f"No run has load up to the end of {month:%Y-%m}, as of that time, so there is nothing to close."
        )
    for table in (table for table in tables if counts[table]):
        (staged / table).mkdir(parents=True)
        db.execute(f"""copy (select {number} as close_number, * from {tables[table]} order by operating_day)
            to {literal(staged / table / "part.parquet")} ({COMPACT})""")
    close = Close(number, month, as_of_utc, now_utc(), version("ercot-das"), file_id)
    stage_ledger(staged, file_id, closes=[close], frozen=counts)
    workspace.commit_load(staged)
