from dataclasses import replace
from datetime import date
from typing import Annotated

import typer

from ercot_das.clock import now_utc, to_central
from ercot_das.commands import options
from ercot_das.console import err, out
from ercot_das.errors import UserError
from ercot_das.progress import step_progress
from ercot_das.resources import DEFAULT_MEMORY_LIMIT, Resources
from ercot_das.run import check_days, check_settings
from ercot_das.summary import print_summary
from ercot_das.workspace import Workspace


def settle_due(
    workspace: options.WorkspaceDir,
    from_day: Annotated[
        date | None, options.day_option("--from", "The first operating day. By default, the first published.")
    ] = None,
    to_day: Annotated[
        date | None, options.day_option("--to", "The last operating day, if there is one.")
    ] = None,
    today: Annotated[
        date | None, options.day_option("--today", "Settle only what was due by this day.")
    ] = None,
    settings: options.Settings = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="List what is due, and settle nothing.")] = False,
    target: options.DbtTarget = "memory",
    profiles_dir: options.ProfilesDir = None,
    memory_limit: options.MemoryLimit = DEFAULT_MEMORY_LIMIT,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Settle each initial, final and true-up run that is due, at its own cut-off. Safe to repeat from cron."""
    real_today = to_central(now_utc()).date()
    today = today or real_today
    chosen = options.parse_settings(settings)
    with options.usage_errors():
        check_settings(chosen)
        check_days(from_day, to_day)
        check_days(today, None)
        if today > real_today:
            raise ValueError(f"--today cannot be {today}, as its cut-off has not passed.")

    from ercot_das import schedule, settlement
    from ercot_das.dbt_driver import Engine, Target

    engine = Engine(Target(target, profiles_dir), Resources(memory_limit, threads, spill_dir))
    stopped = []
    with Workspace.locked(workspace) as opened:
        due = schedule.due_runs(opened, engine, today, from_day, to_day, chosen)
        first_receipt = schedule.first_registration(opened)
        runs = [run for run in due if run.as_of_utc >= first_receipt]
        if len(runs) < len(due):
            out.print(
                f"Runs left out, as no service history had been received by their cut-off: {len(due) - len(runs):,}. "
                "To settle past cut-offs, load the data with its true --received-at."
            )
        out.print(f"Runs due: {len(runs):,}")
        for run in runs:
            if dry_run:
                out.print(run.run_id)
                continue
            try:
                with step_progress(f"Settling {run.run_id}") as on_step:
                    settlement.settle(opened, run, replace(engine, on_step=on_step))
            except UserError as error:
                err.print(str(error), style="red")
                stopped.append(run.run_id)
            else:
                print_summary(opened.published / run.run_id)
    if stopped:
        raise UserError(f"These runs stopped, and are still due: {', '.join(stopped)}")
