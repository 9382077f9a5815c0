"""The figure in question: an LSE's load in one interval, or one day, of a published run."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from difflib import get_close_matches

import duckdb

from ercot_das.clock import interval_count
from ercot_das.engine.preview import Preview
from ercot_das.errors import UsageError, UserError
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import Row, read_mart
from ercot_das.workspace.runs import PublishedRun, latest_runs, published_runs

NAMES_SHOWN = 10


@dataclass(frozen=True)
class Figure:
    db: duckdb.DuckDBPyConnection
    # Its macros and models, as of the run's time.
    project: Preview
    workspace: Workspace
    run: PublishedRun
    lse: str
    day: date
    # None for the whole day.
    interval: int | None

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

    def rows(self, mart: str, select: str = "*", /, **equal: object) -> list[Row]:
        folder = self.workspace.published / self.run.run_id
        if not any(folder.glob(f"{mart}/*.parquet")):
            raise UserError(
                f"The run {self.run.run_id}, from ercot-das {self.run.code_version}, has no {mart}. "
                "Settle its days again with the same --as-of, and explain that run."
            )
        conditions = " and ".join(f"{column} = ?" for column in equal) or "true"
        return self.query(
            f"select {select} from {read_mart(folder, mart)} where {conditions} "
            f"{'group by all' * (select != '*')} order by all",
            [*equal.values()],
        )

    def in_interval(self, mart: str, **equal: object) -> list[Row]:
        return self.rows(mart, operating_day=self.day, interval_number=self.interval, **equal)

    def summed(self, mart: str, by: Sequence[str], **equal: object) -> list[Row]:
        """The mart's energy, in the figure's interval or over its day."""
        when = {} if self.interval is None else {"interval_number": self.interval}
        return self.rows(
            mart, ", ".join([*by, "sum(columns('_mwh$'))"]), operating_day=self.day, **when, **equal
        )

    def segment(self, key: str) -> Row:
        """The columns that a `segment_key` stands for."""
        macros = self.project.macros
        found = self.rows(
            "fct_load_segment_intervals",
            macros.segment_columns(),
            **{"operating_day": self.day, "interval_number": 1, macros.segment_key(): key},
        )
        if not found:
            raise UserError(f"The run {self.run.run_id} has no segment {key!r} on {self.day}.")
        return found[0]

    def of_lse(self, lse: str | None) -> "Figure":
        """Without an LSE, the day's only one."""
        lses = [row["lse"] for row in self.rows("fct_lse_intervals", "lse", operating_day=self.day)]
        if lse is None and len(lses) != 1:
            raise UsageError(f"Say whose load, with --lse, --esi-id or --segment. {_choices('', lses)}")
        if lse is not None and lse not in lses:
            where = f"on {self.day} in the run {self.run.run_id}"
            raise UserError(f"The LSE {lse!r} has no load {where}. {_choices(lse, lses)}")
        return replace(self, lse=lse or lses[0])


def find_figure(
    db: duckdb.DuckDBPyConnection,
    workspace: Workspace,
    run_id: str | None,
    day: date,
    interval: int | None,
) -> Figure:
    """Without a run, the day's latest. `of_lse` has yet to give it an LSE."""
    published = published_runs(workspace)
    runs = {run.run_id: run for run in published}
    if run_id is not None and run_id not in runs:
        raise UserError(f"No run {run_id!r} is published. {_choices(run_id, [*runs])}")
    if not (run := latest_runs(published).get(day) if run_id is None else runs[run_id]):
        raise UserError(f"No run that counts covers {day}. `ercot-das runs` lists those that are published.")
    if not run.from_day <= day <= run.to_day:
        raise UserError(f"The run {run_id} covers {run.from_day} to {run.to_day}, and not {day}.")
    if (interval or 0) > interval_count(day):
        raise UserError(f"{day} has {interval_count(day)} intervals, so there is no interval {interval}.")
    project = Preview(db, Ledger(workspace.inputs), {"as_of_utc": run.as_of_utc})
    return Figure(db, project, workspace, run, "", day, interval)


def _choices(wanted: str, names: list[str]) -> str:
    if len(names) > NAMES_SHOWN:
        return f"The nearest names are: {', '.join(get_close_matches(wanted, names, NAMES_SHOWN, cutoff=0))}."
    return f"Choose from: {', '.join(names)}." if names else "There is none."
