import csv
from dataclasses import asdict
from typing import Annotated, Any

import typer

import ercot_das
from ercot_das.cli import options
from ercot_das.cli.progress import step_progress
from ercot_das.cli.summary import print_summary
from ercot_das.settlement.run import RunType


def settle(
    workspace: options.WorkspaceDir,
    from_day: options.FromDay,
    to_day: options.ToDay,
    run_id: Annotated[
        str | None, typer.Option(help="A new name. Made from the type, days and time by default.")
    ] = None,
    run_type: Annotated[RunType, typer.Option()] = RunType.INITIAL,
    as_of: options.AsOf = None,
    settings: options.Settings = None,
    draft: Annotated[
        bool, typer.Option("--draft", help="Publish a trial, which never counts as a day's latest run.")
    ] = False,
    timings: Annotated[
        typer.FileTextWrite | None,
        typer.Option(lazy=False, help="Write the seconds that each model and audit took to this CSV file."),
    ] = None,
    **machine: Any,
) -> None:
    """Settle some operating days, and publish the run if every audit passes."""
    chosen = options.parse_settings(settings)
    with step_progress() as on_step:
        done = ercot_das.settle(
            workspace,
            from_day=from_day,
            to_day=to_day,
            run_id=run_id,
            run_type=run_type,
            as_of=as_of,
            settings=chosen,
            draft=draft,
            on_step=on_step,
            **machine,
        )
    print_summary(done)
    if timings:
        writer = csv.DictWriter(timings, list(asdict(done.steps[0])), lineterminator="\n")
        writer.writeheader()
        writer.writerows(map(asdict, done.steps))
