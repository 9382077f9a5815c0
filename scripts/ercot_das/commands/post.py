from datetime import date
from typing import Annotated

import typer

from ercot_das import console
from ercot_das.commands import options, posting_options
from ercot_das.postings.files import FileFormat, Layout, Style
from ercot_das.progress import step_progress
from ercot_das.resources import DEFAULT_MEMORY_LIMIT, Resources
from ercot_das.workspace import Workspace


def post(
    workspace: options.WorkspaceDir,
    out: posting_options.OutDir,
    lse: posting_options.Lses = None,
    qse: posting_options.Qses = None,
    tdsp: posting_options.Tdsps = None,
    resource_entity: posting_options.ResourceEntities = None,
    market: Annotated[
        bool, typer.Option("--market", help="The market-wide data.", rich_help_panel="For whom")
    ] = False,
    everyone: posting_options.Everyone = False,
    run_id: Annotated[str | None, typer.Option(help="Post this run. By default, each day's latest.")] = None,
    from_day: Annotated[date | None, options.day_option("--from", "Leave out the days before this.")] = None,
    to_day: Annotated[date | None, options.day_option("--to", "Leave out the days after this.")] = None,
    file_format: posting_options.Format = FileFormat.CSV,
    layout: posting_options.Shape = Layout.LONG,
    memory_limit: options.MemoryLimit = DEFAULT_MEMORY_LIMIT,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Write a folder for each participant that holds only what it may see, or one for the market."""
    named = posting_options.participants(lse=lse, qse=qse, tdsp=tdsp, resource_entity=resource_entity)
    if bool(named or market) == everyone:
        raise typer.BadParameter(
            "Say for whom: --lse, --qse, --tdsp, --resource-entity or --market, or else --all."
        )
    if from_day and to_day and from_day > to_day:
        raise typer.BadParameter(f"The first day, {from_day}, is after the last, {to_day}.")

    from ercot_das.dbt_driver import Engine
    from ercot_das.postings.folders import Days, open_postings

    with Workspace.locked(workspace) as opened, step_progress("Writing the postings") as on_step:
        engine = Engine(resources=Resources(memory_limit, threads, spill_dir), on_step=on_step)
        with open_postings(opened, Days(run_id, from_day, to_day), engine) as postings:
            chosen = postings.participants() if everyone else named
            postings.write(chosen, out, Style(file_format, layout), market=market or everyone)
    for name in [participant.folder_name for participant in chosen] + ["market"] * (market or everyone):
        console.out.print(f"Wrote {out / name}")
    if not opened.reports.exists():
        console.err.print("The reports that span runs are left out: `ercot-das report` has not built them.")
