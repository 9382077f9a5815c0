from datetime import date
from typing import Annotated

from ercot_das import console
from ercot_das.clock import ONE_DAY, now_utc, to_central
from ercot_das.commands import options, posting_options
from ercot_das.postings.files import FileFormat, Layout, Style
from ercot_das.run import Run
from ercot_das.workspace import Workspace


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
    as_of = as_of or now_utc()
    from_day = from_day or to_day or to_central(as_of).date() + ONE_DAY
    with options.usage_errors():
        run = Run("loss_factors", from_day, to_day or from_day, as_of_utc=as_of)

    from ercot_das.dbt_driver import Engine
    from ercot_das.postings.loss_factors import write_loss_factors

    with Workspace.locked(workspace) as opened:
        findings = write_loss_factors(opened, run, out, Style(file_format, layout), Engine())
    console.out.print(f"Wrote the loss factors of {run.from_day} to {run.to_day} into {out}")
    for finding in findings:
        console.err.print(finding, style="yellow")
