"""`ercot-das status`: the workspace on about a screen."""

import json
from dataclasses import asdict
from datetime import date
from itertools import groupby
from typing import TYPE_CHECKING, Annotated, Any

import typer
from rich.table import Table

import ercot_das
from ercot_das.cli import options
from ercot_das.cli.changes import dollars
from ercot_das.cli.console import out, print_table, some, visible
from ercot_das.cli.runs import print_runs, run_record
from ercot_das.clock import central_text, range_in_words
from ercot_das.settlement.run import RunType

if TYPE_CHECKING:
    from ercot_das.inventory.api import LoadedFile, Status
    from ercot_das.inventory.holdings import Holding

MOST_GAPS = 3
MOST_LOADS = 4
MOST_FILES = 5
MOST_RUNS = 5
MOST_VARIANCES = 10


def status(
    workspace: options.WorkspaceDir,
    from_day: Annotated[date | None, options.day_option("--from", "The first day of a run to check.")] = None,
    to_day: Annotated[date | None, options.day_option("--to", "Its last day.")] = None,
    run_type: Annotated[RunType | None, typer.Option(help="Its type. Initial by default.")] = None,
    as_of: options.AsOf = None,
    settings: options.Settings = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print every table, file and run as JSON.")] = False,
    **memory: Any,
) -> None:
    """Show what a workspace holds. Given days, list all that their run lacks, and exit with 1 if it would stop."""
    found = ercot_das.status(
        workspace,
        from_day=from_day,
        to_day=to_day,
        run_type=run_type,
        as_of=as_of,
        settings=options.parse_settings(settings),
        **memory,
    )
    if as_json:
        out.print(
            json.dumps(asdict(found) | {"runs": list(map(run_record, found.runs))}, indent=2, default=str)
        )
    else:
        _print_tables(found.tables)
        _print_loads(found.files)
        _print_troubles(found.files)
        _heading("Runs", len(found.runs), MOST_RUNS)
        if found.runs:
            print_runs(found.runs[-MOST_RUNS:])
        if found.closed_months:
            out.print(f"\nThe books are closed up to the end of {found.closed_months[-1]:%Y-%m}.")
        _print_variances(found)
        if from_day and to_day:
            _print_lacks(range_in_words(from_day, to_day), found.lacks or [])
    if not found.ok:
        raise typer.Exit(1)


def _heading(title: str, count: int, most: int) -> None:
    shown = f", the last {most} of {count:,} (--json has all)" if count > most else ": none" * (not count)
    out.print(f"\n{title}{shown}", style="bold")


def _print_tables(holdings: list["Holding"]) -> None:
    table = Table("Table", "Rows", "Days", "Gaps", box=None, pad_edge=False)
    table.columns[1].justify = "right"
    for held in holdings:
        days = range_in_words(held.first_day, held.last_day) if held.first_day and held.last_day else ""
        earlier = [f"{len(held.gaps) - MOST_GAPS:,} earlier"] if held.gaps[MOST_GAPS:] else []
        gaps = [*earlier, *(range_in_words(*gap) for gap in held.gaps[-MOST_GAPS:])]
        table.add_row(held.table, f"{held.rows:,}", days, ", ".join(gaps))
    print_table(table)


def _print_loads(files: list["LoadedFile"]) -> None:
    loads = [list(group) for _, group in groupby(files, lambda file: file.loaded_at_utc)]
    _heading("Loads", len(loads), MOST_LOADS)
    for load in loads[-MOST_LOADS:]:
        first, last = load[0], load[-1]
        which = f"file {first.file_id}, {first.path}"
        if load[1:]:
            which = f"files {first.file_id} to {last.file_id}, {first.path} and {len(load) - 1:,} more"
        loaded, refused = sum(file.rows_loaded for file in load), sum(file.rows_refused for file in load)
        out.print(
            visible(f"{central_text(first.loaded_at_utc)}  {which}: {loaded:,} loaded, {refused:,} refused")
        )


def _print_troubles(files: list["LoadedFile"]) -> None:
    standing = [file for file in files if not file.withdrawn_at_utc]
    sections = {
        "Refusals": [(file, _refusal(file)) for file in standing if file.error or file.rows_refused],
        "Warnings": [(file, warning) for file in standing for warning in file.warnings],
        "Withdrawn": [
            (file, ", ".join(filter(None, [central_text(at), file.withdrawn_because])))
            for at, _, file in sorted((f.withdrawn_at_utc, f.file_id, f) for f in files if f.withdrawn_at_utc)
            if not file.now_file_id
        ],
    }
    for title, lines in sections.items():
        if lines:
            _heading(title, len(lines), MOST_FILES)
        for file, line in lines[-MOST_FILES:]:
            out.print(visible(f"File {file.file_id}, {file.path}: {line}"))


def _refusal(file: "LoadedFile") -> str:
    return file.error or f"{some(file.rows_refused, 'row')} refused, first {file.first_refusal}"


def _print_variances(found: "Status") -> None:
    if not found.open_variances:
        return
    count = len(found.open_variances)
    shown = f", the first {MOST_VARIANCES} of {count:,} (--json has all)" if count > MOST_VARIANCES else ""
    out.print(f"\nOpen variances, as the report of {found.reported_on} has them{shown}", style="bold")
    table = Table("Dispute by", "Deadline", "Day", "Statement", "LSE", box=None, pad_edge=False)
    for heading in ("Net, $", "Absolute, $"):
        table.add_column(heading, justify="right")
    for one in found.open_variances[:MOST_VARIANCES]:
        deadline = str(one.next_deadline_day or "not known"), one.next_deadline
        amounts = dollars(one.variance_usd), dollars(one.absolute_usd)
        table.add_row(*deadline, str(one.operating_day), one.run_type, visible(one.lse), *amounts)
    print_table(table)


def _print_lacks(days: str, lacks: list[str]) -> None:
    if not lacks:
        out.print(f"\nA run of {days} has all that it needs.", style="bold green")
        return
    out.print(f"\nA run of {days} would stop:", style="bold red")
    for lack in lacks:
        out.print(visible(f"  {lack}."))
