from typing import Annotated, Any

import typer

import ercot_das
from ercot_das.cli import options
from ercot_das.cli.changes import dollars, print_changes
from ercot_das.cli.console import out
from ercot_das.cli.progress import step_progress
from ercot_das.clock import central_text


def close(
    workspace: options.WorkspaceDir,
    month: Annotated[str, typer.Option(metavar="YYYY-MM", help="The month to close.")],
    as_of: options.AsOf = None,
    reopen: Annotated[
        bool, typer.Option("--reopen", help="Take the latest close back. It stays on record.")
    ] = False,
    reason: options.Reason = None,
    **machine: Any,
) -> None:
    """Freeze the cost of every day up to a month's end, and book what has changed since the close before."""
    with step_progress() as on_step:
        done = ercot_das.close(
            workspace, month=month, as_of=as_of, reopen=reopen, reason=reason, on_step=on_step, **machine
        )
    name, amount = f"{done.month:%Y-%m}", dollars(done.total.change_usd)
    if done.is_reopened:
        out.print(
            f"Reopened {name}. Its journal of {amount} dollars no longer counts: reverse it if it was booked."
        )
    else:
        out.print(f"Closed {name}, as of {central_text(done.as_of_utc)}.")
        if done.lines:
            print_changes("Days of", done.lines)
        out.print(f"Amount to book, $: {amount}", style="bold")
    out.print(f"Seal: {done.seal}")
    workbook = "" if done.is_reopened else f"`ercot-das export --month {name}` writes its workbook. "
    out.print(f"{workbook}The next `ercot-das report` brings rpt_journal up to date.")
