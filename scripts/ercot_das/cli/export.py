from datetime import date
from pathlib import Path
from typing import Annotated, Any

import typer

import ercot_das
from ercot_das.cli import console, options
from ercot_das.cli.progress import step_progress


def export(
    workspace: options.WorkspaceDir,
    out: Annotated[Path, typer.Option(dir_okay=False, help="The xlsx file to write, or to replace.")],
    lse: Annotated[str | None, typer.Option(help="The LSE's code, if the workspace has several.")] = None,
    from_day: Annotated[
        date | None, options.day_option("--from", "The first operating day. By default, the first reported.")
    ] = None,
    to_day: Annotated[
        date | None, options.day_option("--to", "The last operating day. By default, the last reported.")
    ] = None,
    month: Annotated[
        str | None,
        typer.Option(metavar="YYYY-MM", help="Write this month's close, or with --customer that month."),
    ] = None,
    customer: Annotated[
        str | None, typer.Option(metavar="NAME", help="Write this customer's workbook, to be sent to it.")
    ] = None,
    refused: Annotated[
        bool, typer.Option("--refused", help="Write the rows that `load` refused, as CSV, and no workbook.")
    ] = False,
    **limits: Any,
) -> None:
    """Write an Excel workbook: an LSE's cost and where ERCOT differs, a customer's cost, or the close of a month."""
    with step_progress() as on_step:
        done = ercot_das.export(
            workspace,
            out=out,
            lse=lse,
            from_day=from_day,
            to_day=to_day,
            month=month,
            refused=refused,
            customer=customer,
            on_step=on_step,
            **limits,
        )
    console.out.print(console.visible(f"Wrote {done.file}"))
    console.out.print("Rows: " + ", ".join(f"{name} {count:,}" for name, count in done.rows.items()))
