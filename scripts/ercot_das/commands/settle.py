import csv
from dataclasses import asdict
from typing import Annotated

import typer

from ercot_das.clock import now_utc
from ercot_das.commands import options
from ercot_das.console import err
from ercot_das.progress import step_progress
from ercot_das.resources import DEFAULT_MEMORY_LIMIT, Resources
from ercot_das.run import Run, RunType
from ercot_das.summary import print_summary
from ercot_das.workspace import Workspace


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
    target: options.DbtTarget = "memory",
    profiles_dir: options.ProfilesDir = None,
    memory_limit: options.MemoryLimit = DEFAULT_MEMORY_LIMIT,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
    timings: Annotated[
        typer.FileTextWrite | None,
        typer.Option(lazy=False, help="Write the seconds that each model and audit took to this CSV file."),
    ] = None,
) -> None:
    """Settle some operating days, and publish the run if every audit passes."""
    now = now_utc()
    default_id = f"{run_type}_{from_day}_{to_day}_{now:%Y%m%dT%H%M%SZ}"
    with options.usage_errors():
        run = Run(
            default_id if run_id is None else run_id,
            from_day,
            to_day,
            run_type,
            as_of or now,
            options.parse_settings(settings),
        )

    if run.as_of_utc > now:
        err.print(
            "Warning: the as-of time is in the future. Data that arrives by then would give other figures, "
            "and until then no new run of these days counts as their latest.",
            style="yellow",
        )

    from ercot_das import settlement
    from ercot_das.dbt_driver import Engine, Target

    with Workspace.locked(workspace) as opened:
        with step_progress(f"Settling {from_day} to {to_day}") as on_step:
            resources = Resources(memory_limit, threads, spill_dir)
            steps = settlement.settle(opened, run, Engine(Target(target, profiles_dir), resources, on_step))
        print_summary(opened.published / run.run_id)
    if timings:
        writer = csv.DictWriter(timings, list(asdict(steps[0])), lineterminator="\n")
        writer.writeheader()
        writer.writerows(map(asdict, steps))
