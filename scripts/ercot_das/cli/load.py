"""`ercot-das load`."""

from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer
from rich.progress import (
    BarColumn,
    Progress,
    SpinnerColumn,
    TaskProgressColumn,
    TextColumn,
    TimeElapsedColumn,
)

import ercot_das
from ercot_das.cli.console import err
from ercot_das.cli.load_report import print_load, visible
from ercot_das.cli.options import MemoryLimit, SpillDir, Threads, WorkspaceDir, parse_timestamp
from ercot_das.engine.resources import DEFAULT_MEMORY_LIMIT


def load(
    paths: Annotated[
        list[Path], typer.Argument(exists=True, readable=False, help="Files, archives and folders.")
    ],
    workspace: WorkspaceDir,
    table: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The input table, for files not named after it."),
    ] = None,
    received_at: Annotated[
        datetime | None,
        typer.Option(
            parser=parse_timestamp,
            metavar="TIMESTAMP",
            help="The time of receipt of rows that give none. Now by default.",
        ),
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Check the files, and store nothing.")] = False,
    verbose: Annotated[
        bool, typer.Option("--verbose", help="List every file, and the first ten refused rows of each.")
    ] = False,
    memory_limit: MemoryLimit = DEFAULT_MEMORY_LIMIT,
    threads: Threads = None,
    spill_dir: SpillDir = None,
) -> None:
    """Check input files and store them in a workspace, which is created if need be."""
    label = TextColumn("{task.description}", markup=False)
    columns = SpinnerColumn(), BarColumn(), TaskProgressColumn(), TimeElapsedColumn(), label
    with Progress(*columns, console=err, transient=True, disable=not err.is_terminal) as bar:
        task = bar.add_task("Opening the files", total=1)
        summary = ercot_das.load(
            paths,
            workspace,
            table=table,
            received_at=received_at,
            dry_run=dry_run,
            on_file=lambda label, done: bar.update(task, description=visible(label), completed=done),
            memory_limit=memory_limit,
            threads=threads,
            spill_dir=spill_dir,
        )
    print_load(summary, workspace, dry_run=dry_run, verbose=verbose)
    if not summary.ok:
        raise typer.Exit(1)
