from datetime import date
from typing import Annotated, Any

import typer

import ercot_das
from ercot_das.cli import options
from ercot_das.cli.console import err, out
from ercot_das.cli.progress import step_progress
from ercot_das.cli.summary import print_summary
from ercot_das.errors import UserError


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
    **machine: Any,
) -> None:
    """Settle each initial, final and true-up run that is due, at its own cut-off. Safe to repeat from cron."""
    chosen = options.parse_settings(settings)
    with step_progress() as on_step:
        due = ercot_das.settle_due(
            workspace,
            from_day=from_day,
            to_day=to_day,
            today=today,
            settings=chosen,
            dry_run=dry_run,
            on_settled=print_summary,
            on_step=on_step,
            **machine,
        )
    if due.left_out:
        out.print(
            f"Runs left out, as no service history had been received by their cut-off: {due.left_out:,}. "
            "To settle past cut-offs, load the data with its true --received-at."
        )
    out.print(f"Runs due: {len(due.run_ids):,}")
    for run_id in due.run_ids if dry_run else ():
        out.print(run_id)
    for run_id, cause in due.stopped.items():
        err.print(f"{run_id}: {cause}", style="red")
    if not due.ok:
        raise UserError(f"These runs stopped, and are still due: {', '.join(due.stopped)}")
