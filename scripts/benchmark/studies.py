"""The benchmark's studies. Each prints a Markdown table."""

import csv
import math
import shutil
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

from benchmark.markets import DAY, MARKET, Loaded, load
from benchmark.measure import Measure, heading, row
from writers.lse import invented_days, write_lse

# Everything that leads from the inputs to each segment's load.
STEPS = ("calendar", "registration", "proxy_days", "profiling", "segments")
PREMISES_TO_SEGMENTS = ("models/staging/", *(f"models/intermediate/{step}/" for step in STEPS))


def one_day(premises: int, folder: Path, scratch: Path) -> None:
    """A day of the whole market, against the floor."""
    full = Loaded.invent(replace(MARKET, premises=premises), folder)
    settled = full.steady_settle("--timings", scratch / "timings.csv")
    floor, floor_kwh = min((full.baseline("floor") for _ in range(3)), key=lambda result: result[0].seconds)
    with (scratch / "timings.csv").open() as file:
        steps = [(step["name"], step["path"], float(step["seconds"])) for step in csv.DictReader(file)]

    def show(label: str, measured: Measure) -> None:
        row(label, measured.seconds, floor.seconds, measured.peak_gib)

    segments = full.of_segments("count(*) // 96", "timed")
    heading(f"One day of {premises:,} ESI IDs in {segments:,} segments", "the floor")
    show("The floor", floor)
    show("`settle`", settled)
    to_segments = sum(seconds for _, path, seconds in steps if path.startswith(PREMISES_TO_SEGMENTS))
    row("Its models from premises to segments", to_segments, floor.seconds)
    for name, _, seconds in sorted(steps, key=lambda step: -step[2])[:6]:
        row(f"Its step `{name}`", seconds, floor.seconds)

    for kind in ("Parquet", "CSV"):
        full.write_day(day_file := scratch / f"interval_usage.{kind.lower()}")
        show(f"`load` of the day from {kind}", load(scratch / "workspace", day_file))
        shutil.rmtree(scratch / "workspace")
        day_file.unlink()

    for name, label in [
        ("polars", "Polars"),
        ("pandas", "pandas"),
        ("long_sql", "SQL with a row an interval"),
    ]:
        measured, kwh = full.baseline(name)
        if not math.isclose(kwh, floor_kwh, rel_tol=1e-9):
            raise SystemExit(f"{label} came to {kwh} kWh and the floor to {floor_kwh}.")
        show(f"The floor's sum in {label}", measured)


def size(premises: int, folder: Path, scratch: Path) -> None:
    """Time must grow no faster than the market, from the fixed cost of a tiny one."""
    markets = {
        count: Loaded.invent(replace(MARKET, premises=count), folder)
        for count in (100, premises // 10, premises)
    }
    runs = {count: market.steady_settle() for count, market in markets.items()}
    tenth = markets[premises // 10]
    single = tenth.settle("single", "--threads", 1)
    checksum = "sum(hash(row(*columns(* exclude (run_id)))))"
    if tenth.of_segments(checksum, "timed") != tenth.of_segments(checksum, "single"):
        raise SystemExit("One thread gave other results than all threads.")

    heading("One day, by size", "a tenth's")
    base_seconds = runs[premises // 10].seconds
    for count, run in runs.items():
        row(f"{count:,} ESI IDs", run.seconds, base_seconds, run.peak_gib)
    row(
        f"{premises // 10:,} on one thread, with identical results",
        single.seconds,
        base_seconds,
        single.peak_gib,
    )


def month(premises: int, folder: Path, scratch: Path) -> None:
    """Memory must not grow with the length of a run."""
    loaded = Loaded.invent(
        replace(MARKET, premises=premises // 16, last_day=DAY + timedelta(days=30)), folder
    )
    runs = {
        days: loaded.settle(f"days-{days}", last_day=DAY + timedelta(days=days - 1)) for days in (1, 7, 31)
    }
    heading(f"Longer runs of {loaded.market.premises:,} ESI IDs", "one day")
    for days, run in runs.items():
        row(f"{days} days" if days > 1 else "1 day", run.seconds, runs[1].seconds, run.peak_gib)


def history(premises: int, folder: Path, scratch: Path) -> None:
    """Stored history must not slow a day down."""
    market = replace(MARKET, premises=premises // 160)
    runs = {
        days: Loaded.invent(replace(market, history_days=days), folder).steady_settle() for days in (7, 365)
    }
    heading(f"One day of {market.premises:,} ESI IDs, by history", "a week's")
    for days, run in runs.items():
        row(f"{days} days stored", run.seconds, runs[7].seconds, run.peak_gib)


def lse_drop(premises: int, folder: Path, scratch: Path) -> None:
    write_lse(invented_days(premises // 8, DAY), drop := scratch / "drop.lse")
    loaded = load(scratch / "workspace", drop)
    heading("An .lse drop", "")
    label = f"`load` of {premises // 8:,} premises, {drop.stat().st_size / 1e9:.1f} GB"
    row(label, loaded.seconds, None, loaded.peak_gib)


STUDIES = {"day": one_day, "size": size, "month": month, "history": history, "lse": lse_drop}
