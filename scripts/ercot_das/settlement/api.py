"""`ercot_das.settle`, `settle_due` and `proxy_days`. dbt is imported only once the request makes sense."""

import logging
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from ercot_das.arguments import Day, Moment, StrPath, as_choice, as_day, as_utc, check_days, command
from ercot_das.clock import now_utc, to_central
from ercot_das.engine.options import Engine, Machine, engine_of
from ercot_das.engine.parsing import AFTER_A_RUN
from ercot_das.errors import Damaged, UsageError, UserError
from ercot_das.settlement.displacement import displacements
from ercot_das.settlement.outcome import Settled, outcome
from ercot_das.settlement.run import Run, RunType, check_settings
from ercot_das.workspace.access import changing, naming_damage, reading
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.record import all_inputs
from ercot_das.workspace.runs import published_runs

if TYPE_CHECKING:
    from ercot_das.engine.dbt import Dbt

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Due:
    # The IDs of the runs that were due.
    run_ids: list[str]
    # How many more were left out, as no service history had been received by their cut-off.
    left_out: int
    settled: list[Settled]
    # Why each run that stopped did so. Those are still due.
    stopped: dict[str, str]

    @property
    def ok(self) -> bool:
        return not self.stopped


@command
def settle(
    workspace: StrPath,
    *,
    from_day: Day,
    to_day: Day,
    run_id: str | None = None,
    run_type: str = RunType.INITIAL,
    as_of: Moment | None = None,
    settings: Mapping[str, str] | None = None,
    draft: bool = False,
    **machine: Unpack[Machine],
) -> Settled:
    """Settle some operating days, and publish the run if every audit passes. Otherwise raise, and publish none."""
    now, first, last, kind = now_utc(), as_day(from_day), as_day(to_day), as_choice(RunType, run_type)
    name = f"{kind}_{first}_{last}_{now:%Y%m%dT%H%M%SZ}" if run_id is None else run_id
    run, engine = (
        Run(name, first, last, kind, as_utc(as_of) or now, settings or {}, draft),
        engine_of(machine),
    )
    if run.as_of_utc > now and not draft:
        log.warning(
            "Warning: the as-of time is in the future. Data that arrives by then would give other figures, "
            "and until then no new run of these days counts as their latest."
        )
    with changing(workspace, all_inputs) as opened:
        log.info("Settling %s to %s", first, last)
        return _settle(opened, run, engine)


@command
def settle_due(
    workspace: StrPath,
    *,
    from_day: Day | None = None,
    to_day: Day | None = None,
    today: Day | None = None,
    settings: Mapping[str, str] | None = None,
    dry_run: bool = False,
    on_settled: Callable[[Settled], None] | None = None,
    **machine: Unpack[Machine],
) -> Due:
    """Settle each initial, final and true-up run that is due, at its own cut-off.

    A run that stops does not hold up the others, so it is not raised: check the result's `ok`.
    """
    real_today, first, last = to_central(now_utc()).date(), as_day(from_day), as_day(to_day)
    due_by, engine = as_day(today) or real_today, engine_of(machine)
    check_settings(settings or {})
    check_days(first, last)
    check_days(due_by, None)
    if due_by > real_today:
        raise UsageError(f"--today cannot be {due_by}, as its cut-off has not passed.")

    from ercot_das.engine.dbt import open_dbt
    from ercot_das.settlement import schedule

    opening = partial(reading, for_a_cluster=engine.is_cluster) if dry_run else changing
    with (
        opening(workspace, all_inputs) as opened,
        opened.scratch() as scratch,
        open_dbt(opened, scratch, engine, AFTER_A_RUN) as dbt,
    ):
        runs = schedule.due_runs(opened, engine, due_by, first, last, settings or {}, dbt)
        first_receipt = schedule.first_registration(opened)
        possible = [run for run in runs if run.as_of_utc >= first_receipt]
        due = Due([run.run_id for run in possible], len(runs) - len(possible), [], {})
        for run in () if dry_run else possible:
            log.info("Settling %s", run.run_id)
            try:
                with naming_damage(opened, all_inputs):
                    due.settled.append(_settle(opened, run, engine, dbt))
            except Damaged:
                raise
            except UserError as error:
                due.stopped[run.run_id] = str(error)
            else:
                if on_settled:
                    on_settled(due.settled[-1])
    return due


@command
def proxy_days(
    workspace: StrPath | None = None,
    *,
    from_day: Day,
    to_day: Day,
    project_dir: StrPath | None = None,
    as_of: Moment | None = None,
    seeds: StrPath = "seeds",
) -> Path:
    """Write the proxy-day seeds that plain `dbt build` needs, and return their folder.

    The temperatures come from a workspace, or from a dbt project that has ercot_das as a package.
    """
    run = Run("proxy_days", as_day(from_day), as_day(to_day), as_of_utc=as_utc(as_of) or now_utc())

    from ercot_das.settlement import build, host_project

    if project_dir and not workspace:
        names = ["from_day", "to_day", *(["as_of_utc"] if as_of else [])]
        return host_project.write_proxy_day_seeds(
            Path(project_dir), {name: run.dbt_vars[name] for name in names}
        )
    if project_dir or not workspace:
        raise UsageError("Give either --workspace or --project-dir.")
    if not Path(seeds).is_dir():
        raise UserError(
            f"There is no folder {seeds}. Run this in your dbt project, or name its seeds with --seeds."
        )
    with reading(workspace, all_inputs) as opened:
        build.write_proxy_day_seeds(opened, run, Engine(), Path(seeds))
    return Path(seeds)


def _settle(workspace: Workspace, run: Run, engine: Engine, dbt: "Dbt | None" = None) -> Settled:
    from ercot_das.settlement import build

    done = outcome(workspace.published / run.run_id, build.settle(workspace, run, engine, dbt))
    warnings = displacements(workspace, published_runs(workspace))
    for warning in warnings:
        log.warning("Warning: %s", warning)
    return replace(done, is_draft=run.is_draft, warnings=warnings)
