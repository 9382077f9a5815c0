import json
from dataclasses import asdict
from typing import Annotated

import typer
from rich.console import Console
from rich.table import Table

import ercot_das
from ercot_das.cli.console import out
from ercot_das.cli.options import WorkspaceDir
from ercot_das.clock import to_central


def runs(
    workspace: WorkspaceDir,
    as_json: Annotated[bool, typer.Option("--json", help="Print each run's record as JSON.")] = False,
) -> None:
    """List the published runs, oldest first. It does not wait for a command that is running."""
    published = ercot_das.runs(workspace)
    if as_json:
        records = [asdict(run) | {"settings": json.loads(run.settings)} for run in published]
        out.print(json.dumps(records, indent=2, default=str))
    elif not published:
        out.print(f"No run is published in {workspace}.")
    else:
        table = Table("Run", "Type", "From", "To", "As of", "Scope", box=None, pad_edge=False)
        for run in published:
            as_of = f"{to_central(run.as_of_utc):%Y-%m-%d %H:%M:%S %Z}"
            table.add_row(run.run_id, run.run_type, str(run.from_day), str(run.to_day), as_of, run.scope)
        # Wider than any row, so that a narrow terminal never cuts a run ID short.
        Console(width=250, markup=False, highlight=False).print(table)
