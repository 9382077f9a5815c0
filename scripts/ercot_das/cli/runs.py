import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import Annotated

import typer
from rich.table import Table

import ercot_das
from ercot_das.cli.console import out, print_table, visible
from ercot_das.cli.options import WorkspaceDir
from ercot_das.clock import central_text
from ercot_das.workspace.runs import PublishedRun


def runs(
    workspace: WorkspaceDir,
    as_json: Annotated[bool, typer.Option("--json", help="Print each run's record as JSON.")] = False,
) -> None:
    """List the published runs, oldest first. It does not wait for a command that is running."""
    published = ercot_das.runs(workspace)
    if as_json:
        out.print(json.dumps(list(map(run_record, published)), indent=2, default=str))
    elif not published:
        out.print(f"No run is published in {workspace}.")
    else:
        print_runs(published)


def run_record(run: PublishedRun) -> dict[str, object]:
    return asdict(run) | {"settings": json.loads(run.settings)}


def print_runs(published: Sequence[PublishedRun]) -> None:
    has_notes = any(map(_note, published))
    table = Table(
        "Run", "Type", "From", "To", "As of", "Scope", *["Note"] * has_notes, box=None, pad_edge=False
    )
    for run in published:
        days, as_of = (str(run.from_day), str(run.to_day)), central_text(run.as_of_utc)
        table.add_row(run.run_id, run.run_type, *days, as_of, run.scope, *[visible(_note(run))] * has_notes)
    print_table(table)


def _note(run: PublishedRun) -> str:
    if run.retired_at_utc:
        return ": ".join(filter(None, [f"retired {central_text(run.retired_at_utc)}", run.retired_because]))
    return "draft" if run.is_draft else "had a withdrawn file" * run.had_withdrawn_file
