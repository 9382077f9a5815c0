"""Writes a folder of postings for each participant, and one for the market."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path

import duckdb

from ercot_das.engine.dbt import export_to, open_dbt
from ercot_das.engine.lineage import models
from ercot_das.engine.options import Engine
from ercot_das.errors import UserError
from ercot_das.postings import access
from ercot_das.postings.delivery import delivering
from ercot_das.postings.files import Style, write_table
from ercot_das.postings.participants import Participant, Role, folder_names, require_known
from ercot_das.postings.x12 import write_interchanges
from ercot_das.reporting.outdated import OUTDATED, are_outdated
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.parquet import parquet_in
from ercot_das.workspace.runs import published_runs

TRANSACTIONS = "int_eps_transactions"
# Its `interval_number` says when a peak fell, so it has no wide layout.
ALWAYS_LONG = "rpt_four_cp"


@dataclass(frozen=True)
class Days:
    """Without limits, every published day at its latest run."""

    run_id: str | None = None
    from_day: date | None = None
    to_day: date | None = None


@dataclass(frozen=True)
class Postings:
    """The marts of the chosen days, each a view by its own name."""

    db: duckdb.DuckDBPyConnection
    marts: frozenset[str]
    grants: list[access.Grant]

    @cached_property
    def participants(self) -> list[Participant]:
        found: set[Participant] = set()
        for grant in self.grants:
            if grant.audience in list(Role):
                names = self.db.sql(f"select distinct {grant.audience} from {grant.mart}").fetchall()
                found.update(Participant(Role(grant.audience), name) for (name,) in names)
        return sorted(one for one in found if one.name not in access.PLACEHOLDERS)

    @cached_property
    def folders(self) -> dict[Participant, str]:
        return folder_names(self.participants)

    def doubts(self, workspace: Workspace, days: Days) -> Iterator[str]:
        """Warnings of what the folders may lack, or have by mistake."""
        chosen = f"operating_day between '{days.from_day or date.min}' and '{days.to_day or date.max}'"
        if "rpt_latest_runs" not in self.marts:
            yield "The reports that span runs are left out: `ercot-das report` has not built them."
        elif not days.run_id and self._runs("rpt_latest_runs", chosen) != self._runs(
            "rpt_posting_days", chosen
        ):
            yield (
                "The reports that span runs are not of the latest runs, or lack some of these days. "
                "Run `ercot-das report` for these days, and post again."
            )
        elif are_outdated(workspace, days.from_day or date.min, days.to_day or date.max):
            yield f"{OUTDATED} Run `ercot-das report`, and post again."
        for role, name in self.db.sql("""select distinct participant_role, participant from int_eps_opt_outs
            semi join rpt_posting_days on start_date <= operating_day and coalesce(operating_day < stop_date, true)
            order by all""").fetchall():
            if Participant(Role(role), name) not in self.participants:
                yield f"eps_opt_outs names the {role} {name!r}, which has no rows on these days. Check its spelling."

    def write(self, participants: Sequence[Participant], out: Path, style: Style, *, market: bool) -> None:
        require_known(participants, self.participants, "rows on these days")
        with delivering(out) as draft:
            for participant in participants:
                folder, conditions = (
                    draft / self.folders[participant],
                    access.own_rows(self.grants, participant),
                )
                transactions = self._rows(TRANSACTIONS, conditions.pop(TRANSACTIONS, "false"))
                if transactions is not None:
                    write_interchanges(transactions, folder / "867_03", participant)
                self._write_folder(conditions, folder, style)
            if market:
                self._write_folder(
                    access.market_rows(self.grants, is_public=True), draft / "market" / "public", style
                )
                self._write_folder(
                    access.market_rows(self.grants, is_public=False), draft / "market" / "secure", style
                )

    def _write_folder(self, conditions: Mapping[str, str], folder: Path, style: Style) -> None:
        for mart, condition in conditions.items():
            if (rows := self._rows(mart, condition)) is not None:
                write_table(rows, folder, mart, Style(style.file_format) if mart == ALWAYS_LONG else style)

    def _runs(self, mart: str, condition: str) -> set[tuple[date, str]]:
        return set(self.db.sql(f"select operating_day, run_id from {mart} where {condition}").fetchall())

    def _rows(self, mart: str, condition: str) -> duckdb.DuckDBPyRelation | None:
        rows = self.db.sql(f"select * from {mart} where {condition}")
        return rows if rows.limit(1).fetchall() else None


@contextmanager
def open_postings(workspace: Workspace, days: Days, engine: Engine) -> Iterator[Postings]:
    """The caller holds the workspace's lock."""
    variables = _variables(workspace, days)
    with workspace.scratch() as scratch:
        built = scratch / "built"
        with open_dbt(workspace, scratch, engine) as dbt:
            # These are built anew for the days and runs that are posted. Other reports are as `report` last wrote them.
            anew = [model.name for model in models(dbt.nodes) if "posting" in model.tags]
            dbt.build(
                ["--selector", "post"], variables | export_to(built, "posting") | {"export_names": anew}
            )
            grants = access.grants_of(dbt.nodes)
        queries = {mart.name: f"from {parquet_in(mart)}" for mart in workspace.reports.glob("*/")}
        if queries:
            queries |= access.without_others_paths(
                queries["rpt_acquisition_files"], queries["rpt_acquisition_esi_ids"]
            )
        queries |= {mart: f"from {parquet_in(built / mart)}" for mart in anew}
        with engine.resources.connect(scratch) as db:
            runs = db.sql(f"select distinct run_id {queries['rpt_posting_days']}").fetchall()
            folders = [folder for (run,) in runs for folder in (workspace.published / run).glob("*/")]
            if not folders:
                raise UserError("None of these days is settled. `ercot-das runs` lists those that are.")
            for mart in {folder.name for folder in folders}:
                of_each_run = parquet_in(*(folder for folder in folders if folder.name == mart))
                queries[mart] = f"""
                    from {of_each_run} semi join ({queries["rpt_posting_days"]}) using (run_id, operating_day)
                """
            grants = [grant for grant in grants if grant.mart in queries]
            posted = frozenset(queries) & {"rpt_latest_runs", *anew, *(grant.mart for grant in grants)}
            for mart in posted:
                db.execute(f"create view {mart} as {queries[mart]}")
            yield Postings(db, posted, grants)


def _variables(workspace: Workspace, days: Days) -> dict[str, object]:
    # A retired run's days may have 867_03s to cancel.
    runs = [
        run
        for run in published_runs(workspace)
        if (run.run_id == days.run_id if days.run_id else not run.is_draft)
    ]
    if not any(days.run_id or run.counts for run in runs):
        which = "No run that counts" if days.run_id is None else f"No run named {days.run_id!r}"
        raise UserError(f"{which} is published in {workspace.root}.")
    first, last = min(run.from_day for run in runs), max(run.to_day for run in runs)
    from_day, to_day = max(first, days.from_day or first), min(last, days.to_day or last)
    if from_day > to_day:
        raise UserError(f"None of these days is settled. The settled days run from {first} to {last}.")
    return {"from_day": from_day, "to_day": to_day, "only_run_id": days.run_id or False}
