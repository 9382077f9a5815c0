"""The variances that the reports leave open."""

import logging
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from ercot_das.reporting.queries import open_variances
from ercot_das.workspace.differences import QUICK, differences
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.listing import Listing
from ercot_das.workspace.parquet import fetch, read_mart

_REPORT = "rpt_variance_status"


@dataclass(frozen=True)
class OpenVariance:
    """All that is open of one LSE's statement. Dollars are ours less ERCOT's, and None without a price."""

    # None for a resettlement that ERCOT's calendar does not have.
    next_deadline_day: date | None
    next_deadline: str | None
    # What that date rests on.
    source: str | None
    operating_day: date
    run_type: str
    lse: str
    variance_count: int
    variance_usd: Decimal | None
    absolute_usd: Decimal | None


def reported_variances(workspace: Workspace) -> tuple[date | None, list[OpenVariance]]:
    """The date of the reports, and what was open then, soonest first. The date is None if no report tells."""
    # Another command may swap the reports meanwhile, and leaves these in place.
    listing = Listing.of(workspace.reports.resolve())
    listed = listing.files if listing else {}
    files = {name.partition("/")[2]: file for name, file in listed.items() if name.startswith(f"{_REPORT}/")}
    if not (listing and files):
        return None, []
    for damage in differences({listing.folder / _REPORT: files}, QUICK):
        if damage.path.suffix == ".parquet":
            logging.getLogger(__name__).warning(
                "Warning: %s, so the variances are not listed. Run `%s`.",
                damage,
                workspace.command("report --rebuild"),
            )
            return None, []
    rows = fetch(f"from {open_variances(read_mart(listing.folder, _REPORT))}")
    return date.fromisoformat(listing.basis["today"]), [OpenVariance(**row) for row in rows]
