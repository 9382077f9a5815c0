from datetime import date
from pathlib import Path
from typing import Annotated, Any

import typer
from rich.table import Column, Table

import ercot_das
from ercot_das.cli import console, options, posting_options
from ercot_das.cli.progress import step_progress
from ercot_das.postings.files import FileFormat


def compare(
    workspace: Annotated[Path, typer.Option(file_okay=False, help="The workspace with your own records.")],
    with_: Annotated[
        Path, typer.Option("--with", file_okay=False, help="The workspace with ERCOT's extracts.")
    ],
    from_day: options.FromDay,
    to_day: options.ToDay,
    out: posting_options.OutDir,
    file_format: posting_options.Format = FileFormat.CSV,
    today: Annotated[
        date | None,
        options.day_option("--today", "The date from which the next run is found. Now by default."),
    ] = None,
    **limits: Any,
) -> None:
    """List each premise whose service history or usage in your own records differs from ERCOT's."""
    with step_progress() as on_step:
        done = ercot_das.compare(
            workspace,
            with_,
            from_day=from_day,
            to_day=to_day,
            out=out,
            format=file_format,
            today=today,
            on_step=on_step,
            **limits,
        )
    numbers = (Column(name, justify="right") for name in ("Differences", "ESI IDs", "MWh at stake"))
    table = Table("Kind", *numbers, "Dispute by")
    for found in done.findings:
        mwh = "unknown" if found.mwh_at_stake is None else f"{found.mwh_at_stake:,.4f}"
        deadline = str(found.open_until_day or "passed")
        if found.open_until_day and found.is_overdue:
            deadline, table.caption = f"{deadline}*", "* It has passed for some earlier days."
        table.add_row(found.kind, f"{found.count:,}", f"{found.esi_id_count:,}", mwh, deadline)
    console.out.print(f"Premises that both sides have active: {done.shared_premises:,}.")
    console.out.print(table if done.findings else "No premise differs on these days.")
    console.out.print(console.visible(f"Wrote {done.file}"))
