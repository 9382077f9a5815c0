import re
from datetime import date, datetime
from decimal import Decimal
from typing import Annotated

import typer

from ercot_das.clock import now_utc, to_central
from ercot_das.commands import options
from ercot_das.progress import step_progress
from ercot_das.resources import DEFAULT_MEMORY_LIMIT, Resources
from ercot_das.run import check_days
from ercot_das.summary import print_reports
from ercot_das.workspace import Workspace


def parse_tolerance(text: str) -> Decimal:
    if not re.fullmatch(r"[0-9]{1,6}(\.[0-9]{1,9})?", text):
        raise typer.BadParameter(f"{text!r} is not an amount of MWh. Write it as 0.001.")
    return Decimal(text)


def report(
    workspace: options.WorkspaceDir,
    from_day: Annotated[date | None, options.day_option("--from", "Leave out the days before this.")] = None,
    to_day: Annotated[date | None, options.day_option("--to", "Leave out the days after this.")] = None,
    detail_from: Annotated[
        date | None,
        options.day_option(
            "--detail-from", "Leave earlier days out of the reports by premise or by segment and interval."
        ),
    ] = None,
    today: Annotated[
        date | None,
        options.day_option("--today", "The date of the report. By default, that of --as-of or now."),
    ] = None,
    as_of: Annotated[
        datetime | None,
        options.timestamp_option("Leave out inputs received later, and runs with a later as-of time."),
    ] = None,
    tolerance: Annotated[
        Decimal | None,
        typer.Option(
            parser=parse_tolerance, metavar="MWH", help="How far an interval may be from ERCOT's and agree."
        ),
    ] = None,
    target: options.DbtTarget = "memory",
    profiles_dir: options.ProfilesDir = None,
    memory_limit: options.MemoryLimit = DEFAULT_MEMORY_LIMIT,
    threads: options.Threads = None,
    spill_dir: options.SpillDir = None,
) -> None:
    """Build the reports that span runs: the latest figures, what changed, and where ERCOT differs."""
    with options.usage_errors():
        today = today or to_central(as_of or now_utc()).date()
        check_days(from_day, to_day)
        check_days(today, None)

    from ercot_das import reporting
    from ercot_das.dbt_driver import Engine, Target

    with Workspace.locked(workspace) as opened:
        with step_progress("Building the reports") as on_step:
            engine = Engine(
                Target(target, profiles_dir), Resources(memory_limit, threads, spill_dir), on_step
            )
            reporting.report(
                opened, reporting.Report(today, as_of, from_day, to_day, detail_from, tolerance), engine
            )
        print_reports(opened.reports)
