"""`ercot-das load`."""

from datetime import datetime
from pathlib import Path
from typing import Annotated, Any

import typer

import ercot_das
from ercot_das.cli.load_report import print_load
from ercot_das.cli.options import WorkspaceDir, parse_timestamp
from ercot_das.cli.progress import file_progress
from ercot_das.readers.kit.hints import DateOrder, DecimalMark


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
    strict: Annotated[bool, typer.Option("--strict", help="Refuse a file that has a warning.")] = False,
    date_order: Annotated[
        DateOrder | None, typer.Option(help="How to read a date such as 01/07/2024.")
    ] = None,
    decimal_mark: Annotated[
        DecimalMark | None, typer.Option(help="How to read a number such as 1,234.")
    ] = None,
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="That of the text files, such as cp1252.")
    ] = None,
    verbose: Annotated[
        bool, typer.Option("--verbose", help="List every file, and the first ten refused rows of each.")
    ] = False,
    **limits: Any,
) -> None:
    """Check input files and store them in a workspace, which is created if need be."""
    with file_progress() as on_file:
        summary = ercot_das.load(
            paths,
            workspace,
            table=table,
            received_at=received_at,
            dry_run=dry_run,
            strict=strict,
            date_order=date_order,
            decimal_mark=decimal_mark,
            encoding=encoding,
            on_file=on_file,
            **limits,
        )
    print_load(summary, workspace, dry_run=dry_run, verbose=verbose)
    if not summary.ok:
        raise typer.Exit(1)
