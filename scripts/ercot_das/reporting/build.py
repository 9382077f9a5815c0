"""Builds the marts that span runs and their page, and replaces the workspace's reports with them."""

from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from ercot_das.engine.dbt import export_to, forget_database, open_dbt
from ercot_das.engine.options import Engine
from ercot_das.reporting.page import write_page
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.runs import published_runs

EVERYTHING_LOADED = datetime(9999, 1, 1)


@dataclass(frozen=True)
class Report:
    """Without limits, a report covers every published day and sees every run and input."""

    today: date
    as_of_utc: datetime | None = None
    from_day: date | None = None
    to_day: date | None = None
    detail_from_day: date | None = None
    tolerance_mwh: Decimal | None = None


def report(workspace: Workspace, request: Report, engine: Engine) -> None:
    """Replace all of the reports, or raise and leave the old ones. The caller holds the workspace's lock."""
    runs = [run for run in published_runs(workspace) if run.counts]
    from_day = request.from_day or min((run.from_day for run in runs), default=request.today)
    to_day = request.to_day or max((run.to_day for run in runs), default=request.today)
    with workspace.scratch() as scratch, open_dbt(workspace, scratch, engine) as dbt:
        variables: dict[str, object] = {
            "from_day": min(from_day, request.to_day or from_day),
            "to_day": max(to_day, request.from_day or to_day),
            "as_of_utc": request.as_of_utc or EVERYTHING_LOADED,
            "today": request.today,
            "export_one_file": True,
        }
        if request.detail_from_day is not None:
            variables["detail_from_day"] = request.detail_from_day
        if request.tolerance_mwh is not None:
            variables["variance_tolerance_mwh"] = f"{request.tolerance_mwh:f}"
        dbt.build(
            ["--selector", "report"],
            variables | export_to(scratch / "exported", "report"),
        )
        # The same name every time, so that a reader that listed a mart's files before a swap still finds them.
        for file in (scratch / "exported").glob("*/*.parquet"):
            folder = scratch / "reports" / file.parent.name
            folder.mkdir(parents=True)
            file.rename(folder / "part-0000.parquet")
        forget_database()
        with engine.resources.connect(scratch) as db:
            write_page(scratch / "reports", db, is_invented=workspace.invented_label.exists())
        workspace.replace_reports(scratch / "reports")
