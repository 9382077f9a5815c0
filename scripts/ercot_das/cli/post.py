from datetime import date
from typing import Annotated, Any

import typer

import ercot_das
from ercot_das.cli import console, options, posting_options
from ercot_das.cli.progress import step_progress
from ercot_das.postings.files import FileFormat, Layout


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
    **limits: Any,
) -> None:
    """Write a folder for each participant that holds only what it may see, or one for the market."""
    with step_progress() as on_step:
        folders = ercot_das.post(
            workspace,
            out=out,
            lse=lse,
            qse=qse,
            tdsp=tdsp,
            resource_entity=resource_entity,
            market=market,
            all=everyone,
            run_id=run_id,
            from_day=from_day,
            to_day=to_day,
            format=file_format,
            layout=layout,
            on_step=on_step,
            **limits,
        )
    for folder in folders:
        console.out.print(f"Wrote {folder}")
