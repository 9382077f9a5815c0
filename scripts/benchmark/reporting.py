"""The studies of `report`. Each prints a Markdown table."""

from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

from benchmark.markets import DAY, MARKET, Loaded, a_year
from benchmark.measure import Measure, heading, quickest, row
from ercot_das.clock import ONE_DAY, days_between

# The days before the one that is timed are settled a month to a run. The study `mornings` has three runs a day.
_DAYS_IN_A_RUN = 31


def by_history(premises: int, folder: Path, scratch: Path) -> None:
    """A day's report must not slow down with the days before it. Each is the quickest of three, taken in turns."""
    loaded = a_year(premises // 80, folder)
    due, unsettled = {}, loaded.market.first_day
    for count in (10, 70, 365):
        day = loaded.market.first_day + timedelta(count)
        grown, _ = _one_more_day(loaded, unsettled, day, scratch / "workspace")
        due[count], unsettled = (grown.copy(scratch / str(count)), day + ONE_DAY), day + ONE_DAY
    turns = [
        [ready.copy(scratch / f"{count}-{turn}").report(today) for count, (ready, today) in due.items()]
        for turn in range(3)
    ]
    reports = [quickest(runs) for runs in zip(*turns, strict=True)]
    heading(f"`report` after one more day of {loaded.market.premises:,} ESI IDs", "10 days")
    for count, report in zip(due, reports, strict=True):
        row(f"{count} days stored and settled", report, reports[0])


def whole_market(premises: int, folder: Path, scratch: Path) -> None:
    """The day's `settle` and its `report` are each the quickest of three, taken in turns."""
    loaded = Loaded.invent(replace(MARKET, premises=premises), folder)
    grown, first = _one_more_day(loaded, DAY - ONE_DAY, DAY, scratch / "workspace")
    copies = [grown.copy(scratch / str(turn)) for turn in range(3)]
    turns = [(copy.report(DAY + ONE_DAY), copy.settle("again")) for copy in copies]
    daily, settled = (quickest(runs) for runs in zip(*turns, strict=True))
    heading(f"`report` of {premises:,} ESI IDs", "`settle`")
    row("`settle` of one more day", settled, settled)
    row("`report` after it", daily, settled)
    row("The `report` before, which was the first: a week stored, and a day settled", first, settled)


def _one_more_day(loaded: Loaded, unsettled: date, day: date, workspace: Path) -> tuple[Loaded, Measure]:
    """Settles and reports the days before, and then loads and settles this one. Times that report."""
    before, days = loaded.up_to(day - ONE_DAY, workspace), days_between(unsettled, day - ONE_DAY)
    for start in range(0, len(days), _DAYS_IN_A_RUN):
        batch = days[start : start + _DAYS_IN_A_RUN]
        before.settle(str(batch[0]), first_day=batch[0], last_day=batch[-1])
    earlier = before.report(day)
    after = loaded.up_to(day, workspace)
    after.settle(str(day), first_day=day)
    return after, earlier
