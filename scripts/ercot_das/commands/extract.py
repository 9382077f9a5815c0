from datetime import date
from typing import Annotated

import typer

from ercot_das import console
from ercot_das.clock import ONE_DAY, now_utc, to_central
from ercot_das.commands import options, posting_options
from ercot_das.progress import step_progress
from ercot_das.resources import DEFAULT_MEMORY_LIMIT, Resources
from ercot_das.run import check_days
from ercot_das.workspace import Workspace


def extract(
    workspace: options.WorkspaceDir,
    out: posting_options.OutDir,
    lse: posting_options.Lses = None,
    tdsp: posting_options.Tdsps = None,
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
    memory_limit: options.MemoryLimit = DEFAULT_MEMORY_LIMIT,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Write each day's changes to an LSE's or a TDSP's service history and usage."""
    named = posting_options.participants(lse=lse, tdsp=tdsp)
    if bool(named) == everyone:
        raise typer.BadParameter("Say for whom: --lse or --tdsp, or else --all.")
    to_day = to_day or to_central(now_utc()).date() - ONE_DAY
    from_day = from_day or to_day
    with options.usage_errors():
        check_days(from_day, to_day)

    from ercot_das.dbt_driver import Engine
    from ercot_das.postings.extracts import Extracts, write_extracts

    with (
        Workspace.locked(workspace) as opened,
        step_progress(f"Extracting {from_day} to {to_day}") as on_step,
    ):
        engine = Engine(resources=Resources(memory_limit, threads, spill_dir), on_step=on_step)
        count = write_extracts(opened, Extracts(named, from_day, to_day, full), out, engine)
    console.out.print(
        f"Wrote {count:,} files into {out}" if count else "No change was received on these days."
    )
