"""`settle-due`: makes ERCOT's runs as they fall due, accrues the days that have none, and prices what moved."""

import logging
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import date, datetime

from ercot_das.books.diffs import price_pairs
from ercot_das.clock import days_between
from ercot_das.engine.dbt import Dbt, open_dbt
from ercot_das.engine.lineage import inputs_read, needed_for
from ercot_das.engine.options import Engine
from ercot_das.engine.parsing import AFTER_A_RUN
from ercot_das.errors import Damaged, UserError
from ercot_das.settlement.accruals import Accruals
from ercot_das.settlement.build import settle_and_warn
from ercot_das.settlement.ercot_figures import SOURCES
from ercot_das.settlement.outcome import Due, Settled, Waiting
from ercot_das.settlement.run import Run
from ercot_das.settlement.schedule import Schedule, first_registration
from ercot_das.settlement.settings import Settings
from ercot_das.workspace.access import naming_damage
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.record import all_inputs
from ercot_das.workspace.runs import latest_runs, published_runs

log = logging.getLogger(__name__)

# Together they read every input that bears on NLAL.
_BEHIND_AN_ACCRUAL = ("int_segment_losses", "int_weather_hours")


@dataclass(frozen=True)
class Routine:
    workspace: Workspace
    engine: Engine
    is_dry_run: bool
    on_settled: Callable[[Settled], None] | None

    def run(self, chosen: Settings, today: date, to_day: date | None) -> Due:
        with (
            self.workspace.scratch() as scratch,
            open_dbt(self.workspace, scratch, self.engine, AFTER_A_RUN) as dbt,
        ):
            schedule = Schedule.of(self.workspace, dbt, chosen, today, to_day)
            runs, first_receipt = schedule.due_runs(), first_registration(self.workspace)
            possible = [run for run in runs if run.as_of_utc >= first_receipt]
            waiting = schedule.waiting(possible)
            due = Due([], len(runs) - len(possible), [], {}, _for_ercot(waiting, schedule))
            ready = [run for run in possible if run not in waiting]
            for run in ready:
                self._settle(run, dbt, due)
            if chosen.accrue:
                self._accrue(schedule, first_receipt, ready, dbt, due)
        return self._with_moves(due, schedule) if due.settled else due

    def _accrue(
        self, schedule: Schedule, first_receipt: datetime, ready: list[Run], dbt: Dbt, due: Due
    ) -> None:
        tables = inputs_read(dbt.nodes, needed_for(dbt.nodes, _BEHIND_AN_ACCRUAL, ()))
        accruals = Accruals(schedule, self.engine.resources, tables, first_receipt)
        days = set(accruals.days(latest_runs(published_runs(self.workspace))))
        if self.is_dry_run:
            days -= {run.from_day for run in ready}
        for run, lacks in accruals.runs(days):
            if lacks:
                due.waiting.append(Waiting("accrual", days_between(run.from_day, run.to_day), lacks))
            else:
                self._settle(run, dbt, due)

    def _settle(self, run: Run, dbt: Dbt, due: Due) -> None:
        """A run that stops does not hold up the others."""
        due.run_ids.append(run.run_id)
        if self.is_dry_run:
            return
        log.info("Settling %s", run.run_id)
        try:
            with naming_damage(self.workspace, all_inputs):
                due.settled.append(settle_and_warn(self.workspace, run, self.engine, dbt))
        except Damaged:
            raise
        except UserError as error:
            due.stopped[run.run_id] = str(error)
        else:
            if self.on_settled:
                self.on_settled(due.settled[-1])

    def _with_moves(self, due: Due, schedule: Schedule) -> Due:
        if not any(entry.table_name == "prices" for entry in schedule.ledger.standing):
            return due
        before, after = latest_runs(schedule.published), latest_runs(published_runs(self.workspace))
        pairs = {day: (before.get(day), run) for day, run in after.items() if before.get(day) != run}
        return replace(due, moved=price_pairs(self.workspace, self.engine, pairs))


def _for_ercot(runs: list[Run], schedule: Schedule) -> list[Waiting]:
    days = defaultdict(list)
    for run in runs:
        days[run.run_type.value].append(run.from_day)
    file = SOURCES[schedule.settings["ufe_source"]]
    return [
        Waiting(run_type, its_days, [f"Load {file} of each day's {run_type} run"])
        for run_type, its_days in days.items()
    ]
