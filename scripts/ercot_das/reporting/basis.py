"""What a report was built from. The next one compares that with its own, to find what it must build again."""

import hashlib
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

from ercot_das.clock import days_between
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.runs import PublishedRun


@dataclass(frozen=True)
class Basis:
    """Days are ISO text, so that it can be kept as JSON."""

    # The code and the engine.
    identity: str
    # These three bear on every day.
    as_of_utc: str
    tolerance_mwh: str
    settings: dict[str, str]
    today: str
    detail_from: str
    # For each reported day, whether it is reported in detail, and its runs.
    days: dict[str, str]
    last_file_id: int
    ledger_sha256: str
    withdrawn: list[int]
    # The rows of `int_report_checksums`, by subject and day.
    checksums: dict[str, dict[str, int]]

    def break_with(self, earlier: Mapping[str, Any], ledger: Ledger) -> str | None:
        """Why nothing that was built from an earlier basis can be kept, if that is so."""
        if earlier["identity"] != self.identity:
            return "ercot-das, DuckDB or the target is not that of the last report"
        if (earlier["as_of_utc"], earlier["tolerance_mwh"]) != (self.as_of_utc, self.tolerance_mwh):
            return "--as-of or --tolerance is not that of the last report"
        if earlier["settings"] != self.settings:
            return "--set is not that of the last report"
        is_same_ledger = earlier["ledger_sha256"] == ledger_sha256(ledger, earlier["last_file_id"])
        if not (is_same_ledger and set(earlier["withdrawn"]) <= set(self.withdrawn)):
            return "the ledger does not follow from that of the last report, as after a restore"
        return None


def ledger_sha256(ledger: Ledger, last_file_id: int) -> str:
    files = {
        (e.file_id, str(e.sha256), str(e.loaded_at)) for e in ledger.entries if e.file_id <= last_file_id
    }
    return hashlib.sha256(repr(sorted(files)).encode()).hexdigest()


def described_days(
    days: list[date], detail_from: date | None, runs: Iterable[PublishedRun]
) -> dict[str, str]:
    by_day = defaultdict(list)
    for run in runs:
        for day in days_between(run.from_day, run.to_day):
            by_day[day].append(f"{run.run_id} {run.run_number} {run.published_at_utc}")
    return {str(day): repr([day >= (detail_from or day), *by_day[day]]) for day in days}
