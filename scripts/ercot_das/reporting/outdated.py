"""Whether the reports are older than the record. It is judged from what they hold, so a copy is judged alike."""

from datetime import date, datetime

from ercot_das.clock import EVERYTHING_LOADED
from ercot_das.reporting.basis import ledger_sha256
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.listing import Listing
from ercot_das.workspace.parquet import fetch, read_mart
from ercot_das.workspace.runs import published_runs

OUTDATED = "Files or runs have changed since the reports were built."


def are_outdated(workspace: Workspace, first_day: date, last_day: date) -> bool:
    ledger = Ledger.of(workspace)
    return _have_other_files(workspace, ledger) or _have_other_runs(workspace, ledger, first_day, last_day)


def reported_as_of(listing: Listing | None) -> datetime:
    """The `--as-of` of the reports, if they had one and say so."""
    return (
        datetime.fromisoformat(listing.basis.get("as_of_utc", str(EVERYTHING_LOADED)))
        if listing
        else EVERYTHING_LOADED
    )


def _have_other_files(workspace: Workspace, ledger: Ledger) -> bool:
    if listing := Listing.of(workspace.reports):
        is_up_to_date = ledger.last_change_id <= listing.basis["last_file_id"] <= ledger.last_file_id
        return not is_up_to_date or listing.basis["ledger_sha256"] != ledger_sha256(
            ledger, ledger.last_file_id
        )
    # An earlier release's reports have no listing.
    reported = fetch(f"select file_id from {read_mart(workspace.reports, 'rpt_acquisition_files')}")
    return {row["file_id"] for row in reported} != {entry.file_id for entry in ledger.standing}


def _have_other_runs(workspace: Workspace, ledger: Ledger, first_day: date, last_day: date) -> bool:
    """A run that was removed and settled again has its old ID, and another time."""
    if not (workspace.reports / "dim_runs").is_dir():
        return False
    rows = fetch(f"""select run_id, published_at_utc from {read_mart(workspace.reports, "dim_runs")}
        where from_day <= date '{last_day}' and date '{first_day}' <= to_day""")
    reported = {(row["run_id"], row["published_at_utc"]) for row in rows}
    runs = [
        run
        for run in published_runs(workspace, ledger)
        if run.from_day <= last_day and first_day <= run.to_day
    ]
    as_of_utc = reported_as_of(Listing.of(workspace.reports))
    counted = {
        (run.run_id, run.published_at_utc) for run in runs if run.counts and run.as_of_utc <= as_of_utc
    }
    return not counted <= reported <= {(run.run_id, run.published_at_utc) for run in runs}
