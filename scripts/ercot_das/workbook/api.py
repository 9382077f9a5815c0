"""`ercot_das.export`."""

import logging
from dataclasses import dataclass
from pathlib import Path
from typing import Unpack

from ercot_das.arguments import Day, StrPath, as_day, as_text, check_days, command
from ercot_das.engine.options import Machine, engine_of
from ercot_das.errors import UsageError
from ercot_das.postings.delivery import replacing
from ercot_das.reporting.api import report
from ercot_das.workbook.refused import write_refusals
from ercot_das.workspace.folder import Workspace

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
    first, last, file, resources = as_day(from_day), as_day(to_day), Path(out), engine_of(machine).resources
    check_days(first, last)
    if refused and (lse or first or last):
        raise UsageError("A refused row may have no LSE or day, so --refused takes no --lse, --from or --to.")
    if file.suffix.lower() != (suffix := ".csv" if refused else ".xlsx"):
        raise UsageError(f"--out must end in {suffix}: a workbook is xlsx, and --refused writes CSV.")
    if not refused and not (Workspace.open(Path(workspace)).reports / "rpt_load_costs").is_dir():
        report(workspace, **machine)

    with (
        Workspace.locked(Path(workspace)) as opened,
        opened.scratch() as scratch,
        resources.connect(scratch) as db,
    ):
        if refused:
            with replacing(file) as draft:
                return Exported(file, {"Refusals": write_refusals(opened, db, draft)}, [])

        from ercot_das.workbook.period import find_period
        from ercot_das.workbook.writing import write_workbook

        period = find_period(opened, db, as_text(lse), first, last)
        with replacing(file) as draft:
            rows, warnings = write_workbook(period, draft)
    for warning in warnings:
        log.warning("Warning: %s", warning)
    return Exported(file, rows, warnings)
