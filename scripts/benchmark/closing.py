"""The study of a close. It prints a Markdown table."""

import os
import shutil
from dataclasses import replace
from datetime import date
from pathlib import Path

import duckdb

import ercot_das
from benchmark.arrivals import deliveries
from benchmark.daily_use import LAST_DAY, SETTINGS, daily_use
from benchmark.markets import RETAILER, Loaded
from benchmark.measure import Measure, heading, measure, quickest, row
from ercot_das.clock import ONE_DAY, days_between, month_end
from ercot_das.demo.market import Market
from ercot_das.sql import literal
from ercot_das.workspace.parquet import read_input

_STORED_DAYS = 1_100
_FIRST, _LAST = LAST_DAY + ONE_DAY, month_end(LAST_DAY + ONE_DAY)
_SCOPE = "--set", f"scope={SETTINGS['scope']}"


def a_month(premises: int, folder: Path, scratch: Path) -> None:
    """The month follows the three years of `mornings`. Each command is the quickest of three, taken in turns."""
    market = replace(RETAILER, premises=premises // 40, first_day=_FIRST, last_day=_LAST, history_days=0)
    unclosed = _up_to_the_last_report(market, folder)
    closed = unclosed.copy(scratch / "closed")
    _close(closed, LAST_DAY, "--as-of", f"{_FIRST + 2 * ONE_DAY}")
    turns = []
    for turn in range(3):
        routine, first = (
            start.copy(scratch / f"{start.workspace.name}-{turn}") for start in (closed, unclosed)
        )
        turns.append((routine.report(_LAST + ONE_DAY), _close(routine, _LAST), _close(first, _LAST)))
    daily, monthly, at_once = (quickest(runs) for runs in zip(*turns, strict=True))
    heading(
        f"`close` of a month of {market.premises:,} ESI IDs, with three years stored", "the daily `report`"
    )
    row("`report` after the month's last day", daily, daily)
    row("`close`, after that of the month before", monthly, daily)
    row("As the first `close`, which prices every day", at_once, daily)


def _close(loaded: Loaded, month: date, *more: object) -> Measure:
    return measure("ercot-das", "close", "--workspace", loaded.workspace, "--month", f"{month:%Y-%m}", *more)


def _up_to_the_last_report(market: Market, folder: Path) -> Loaded:
    """All is loaded and settled, and all but the last day is reported."""
    ready, draft = folder / f"closing-{market.premises}-premises", folder / "draft-closing"
    if not ready.exists():
        shutil.rmtree(draft, ignore_errors=True)
        workspace = shutil.copytree(
            daily_use(_STORED_DAYS, folder), draft / "workspace", copy_function=os.link
        )
        loaded, earlier = Loaded(market, workspace), read_input("service_history", workspace / "inputs")
        ended = f"""select esi_id, start_date, date '{_FIRST}' as stop_date, status, lse, tdsp, settlement_point,
            ufe_zone, profile_id, loss_code from {earlier}"""
        duckdb.execute(f"copy ({ended}) to {literal(draft / 'service_history.csv')}")
        ercot_das.load(draft / "service_history.csv", workspace, received_at=f"{LAST_DAY}")
        for day, files in zip(days_between(_FIRST, _LAST), deliveries(market, draft), strict=True):
            if day == _LAST:
                loaded.settle("month", *_SCOPE, first_day=_FIRST, last_day=_LAST - ONE_DAY)
                loaded.report(_LAST)
            if problems := ercot_das.load(files, workspace, received_at=f"{day} 23:00").problems:
                raise SystemExit("\n".join(problems))
        loaded.settle("last_day", *_SCOPE, first_day=_LAST)
        workspace.rename(ready)
        shutil.rmtree(draft)
    return Loaded(market, ready)
