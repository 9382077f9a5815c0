"""`ercot_das.report`."""

import logging
import re
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Unpack

from ercot_das.arguments import Day, Moment, StrPath, as_day, as_utc, check_days, command
from ercot_das.clock import now_utc, to_central
from ercot_das.engine.options import Machine, engine_of
from ercot_das.errors import UsageError
from ercot_das.project import project_vars
from ercot_das.reporting.outcome import Reported, outcome, unknown_premises
from ercot_das.settlement.displacement import on_withdrawn_files
from ercot_das.workspace.access import changing
from ercot_das.workspace.parquet import fetch, read_mart
from ercot_das.workspace.record import for_reports

log = logging.getLogger(__name__)


@command
def report(
    workspace: StrPath,
    *,
    from_day: Day | None = None,
    to_day: Day | None = None,
    detail_from: Day | None = None,
    today: Day | None = None,
    as_of: Moment | None = None,
    tolerance: Decimal | float | str | None = None,
    rebuild: bool = False,
    settings: Mapping[str, object] | None = None,
    **machine: Unpack[Machine],
) -> Reported:
    """Replace the reports that span runs: the latest figures, what changed, and where ERCOT differs.

    Days that have not changed since the last report are kept, unless `rebuild` is given.
    `settings` has any of the watch list's thresholds.
    """
    first, last, as_of_utc = as_day(from_day), as_day(to_day), as_utc(as_of)
    date = as_day(today) or to_central(as_of_utc or now_utc()).date()
    check_days(first, last)
    check_days(date, None)
    choices = (as_day(detail_from), _as_mwh(tolerance), rebuild, _as_thresholds(settings or {}))
    engine = engine_of(machine)

    from ercot_das.reporting import build

    with changing(workspace, for_reports) as opened:
        log.info("Building the reports")
        runs = build.report(opened, build.Report(date, as_of_utc, first, last, *choices), engine)
        latest = fetch(f"select operating_day, run_id from {read_mart(opened.reports, 'rpt_latest_runs')}")
        shown = {row["operating_day"]: row["run_id"] for row in latest}
        warnings = [*on_withdrawn_files(runs, shown), *unknown_premises(opened.reports)]
        for warning in warnings:
            log.warning("Warning: %s", warning)
        return replace(outcome(opened.reports), warnings=warnings)


def _as_thresholds(settings: Mapping[str, object]) -> dict[str, str]:
    names = [name for name in project_vars() if name.startswith("watch_")]
    if unknown := sorted(settings.keys() - names):
        raise UsageError(f"{unknown[0]!r} is not a setting of the reports. Those are {', '.join(names)}.")
    for name, value in settings.items():
        if name.endswith("days") and not re.fullmatch(r"[1-9][0-9]{0,2}", str(value)):
            raise UsageError(f"{name} cannot be {value!r}. Write a whole number of days, from 1 to 999.")
        if not re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,4})?", str(value)):
            raise UsageError(f"{name} cannot be {value!r}. Write a number of 0 or more, such as 5 or 2.5.")
    return {name: str(value) for name, value in settings.items()}


def _as_mwh(amount: Decimal | float | str | None) -> Decimal | None:
    if amount is None:
        return None
    text = amount if isinstance(amount, str) else f"{Decimal(str(amount)):f}"
    if not re.fullmatch(r"[0-9]{1,6}(\.[0-9]{1,9})?", text):
        raise UsageError(f"{text!r} is not an amount of MWh. Write it as 0.001.")
    return Decimal(text)
