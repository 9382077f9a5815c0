"""`ercot-das load`."""

import re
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

from ercot_das import loading
from ercot_das.commands.options import MemoryLimit, SpillDir, Threads, WorkspaceDir, parse_timestamp
from ercot_das.console import err, out
from ercot_das.loading.ledger import REFUSED_ROWS
from ercot_das.resources import DEFAULT_MEMORY_LIMIT, Resources
from ercot_das.tables import input_tables


def parse_table(text: str) -> str:
    if text.lower() not in input_tables():
        raise typer.BadParameter(f"{text!r} is not one of {', '.join(sorted(input_tables()))}.")
    return text.lower()


def load(
    paths: Annotated[
        list[Path], typer.Argument(exists=True, readable=False, help="Files, archives and folders.")
    ],
    workspace: WorkspaceDir,
    table: Annotated[
        str | None,
        typer.Option(
            parser=parse_table, metavar="NAME", help="The input table, for files not named after it."
        ),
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
    memory_limit: MemoryLimit = DEFAULT_MEMORY_LIMIT,
    threads: Threads = None,
    spill_dir: SpillDir = None,
) -> None:
    """Check input files and store them in a workspace, which is created if need be."""
    label = TextColumn("{task.description}", markup=False)
    columns = SpinnerColumn(), BarColumn(), TaskProgressColumn(), TimeElapsedColumn(), label
    with Progress(*columns, console=err, transient=True, disable=not err.is_terminal) as bar:
        task = bar.add_task("Opening the files", total=1)
        summary = loading.load(
            paths,
            workspace,
            table,
            received_at,
            dry_run,
            Resources(memory_limit, threads, spill_dir),
            lambda label, done: bar.update(task, description=_visible(label), completed=done),
        )
    for entry in summary.entries:
        _show(entry)
    _show_totals(summary, workspace, dry_run)
    if not summary.ok:
        raise typer.Exit(1)


def _show(entry: loading.Entry) -> None:
    if entry.error:
        err.print(_visible(f"{entry.path}: {entry.error}."), style="red")
        return
    outcome = f"{entry.rows_read:,} read, {entry.rows_loaded:,} loaded, {entry.rows_refused:,} refused"
    if entry.repeat_of:
        outcome = f"skipped, as it was loaded before as {entry.repeat_of}"
        outcome += f"; {entry.rows_refused:,} still refused" if entry.rows_refused else ""
    out.print(_visible(f"{entry.path} -> {entry.table_name or 'no table'}: {outcome}"))
    for note in entry.notes:
        out.print(_visible(f"  {note}"), style="dim")
    for refusal in entry.first_refusals:
        err.print(_visible(f"  {refusal}"), style="red")
    if unshown := entry.rows_refused - len(entry.first_refusals):
        err.print(f"  ... and {unshown:,} more", style="red")


def _show_totals(summary: loading.Summary, workspace: Path, dry_run: bool) -> None:
    totals = f"{summary.rows_loaded:,} loaded, {summary.rows_refused:,} refused"
    if files := sum(entry.error is not None for entry in summary.entries):
        totals += f". Files refused: {files:,}"
    out.print(
        f"Rows: {totals}." + (" This was a dry run: nothing was stored." if dry_run else ""), style="bold"
    )
    if summary.rows_refused and not dry_run:
        out.print(_visible(f"Refused rows are kept as Parquet in {workspace / 'inputs' / REFUSED_ROWS}."))


def _visible(text: str) -> str:
    """Show control characters from a file or its name, which a terminal would obey."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", lambda match: repr(match[0])[1:-1], text)
