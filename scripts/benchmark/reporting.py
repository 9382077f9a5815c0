"""The studies of `report`. Each prints a Markdown table."""

from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

from benchmark.markets import DAY, MARKET, Loaded, a_year
from benchmark.measure import Measure, heading, row
from ercot_das.clock import ONE_DAY, days_between

# The days before the one that is timed are settled a month to a run. A run a day would take an hour.
_DAYS_IN_A_RUN = 31


def by_history(premises: int, folder: Path, scratch: Path) -> None:
    """A day's report must not slow down with the days before it."""
    loaded = a_year(premises // 80, folder)
    heading(f"`report` after one more day of {loaded.market.premises:,} ESI IDs", "10 days")
    unsettled, base = loaded.market.first_day, None
    for count in (10, 70, 365):
        day = loaded.market.first_day + timedelta(count)
        *_, daily = _one_more_day(loaded, unsettled, day, scratch / "workspace")
        unsettled, base = day + ONE_DAY, base or daily
        row(f"{count} days stored and settled", daily, base)


def whole_market(premises: int, folder: Path, scratch: Path) -> None:
    loaded = Loaded.invent(replace(MARKET, premises=premises), folder)
    first, settled, daily = _one_more_day(loaded, DAY - ONE_DAY, DAY, scratch / "workspace")
    heading(f"`report` of {premises:,} ESI IDs", "`settle`")
    row("`settle` of one more day", settled, settled)
    row("`report` after it", daily, settled)
    row("The `report` before, which was the first: a week stored, and a day settled", first, settled)


def _one_more_day(
    loaded: Loaded, unsettled: date, day: date, workspace: Path
) -> tuple[Measure, Measure, Measure]:
    """Settles and reports the days before, and then loads, settles and reports this one. Times the last three."""
    before, days = loaded.up_to(day - ONE_DAY, workspace), days_between(unsettled, day - ONE_DAY)
    for start in range(0, len(days), _DAYS_IN_A_RUN):
        batch = days[start : start + _DAYS_IN_A_RUN]
        before.settle(str(batch[0]), first_day=batch[0], last_day=batch[-1])
    earlier = before.report(day)
    after = loaded.up_to(day, workspace)
    return earlier, after.settle(str(day), first_day=day), after.report(day + ONE_DAY)
