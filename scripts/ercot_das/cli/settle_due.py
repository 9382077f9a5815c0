from collections import defaultdict
from datetime import date
from typing import Annotated, Any

import typer

import ercot_das
from ercot_das.books.outcome import Move, total, unpriced
from ercot_das.cli import options
from ercot_das.cli.changes import print_changes
from ercot_das.cli.console import err, out, visible
from ercot_das.cli.progress import step_progress
from ercot_das.cli.summary import print_summary
from ercot_das.clock import days_in_words
from ercot_das.errors import UserError
from ercot_das.settlement.run import ACCRUED, DUE, RunType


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
    accrue: options.Accrue = None,
    cut_off: options.CutOff = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="List what is due, and settle nothing.")] = False,
    **machine: Any,
) -> None:
    """Make each of ERCOT's runs that is due, at its own cut-off, and say what moved. Safe to repeat from cron."""
    chosen = options.parse_settings(settings)
    with step_progress() as on_step:
        due = ercot_das.settle_due(
            workspace,
            from_day=from_day,
            to_day=to_day,
            today=today,
            settings=chosen,
            accrue=accrue,
            cut_off=cut_off,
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
    out.print(f"Runs due: {len(due.run_ids):,}", style="bold")
    for run_id in due.run_ids:
        out.print(run_id if dry_run else f"  {run_id}: {'stopped' if run_id in due.stopped else 'published'}")
    _print_moves(due.moved)
    for waiting in due.waiting:
        out.print(f"Waiting: the {waiting.kind} of {days_in_words(waiting.days)}", style="yellow")
        for lack in waiting.lacks:
            out.print(visible(f"  {lack}."))
    for run_id, cause in due.stopped.items():
        err.print(f"{run_id}: {cause}", style="red")
    if not due.ok:
        raise UserError(f"These runs stopped, and are still due: {', '.join(due.stopped)}")


def _print_moves(moved: list[Move]) -> None:
    kinds = defaultdict(list)
    for move in moved:
        kinds[_kind(move.previous_run_id), _kind(move.run_id)].append(move)
    lines = {
        f"{days_in_words(move.operating_day for move in moves)}: {before} to {after}": total(moves)
        for (before, after), moves in kinds.items()
    }
    if lines:
        print_changes("What moved", lines)
    for lack in unpriced(moved):
        out.print(lack)


def _kind(run_id: str | None) -> str:
    """The routine's own runs go by their type."""
    if not run_id:
        return "no run"
    if ACCRUED in run_id:
        return "accrual"
    kinds = (kind + " without UFE" * ("losses_only" in run_id) for kind in RunType if run_id.startswith(kind))
    return next(kinds, run_id) if DUE in run_id else run_id
