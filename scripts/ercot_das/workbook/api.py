"""`ercot_das.export`."""

import logging
import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Unpack

from ercot_das.arguments import Day, StrPath, as_day, as_month, as_path, as_text, check_days, command
from ercot_das.clock import month_end, now_utc, to_central
from ercot_das.engine.options import Engine, Machine, engine_of
from ercot_das.errors import UsageError
from ercot_das.postings.delivery import replacing
from ercot_das.reporting.api import report
from ercot_das.workbook.refused import write_refusals
from ercot_das.workspace.access import checked_reports, reading, stop_for
from ercot_das.workspace.damage import report_damage
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.listing import Listing
from ercot_das.workspace.record import Record, all_inputs, for_reports, ledger_and_run_list

log = logging.getLogger(__name__)

_NEWEST_REPORT = "rpt_premise_watch"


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
    month: Day | None = None,
    refused: bool = False,
    customer: str | None = None,
    **machine: Unpack[Machine],
) -> Exported:
    """Write an LSE's energy, cost and variances as a workbook, from the reports.

    With `month`, write the workbook of that month's close. With `refused`, write the refused rows as CSV.
    With `customer`, write that customer's workbook, for the days or the `month`.
    """
    first, last, file, engine = as_day(from_day), as_day(to_day), as_path(out), engine_of(machine)
    check_days(first, last)
    accounting_month = None if month is None else as_month(month)
    # As the loader stores a name.
    name = as_text(customer and customer.replace("\N{NO-BREAK SPACE}", " ").strip())
    if refused and (lse or first or last or accounting_month or name):
        raise UsageError(
            "A refused row may have no LSE or day, so --refused takes no --lse, --from, --to, --month or --customer."
        )
    if accounting_month and (first or last):
        raise UsageError("--month has its own days, so it takes no --from or --to.")
    if name is not None and lse:
        raise UsageError("A customer's workbook covers all of its LSEs, so --customer takes no --lse.")
    if name is not None and accounting_month:
        first, last, accounting_month = accounting_month, month_end(accounting_month), None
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

    if accounting_month:
        from ercot_das.workbook.close import find_journal, write_close

        with reading(workspace, ledger_and_run_list) as opened, opened.scratch() as scratch:
            journal = find_journal(opened, accounting_month, as_text(lse))
            with engine.resources.connect(scratch) as db, replacing(file) as draft:
                book = write_close(opened, journal, db, draft)
    else:
        from ercot_das.workbook.customer import find_account, write_account
        from ercot_das.workbook.period import find_period
        from ercot_das.workbook.writing import write_workbook

        if not os.path.lexists(Workspace.open(Path(workspace)).reports) and os.access(workspace, os.W_OK):
            report(workspace, **machine)
        with reading(workspace, for_reports) as opened, opened.scratch() as scratch:
            opened = _with_reports(opened, scratch, engine)
            with checked_reports(opened), engine.resources.connect(scratch) as db, replacing(file) as draft:
                if name is None:
                    book = write_workbook(find_period(opened, db, as_text(lse), first, last), draft)
                else:
                    book = write_account(find_account(opened, db, name, first, last), db, draft)
    for warning in book.warnings:
        log.warning("Warning: %s", warning)
    return Exported(file, book.counts, book.warnings)


def _with_reports(workspace: Workspace, scratch: Path, engine: Engine) -> Workspace:
    """An earlier release's reports lack some of what a workbook shows. They are left as they are."""
    listing = Listing.of(workspace.reports)
    if listing and any(name.startswith(_NEWEST_REPORT) for name in listing.files):
        return workspace
    stop_for(report_damage(Record.of(workspace)))

    from ercot_das.reporting import build

    log.warning(
        "Warning: the workspace has no reports of this release, so they are built for this once, of all that it now "
        "holds. `ercot-das report` keeps them."
    )
    workspace = replace(workspace, reports_root=scratch)
    build.report(workspace, build.Report(to_central(now_utc()).date()), engine)
    return workspace
