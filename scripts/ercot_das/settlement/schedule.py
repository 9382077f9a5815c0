"""Which of ERCOT's runs are due by the settlement calendar (R35), and not yet published."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime, time
from functools import cached_property
from itertools import count

from ercot_das.clock import days_between, midnight_utc, now_utc, to_central, to_utc
from ercot_das.engine.dbt import Dbt, open_dbt
from ercot_das.engine.options import Engine
from ercot_das.engine.parsing import AFTER_A_RUN
from ercot_das.errors import UserError
from ercot_das.settlement.ercot_figures import Figures, latest_figures
from ercot_das.settlement.run import ACCRUED, DUE, Run, RunType, is_of_the_routine, with_defaults
from ercot_das.settlement.settings import Settings
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import fetch, read_mart
from ercot_das.workspace.runs import PublishedRun, published_runs

# A day, and a type of run.
Statement = tuple[date, str]


@dataclass(frozen=True)
class Schedule:
    """The calendar up to today, against the runs that were published when it was made."""

    ledger: Ledger
    published: list[PublishedRun]
    chosen: Settings
    today: date
    days: list[date]
    # The due day of each statement whose cut-off has passed.
    due_days: dict[Statement, date]

    @classmethod
    def of(
        cls, workspace: Workspace, dbt: Dbt, chosen: Settings, today: date, to_day: date | None
    ) -> "Schedule":
        ledger = Ledger.of(workspace)
        published = published_runs(workspace, ledger)
        started = [run.from_day for run in published if run.counts or is_of_the_routine(run.run_id)]
        if not (from_day := chosen.from_day or min(started, default=None)):
            raise UserError(
                "No run is published yet, or none that counts, so name the first operating day to settle with --from."
            )
        due_days = {
            statement: due_day
            for statement, due_day in _calendar(workspace, dbt, from_day, today).items()
            if due_day <= today and _at(due_day, chosen.cut_off) <= now_utc()
        }
        return cls(
            ledger, published, chosen, today, days_between(from_day, min(to_day or today, today)), due_days
        )

    @cached_property
    def settings(self) -> dict[str, str]:
        return with_defaults(self.chosen.settings)

    @cached_property
    def now_utc(self) -> datetime:
        """For a day in the past, its cut-off."""
        return (
            now_utc() if self.today == to_central(now_utc()).date() else _at(self.today, self.chosen.cut_off)
        )

    def due_runs(self) -> list[Run]:
        """Earliest cut-off first. A statement is done once a run of its day, type and scope counts, as of its due day
        or later. So a new time of day for the cut-off makes nothing due again."""
        cut_offs = {
            statement: _at(due_day, self.chosen.cut_off)
            for statement, due_day in self.due_days.items()
            if not (statement in self._done and self._done[statement].as_of_utc >= midnight_utc(due_day))
        }
        for statement, figures in latest_figures(self.ledger, "run_type = 'resettlement'").items():
            if statement not in cut_offs and (cut_off := self._resettled_as_of(statement, figures)):
                cut_offs[statement] = cut_off
        days, runs = set(self.days), []
        for cut_off, (day, run_type) in sorted((at, statement) for statement, at in cut_offs.items()):
            if day in days:
                name = f"{run_type}_{day}_{self.settings['scope']}{DUE}{to_central(cut_off).date()}"
                runs.append(
                    Run(self.unused(name), day, day, RunType(run_type), cut_off, self.chosen.settings)
                )
        return runs

    def waiting(self, runs: list[Run]) -> list[Run]:
        """Those whose UFE is in figures that ERCOT has not sent. Without `accrue`, such a run is tried, and stops.

        A second resettlement always waits, as it would settle on the figures of the first.
        """
        if self.settings["scope"] != "participant" or not runs:
            return []
        of_their_days = f"operating_day in (select unnest({[str(run.from_day) for run in runs]}::date[]))"
        loaded = latest_figures(self.ledger, of_their_days, [self.settings["ufe_source"]])

        def waits(run: Run) -> bool:
            if figures := loaded.get(statement := (run.from_day, run.run_type)):
                return run.run_type == RunType.RESETTLEMENT and self._has_used(statement, figures)
            return self.chosen.accrue

        return list(filter(waits, runs))

    def unused(self, run_id: str) -> str:
        names = (run_id + f"_{number}" * (number > 1) for number in count(1))
        return next(name for name in names if name not in self._taken)

    @cached_property
    def _taken(self) -> set[str]:
        return {run.run_id for run in self.published}

    @cached_property
    def _done(self) -> dict[Statement, PublishedRun]:
        return {
            (day, run.run_type): run
            for run in sorted(self.published, key=lambda run: run.as_of_utc)
            if run.scope == self.settings["scope"] and run.counts and ACCRUED not in run.run_id
            for day in days_between(run.from_day, run.to_day)
        }

    def _has_used(self, statement: Statement, figures: Figures) -> bool:
        return statement in self._done and self._done[statement].published_at_utc >= figures.loaded_at

    def _resettled_as_of(self, statement: Statement, figures: Figures) -> datetime | None:
        """Where the calendar has no date for it, or there is a second one, a resettlement is due with its figures."""
        done = self._done.get(statement)
        is_by_calendar = statement in self.due_days and self.settings["scope"] != "participant"
        if (done and is_by_calendar) or self._has_used(statement, figures):
            return None
        initial_day = self.due_days.get((statement[0], RunType.INITIAL))
        if not initial_day:
            return None
        # Figures that were given no time of receipt, or one before the initial, do not tell when ERCOT ran.
        is_dated = midnight_utc(initial_day) <= figures.received_at < figures.loaded_at
        as_of = figures.received_at if is_dated else min(figures.loaded_at, self.now_utc)
        as_of = max(as_of, done.as_of_utc) if done else as_of
        return as_of if to_central(as_of).date() <= self.today else None


def due_runs(
    workspace: Workspace,
    engine: Engine,
    today: date,
    from_day: date | None,
    to_day: date | None,
    settings: Mapping[str, str],
) -> list[Run]:
    """Release 0.1.0 offered this."""
    with workspace.scratch() as scratch, open_dbt(workspace, scratch, engine, AFTER_A_RUN) as dbt:
        return Schedule.of(
            workspace, dbt, Settings(dict(settings), from_day=from_day), today, to_day
        ).due_runs()


def first_registration(workspace: Workspace) -> datetime:
    """When service history was first received. A run with an earlier cut-off would have nobody to settle."""
    entries = Ledger.of(workspace).standing
    receipts = [
        e.first_received_at for e in entries if e.table_name == "service_history" and e.first_received_at
    ]
    if not receipts:
        raise UserError(f"{workspace.root} holds no service_history. Run `ercot-das load` first.")
    return min(receipts)


def _at(day: date, cut_off: time) -> datetime:
    return to_utc(datetime.combine(day, cut_off))


def _calendar(workspace: Workspace, dbt: Dbt, from_day: date, today: date) -> dict[Statement, date]:
    """Only ERCOT's own calendar has resettlements."""
    with workspace.scratch() as scratch:
        variables = {"from_day": min(from_day, today), "to_day": today, "as_of_utc": now_utc()}
        dbt.export(["+int_due_runs"], variables, ["int_due_runs", "stg_statement_dates"], scratch)
        rows = fetch(f"""select operating_day, run_type, due_day from {read_mart(scratch, "int_due_runs")}
            union all select operating_day, run_type, statement_day from {read_mart(scratch, "stg_statement_dates")}
            where run_type = 'resettlement'""")
    return {(row["operating_day"], row["run_type"]): row["due_day"] for row in rows}
