from datetime import date
from typing import Annotated, Any

import typer

import ercot_das
from ercot_das.cli import console, options, posting_options
from ercot_das.cli.progress import step_progress


def extract(
    workspace: options.WorkspaceDir,
    out: posting_options.OutDir,
    lse: posting_options.Lses = None,
    tdsp: posting_options.Tdsps = None,
    mre: posting_options.Mres = None,
    everyone: posting_options.Everyone = False,
    from_day: Annotated[
        date | None, options.day_option("--from", "The first day of receipt. By default, --to.")
    ] = None,
    to_day: Annotated[
        date | None, options.day_option("--to", "The last day of receipt. By default, yesterday.")
    ] = None,
    full: Annotated[
        bool, typer.Option("--full", help="Put all earlier data into the first day's extract.")
    ] = False,
    **limits: Any,
) -> None:
    """Write each day's changes to a participant's service history and usage."""
    with step_progress() as on_step:
        files = ercot_das.extract(
            workspace,
            out=out,
            lse=lse,
            tdsp=tdsp,
            mre=mre,
            all=everyone,
            from_day=from_day,
            to_day=to_day,
            full=full,
            on_step=on_step,
            **limits,
        )
    console.out.print(
        f"Wrote {len(files):,} files into {out}" if files else "No change was received on these days."
    )
