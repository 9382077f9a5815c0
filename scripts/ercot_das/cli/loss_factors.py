from datetime import date
from typing import Annotated

import ercot_das
from ercot_das.cli import console, options, posting_options
from ercot_das.postings.files import FileFormat, Layout


def loss_factors(
    workspace: options.WorkspaceDir,
    out: posting_options.OutDir,
    from_day: Annotated[
        date | None,
        options.day_option("--from", "The first day. By default, the one after --as-of or today."),
    ] = None,
    to_day: Annotated[date | None, options.day_option("--to", "The last day. By default, --from.")] = None,
    as_of: options.AsOf = None,
    file_format: posting_options.Format = FileFormat.CSV,
    layout: posting_options.Shape = Layout.LONG,
) -> None:
    """Write tomorrow's loss factors, or those of other days. It needs no meter data."""
    done = ercot_das.loss_factors(
        workspace, out=out, from_day=from_day, to_day=to_day, as_of=as_of, format=file_format, layout=layout
    )
    console.out.print(f"Wrote the loss factors of {done.from_day} to {done.to_day} into {out}")
    for finding in done.findings:
        console.err.print(finding, style="yellow")
