"""The studies of month-end. Each prints a Markdown table."""

from dataclasses import replace
from datetime import date
from pathlib import Path

from benchmark.markets import RETAILER, Loaded
from benchmark.measure import heading, measure, row
from ercot_das.clock import ONE_DAY

FIRST, LAST = date(2023, 5, 1), date(2023, 5, 31)


def a_month(premises: int, folder: Path) -> Loaded:
    return Loaded.invent(
        replace(RETAILER, premises=premises, first_day=FIRST, last_day=LAST, history_days=0), folder
    )


def compare(premises: int, folder: Path, scratch: Path) -> None:
    """ERCOT's side lacks the last load: a whole day of usage, its revisions and its switches."""
    ours = a_month(premises // 8, folder)
    ercots = ours.up_to(LAST - ONE_DAY, scratch / "ercot")
    sides, days = ("--workspace", ours.workspace, "--with", ercots.workspace), ("--from", FIRST, "--to", LAST)
    compared = measure("ercot_das", "compare", *sides, *days, "--out", scratch)
    with (scratch / "rpt_extract_variances.csv").open() as file:
        differences = sum(1 for _ in file) - 1
    heading(f"`compare` of a month of {ours.market.premises:,} ESI IDs", "")
    row(f"With {differences:,} differences", compared)
