"""The studies of month-end. Each prints a Markdown table."""

import shutil
import time
from collections.abc import Callable
from dataclasses import replace
from datetime import date
from pathlib import Path

from playwright.sync_api import sync_playwright

from benchmark.markets import DAY, RETAILER, Loaded, a_year
from benchmark.measure import Measure, heading, measure, row
from ercot_das.clock import ONE_DAY

FIRST, LAST = date(2023, 5, 1), date(2023, 5, 31)
# What shows that each click has arrived.
_CLICKS = {
    "a month": "th:text-is('LSE')",
    "an LSE": ".bars .point",
    "a day": ":text('this day')",
    "a segment": ":text('this segment')",
}


def a_month(premises: int, folder: Path) -> Loaded:
    return Loaded.invent(
        replace(RETAILER, premises=premises, first_day=FIRST, last_day=LAST, history_days=0), folder
    )


def compare(premises: int, folder: Path, scratch: Path) -> None:
    """ERCOT's side lacks the last load: a whole day of usage, its revisions and its switches."""
    ours = a_month(premises // 8, folder)
    ercots = ours.up_to(LAST - ONE_DAY, scratch / "ercot")
    sides, days = ("--workspace", ours.workspace, "--with", ercots.workspace), ("--from", FIRST, "--to", LAST)
    compared = measure("ercot-das", "compare", *sides, *days, "--out", scratch)
    with (scratch / "rpt_extract_variances.csv").open() as file:
        differences = sum(1 for _ in file) - 1
    heading(f"`compare` of a month of {ours.market.premises:,} ESI IDs", "")
    row(f"With {differences:,} differences", compared)


def page(premises: int, folder: Path, scratch: Path) -> None:
    """A retailer's year in Chromium. Each click is on the last row that opens."""
    year = a_year(premises // 800, folder).up_to(DAY, scratch / "workspace")
    year.settle("year", first_day=year.market.first_day + ONE_DAY, last_day=DAY)
    year.report(DAY + ONE_DAY)
    file = year.workspace / "reports" / "index.html"
    heading(f"The page of a year of {year.market.premises:,} ESI IDs: {file.stat().st_size / 1e6:.1f} MB", "")
    with sync_playwright() as playwright:
        tab = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page(offline=True)

        def timed(label: str, step: Callable[[], object], then: str) -> None:
            started = time.perf_counter()
            step()
            tab.wait_for_selector(then, state="attached")
            tab.evaluate("new Promise(drawn => requestAnimationFrame(() => setTimeout(drawn)))")
            row(label, Measure(time.perf_counter() - started))

        timed("Opening it", lambda: tab.goto(file.as_uri()), "#waterfall .point")
        for label, then in _CLICKS.items():
            timed(f"A click on {label}", tab.locator("#drill tr.opens").last.click, f"#drill {then}")
