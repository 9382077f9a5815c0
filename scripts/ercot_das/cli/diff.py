from collections import defaultdict
from pathlib import Path
from typing import Annotated, Any

import typer

import ercot_das
from ercot_das.books.outcome import Move, total
from ercot_das.cli import console, options
from ercot_das.cli.changes import print_changes
from ercot_das.cli.progress import step_progress

MOST_LINES = 62


def diff(
    workspace: options.WorkspaceDir,
    run_id: Annotated[str, typer.Option(help="The run to price. It may be a draft.")],
    against: Annotated[
        str | None, typer.Option(metavar="ID", help="The run to compare with. By default, each day's latest.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(dir_okay=False, help="A CSV file to write, or to replace.")
    ] = None,
    **machine: Any,
) -> None:
    """Show what a run is worth against another, by day and LSE, split into volume, UFE, price and fee."""
    with step_progress() as on_step:
        done = ercot_das.diff(workspace, run_id=run_id, against=against, out=out, on_step=on_step, **machine)
    is_short, lines = len(done.rows) <= MOST_LINES, defaultdict[str, list[Move]](list)
    for row in done.rows:
        lines[
            f"{row.operating_day}  {row.lse}" if is_short else f"{row.operating_day:%Y-%m}  {row.lse}"
        ].append(row)
    earlier = ", ".join(dict.fromkeys(row.previous_run_id or "no run" for row in done.rows))
    console.out.print(f"{run_id}, against {earlier}:")
    print_changes(
        "Day and LSE" if is_short else "Month and LSE", {name: total(rows) for name, rows in lines.items()}
    )
    if done.file:
        console.out.print(console.visible(f"Wrote {done.file}"))
    elif not is_short:
        console.out.print("--out writes each day.")
