from datetime import date, datetime
from typing import Annotated, Any

import typer

import ercot_das
from ercot_das.cli import options
from ercot_das.cli.progress import step_progress
from ercot_das.cli.summary import print_reports


def report(
    workspace: options.WorkspaceDir,
    from_day: Annotated[date | None, options.day_option("--from", "Leave out the days before this.")] = None,
    to_day: Annotated[date | None, options.day_option("--to", "Leave out the days after this.")] = None,
    detail_from: Annotated[
        date | None,
        options.day_option(
            "--detail-from", "Leave earlier days out of the reports by premise or by segment and interval."
        ),
    ] = None,
    today: Annotated[
        date | None,
        options.day_option("--today", "The date of the report. By default, that of --as-of or now."),
    ] = None,
    as_of: Annotated[
        datetime | None,
        options.timestamp_option("Leave out inputs received later, and runs with a later as-of time."),
    ] = None,
    tolerance: Annotated[
        str | None,
        typer.Option(metavar="MWH", help="How far an interval may be from ERCOT's and agree."),
    ] = None,
    rebuild: Annotated[
        bool, typer.Option("--rebuild", help="Build every day again, changed or not.")
    ] = False,
    settings: Annotated[
        list[str] | None,
        typer.Option(
            "--set", metavar="NAME=VALUE", help="A threshold of the watch list, such as watch_spike_times=5."
        ),
    ] = None,
    **machine: Any,
) -> None:
    """Build the reports that span runs: the latest figures, what changed, and where ERCOT differs."""
    with step_progress() as on_step:
        done = ercot_das.report(
            workspace,
            from_day=from_day,
            to_day=to_day,
            detail_from=detail_from,
            today=today,
            as_of=as_of,
            tolerance=tolerance,
            rebuild=rebuild,
            settings=options.parse_settings(settings),
            on_step=on_step,
            **machine,
        )
    print_reports(done)
