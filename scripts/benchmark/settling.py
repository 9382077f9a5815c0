"""The studies of `settle`. Each prints a Markdown table."""

import csv
import math
from contextlib import chdir
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

from benchmark.markets import DAY, MARKET, RETAILER, Loaded, a_year
from benchmark.measure import Measure, baseline, heading, measure, quickest, row

_POLLED_METERS = 2_000
_ONE_MODEL = {
    "dbt_project.yml": "{name: one, profile: one, flags: {send_anonymous_usage_stats: false}}",
    "profiles.yml": "one: {target: memory, outputs: {memory: {type: duckdb, path: ':memory:'}}}",
    "models/one.sql": "select 1 as one",
}


def one_day(premises: int, folder: Path, scratch: Path) -> None:
    """A day of the whole market, against the floor. Each is the quickest of five, taken in turns."""
    full = Loaded.invent(replace(MARKET, premises=premises), folder)
    floors, runs = [], []
    for turn in range(5):
        floors.append(baseline("floor", full.workspace, DAY, times=1)[0])
        runs.append(full.settle(f"run-{turn}", "--timings", scratch / f"{turn}.csv"))
    floor, settled = quickest(floors), quickest(runs)
    with (scratch / f"{runs.index(settled)}.csv").open() as file:
        steps = [(step["name"], float(step["seconds"])) for step in csv.DictReader(file)]

    segments = full.of_segments("count(*) // 96", "run-0")
    heading(f"One day of {premises:,} ESI IDs in {segments:,} segments", "the floor")
    row("The floor", floor, floor)
    row("`settle`", settled, floor)
    for name, seconds in sorted(steps, key=lambda step: -step[1])[:6]:
        row(f"Its step `{name}`", Measure(seconds), floor)
    for turn, (run, its_floor) in enumerate(zip(runs, floors, strict=True), 1):
        row(f"Turn {turn}, against its own floor", run, its_floor)


def frames(premises: int, folder: Path, scratch: Path) -> None:
    """The floor's sum in other tools."""
    workspace = Loaded.invent(replace(MARKET, premises=premises), folder).workspace
    floor, floor_kwh = baseline("floor", workspace, DAY)
    heading(f"The floor's sum of {premises:,} ESI IDs", "the floor")
    row("DuckDB", floor, floor)
    for name in ("Polars", "pandas"):
        measured, kwh = baseline(name.lower(), workspace, DAY, times=1)
        if not math.isclose(kwh, floor_kwh, rel_tol=1e-9):
            raise SystemExit(f"{name} came to {kwh} kWh and the floor to {floor_kwh}.")
        row(name, measured, floor)


def smallest(premises: int, folder: Path, scratch: Path) -> None:
    """The fixed cost, against dbt's own. Each is the quickest of five, taken in turns."""
    for name, text in _ONE_MODEL.items():
        (scratch / name).parent.mkdir(exist_ok=True)
        (scratch / name).write_text(text)
    tiny = Loaded.invent(replace(MARKET, premises=100), folder)
    with chdir(scratch):
        turns = [(measure("dbt", "build", "--quiet"), tiny.settle(f"run-{turn}")) for turn in range(5)]
    one_model, settled = map(quickest, zip(*turns, strict=True))
    heading("The smallest run", "one model")
    row("`dbt build` of a project with one model", one_model, one_model)
    row("`settle` of a day of 100 ESI IDs", settled, one_model)


def month(premises: int, folder: Path, scratch: Path) -> None:
    """Memory must not grow with the length of a run, or with its premises."""
    first, last = date(2023, 5, 1), date(2023, 5, 31)
    heading("May 2023 in `losses_only` scope, with April stored", "")
    for count in (premises // 40, premises // 8):
        market = replace(RETAILER, premises=count, first_day=first, last_day=last, history_days=30)
        loaded = Loaded.invent(market, folder)
        row(
            f"{count:,} ESI IDs",
            loaded.settle("may", "--set", "scope=losses_only", first_day=first, last_day=last),
        )


def history(premises: int, folder: Path, scratch: Path) -> None:
    """Stored history must not slow a day down."""
    _by_days_stored(
        f"One day of {premises // 80:,} ESI IDs", a_year(premises // 80, folder), (10, 366), scratch
    )


def polled(premises: int, folder: Path, scratch: Path) -> None:
    market = replace(RETAILER, premises=100, first_day=DAY - timedelta(119), history_days=0)
    loaded = Loaded.invent(market, folder, _POLLED_METERS)
    _by_days_stored(f"One day of {_POLLED_METERS:,} polled meters", loaded, (35, 120), scratch)


def _by_days_stored(title: str, loaded: Loaded, counts: tuple[int, int], scratch: Path) -> None:
    days = {count: loaded.market.usage_start + timedelta(count - 1) for count in counts}
    runs = {
        count: loaded.up_to(day, scratch / str(count)).steady_settle(day=day) for count, day in days.items()
    }
    heading(title, f"{counts[0]} days")
    for count, run in runs.items():
        row(f"{count} days stored", run, runs[counts[0]])
