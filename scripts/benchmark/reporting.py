"""The studies of `report`. Each prints a Markdown table."""

from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

import duckdb

import ercot_das
from benchmark.markets import DAY, MARKET, Loaded, a_year
from benchmark.measure import Measure, heading, quickest, row
from benchmark.month_end import a_month
from ercot_das.clock import ONE_DAY, days_between
from ercot_das.sql import literal
from ercot_das.workspace.parquet import read_input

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


def customers(premises: int, folder: Path, scratch: Path) -> None:
    """Every tenth premise is listed, ten to a customer. Each report is the quickest of three, taken in turns."""
    loaded, listed = a_month(premises // 40, folder), scratch / "customers.csv"
    history = read_input("service_history", loaded.workspace / "inputs")
    duckdb.execute(f"""copy (
        select esi_id, date '2020-01-01' as start_date, 'Customer ' || (row_number() over () - 1) // 10 as customer
        from (select distinct esi_id from {history} where esi_id like '%0' order by esi_id)) to {literal(listed)}""")
    due, unsettled, scope = {}, loaded.market.first_day, ("--set", "scope=losses_only")
    for count in (3, 30):
        day = loaded.market.first_day + timedelta(count)
        before = loaded.up_to(day, scratch / "workspace")
        before.settle(f"to-{count}", *scope, first_day=unsettled, last_day=day - ONE_DAY)
        for label, files in [("no list", []), ("the list", [listed])]:
            ready = before.copy(scratch / f"{count} {label}")
            for file in files:
                ercot_das.load(file, ready.workspace)
            ready.report(day)
            ready.settle("timed", *scope, first_day=day)
            due[f"{count} days before it, with {label}"] = ready, day + ONE_DAY
        unsettled = day
    turns = [
        [ready.copy(scratch / f"{label} {turn}").report(today) for label, (ready, today) in due.items()]
        for turn in range(3)
    ]
    reports = [quickest(runs) for runs in zip(*turns, strict=True)]
    heading(f"`report` after one more day of {loaded.market.premises:,} ESI IDs", "that with no list")
    for place, label in enumerate(due):
        row(label, reports[place], reports[place - place % 2])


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
