"""`ercot_das.export`."""

import logging
import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Unpack

from ercot_das.arguments import Day, StrPath, as_day, as_path, as_text, check_days, command
from ercot_das.clock import now_utc, to_central
from ercot_das.engine.options import Engine, Machine, engine_of
from ercot_das.errors import UsageError
from ercot_das.postings.delivery import replacing
from ercot_das.reporting.api import report
from ercot_das.workbook.refused import write_refusals
from ercot_das.workspace.access import checked_reports, reading
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.listing import LISTING
from ercot_das.workspace.record import all_inputs, for_reports

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Exported:
    file: Path
    # The count of each sheet's rows.
    rows: dict[str, int]
    warnings: list[str]


@command
def export(
    workspace: StrPath,
    *,
    out: StrPath,
    lse: str | None = None,
    from_day: Day | None = None,
    to_day: Day | None = None,
    refused: bool = False,
    **machine: Unpack[Machine],
) -> Exported:
    """Write an LSE's energy, cost and variances as a workbook, from the reports. Or write the refused rows as CSV."""
    first, last, file, engine = as_day(from_day), as_day(to_day), as_path(out), engine_of(machine)
    check_days(first, last)
    if refused and (lse or first or last):
        raise UsageError("A refused row may have no LSE or day, so --refused takes no --lse, --from or --to.")
    if file.suffix.lower() != (suffix := ".csv" if refused else ".xlsx"):
        raise UsageError(f"--out must end in {suffix}: a workbook is xlsx, and --refused writes CSV.")
    if refused:
        with (
            reading(workspace, all_inputs) as opened,
            opened.scratch() as scratch,
            engine.resources.connect(scratch) as db,
            replacing(file) as draft,
        ):
            return Exported(file, {"Refusals": write_refusals(opened, db, draft)}, [])

    from ercot_das.workbook.period import find_period
    from ercot_das.workbook.writing import write_workbook

    if _lacks_reports(Workspace.open(Path(workspace))) and os.access(workspace, os.W_OK):
        report(workspace, **machine)
    with reading(workspace, for_reports) as opened, opened.scratch() as scratch:
        if _lacks_reports(opened):
            opened = _with_reports_in(scratch, opened, engine)
        with checked_reports(opened), engine.resources.connect(scratch) as db:
            period = find_period(opened, db, as_text(lse), first, last)
            with replacing(file) as draft:
                rows, warnings = write_workbook(period, draft)
    for warning in warnings:
        log.warning("Warning: %s", warning)
    return Exported(file, rows, warnings)


def _lacks_reports(workspace: Workspace) -> bool:
    """Release 0.1.0 had no costs among its reports."""
    return not any((workspace.reports / name).exists() for name in ("rpt_load_costs", LISTING))


def _with_reports_in(scratch: Path, workspace: Workspace, engine: Engine) -> Workspace:
    from ercot_das.reporting import build

    log.info("Building the reports for this once, as the workspace is read-only")
    workspace = replace(workspace, reports_root=scratch)
    build.report(workspace, build.Report(to_central(now_utc()).date()), engine)
    return workspace
