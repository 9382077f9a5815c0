"""The figure in question: an LSE's load in one interval of a published run."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from difflib import get_close_matches

import duckdb

from ercot_das.clock import interval_count
from ercot_das.errors import UserError
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import Row, read_mart
from ercot_das.workspace.runs import PublishedRun, published_runs

NAMES_SHOWN = 10


@dataclass(frozen=True)
class Figure:
    db: duckdb.DuckDBPyConnection
    workspace: Workspace
    run: PublishedRun
    lse: str
    day: date
    interval: int

    def setting(self, name: str) -> str:
        return str(json.loads(self.run.settings)[name])

    @property
    def takes_ercots_ufe(self) -> bool:
        source = json.loads(self.run.settings).get("ufe_source")
        return self.run.scope == "participant" and source == "ercot_segments"

    def named(self, role: str, code: str) -> str:
        """A code, with the company's latest name where one is loaded."""
        names = Ledger.of(self.workspace).rows("participant_names")
        latest = "order by received_at desc, record_id desc"
        found = self.query(
            f"""from {names} where participant_role = ? and participant = ?
            qualify row_number() over (partition by participant_name {latest}) = 1 and not is_deleted {latest}""",
            [role, code],
        )
        return f"{code} ({found[0]['participant_name']})" if found else code

    def query(self, sql: str, values: Sequence[object] = ()) -> list[Row]:
        result = self.db.execute(sql, values)
        names = [column[0] for column in result.description]
        return [dict(zip(names, row, strict=True)) for row in result.fetchall()]

    def rows(self, mart: str, **equal: object) -> list[Row]:
        folder = self.workspace.published / self.run.run_id
        if not any(folder.glob(f"{mart}/*.parquet")):
            raise UserError(
                f"The run {self.run.run_id}, from ercot-das {self.run.code_version}, has no {mart}. "
                "Settle its days again with the same --as-of, and explain that run."
            )
        conditions = " and ".join(f"{column} = ?" for column in equal) or "true"
        return self.query(
            f"from {read_mart(folder, mart)} where {conditions} order by all", [*equal.values()]
        )

    def in_interval(self, mart: str, **equal: object) -> list[Row]:
        return self.rows(mart, operating_day=self.day, interval_number=self.interval, **equal)


def find_figure(
    db: duckdb.DuckDBPyConnection, workspace: Workspace, run_id: str, lse: str, day: date, interval: int
) -> Figure:
    runs = {run.run_id: run for run in published_runs(workspace)}
    if run_id not in runs:
        raise UserError(f"No run {run_id!r} is published. {_choices(run_id, [*runs])}")
    run = runs[run_id]
    if not run.from_day <= day <= run.to_day:
        raise UserError(f"The run {run_id} covers {run.from_day} to {run.to_day}, and not {day}.")
    if interval > interval_count(day):
        raise UserError(f"{day} has {interval_count(day)} intervals, so there is no interval {interval}.")
    figure = Figure(db, workspace, run, lse, day, interval)
    lses = [row["lse"] for row in figure.in_interval("fct_lse_intervals")]
    if lse not in lses:
        raise UserError(f"The LSE {lse!r} has no load on {day} in the run {run_id}. {_choices(lse, lses)}")
    return figure


def _choices(wanted: str, names: list[str]) -> str:
    if len(names) > NAMES_SHOWN:
        return f"The nearest names are: {', '.join(get_close_matches(wanted, names, NAMES_SHOWN, cutoff=0))}."
    return f"Choose from: {', '.join(names)}." if names else "There is none."
