"""The benchmark's studies. Each invents what it needs in a scratch folder, and prints a Markdown table."""

import csv
import math
import shutil
from dataclasses import dataclass, replace
from datetime import date, timedelta
from pathlib import Path

import duckdb

from benchmark.measure import Measure, heading, measure, row
from ercot_das.invented import Market, write_inputs
from ercot_das.sql import literal
from ercot_das.writers.lse import invented_days, write_lse

DAY = date(2024, 7, 17)
MARKET = Market(
    lses=70,
    weather_zones=8,
    first_day=DAY,
    last_day=DAY,
    history_days=7,
    non_interval_share=0.01,
    export_share=0.03,
    missing_share=0.02,
    revised_share=0.01,
    late_share=0,
    silent_share=0,
)
# Everything that leads from the inputs to each segment's load.
PREMISES_TO_SEGMENTS = (
    "models/staging/",
    *(
        f"models/intermediate/{step}/"
        for step in ("calendar", "registration", "proxy_days", "profiling", "segments")
    ),
)


@dataclass(frozen=True)
class Loaded:
    market: Market
    folder: Path

    @property
    def workspace(self) -> Path:
        return self.folder / "workspace"

    @property
    def last_file(self) -> Path:
        return self.folder / "files" / f"interval_usage_{self.market.last_day}.parquet"

    @classmethod
    def invent(cls, market: Market, folder: Path) -> "Loaded":
        """Only the last day's file is kept, to save disk."""
        loaded = cls(market, folder)
        write_inputs(market, folder / "files")
        files = sorted((folder / "files").iterdir())
        for start in range(0, len(files), step := max(1, 16_000_000 // market.premises)):
            load(loaded.workspace, *files[start : start + step])
            for file in set(files[start : start + step]) - {loaded.last_file}:
                file.unlink()
        return loaded

    def settle(self, run_id: str, *more: object, last_day: date | None = None) -> Measure:
        days = ("--from", self.market.first_day, "--to", last_day or self.market.last_day)
        return measure("ercot_das", "settle", "--workspace", self.workspace, *days, "--run-id", run_id, *more)

    def steady_settle(self, *more: object) -> Measure:
        """The second of two runs: the first fills the caches of dbt's parser and of the disk."""
        self.settle("warm-up")
        return self.settle("timed", *more)

    def baseline(self, name: str) -> tuple[Measure, float]:
        measured = measure("benchmark.baselines", name, self.workspace, self.market.last_day)
        seconds, kwh = map(float, measured.output.split())
        return replace(measured, seconds=seconds), kwh

    def ask(self, question: str, run_id: str, mart: str = "fct_load_segment_intervals") -> int:
        files = literal(self.workspace / "published" / run_id / mart / "*.parquet")
        return int(duckdb.sql(f"select {question} from read_parquet({files}) as mart").fetchall()[0][0])


def load(workspace: Path, *files: Path) -> Measure:
    return measure("ercot_das", "load", *files, "--workspace", workspace, "--received-at", "2020-01-01")


def one_day(premises: int, scratch: Path) -> None:
    """A day of the whole market against the floor, and a tenth of the market against the whole."""
    full = Loaded.invent(replace(MARKET, premises=premises), scratch / "full")
    settled = full.steady_settle("--timings", scratch / "timings.csv")
    floor, floor_kwh = min((full.baseline("floor") for _ in range(3)), key=lambda result: result[0].seconds)
    with (scratch / "timings.csv").open() as file:
        steps = [(step["name"], step["path"], float(step["seconds"])) for step in csv.DictReader(file)]

    def show(label: str, measured: Measure) -> None:
        row(label, measured.seconds, floor.seconds, measured.peak_gib)

    heading(
        f"One day of {premises:,} ESI IDs in {full.ask('count(*) // 96', 'timed'):,} segments", "the floor"
    )
    show("The floor", floor)
    show("`settle`", settled)
    to_segments = sum(seconds for _, path, seconds in steps if path.startswith(PREMISES_TO_SEGMENTS))
    row("Its models from premises to segments", to_segments, floor.seconds)
    for name, _, seconds in sorted(steps, key=lambda step: -step[2])[:6]:
        row(f"Its step `{name}`", seconds, floor.seconds)

    as_csv = scratch / "interval_usage.csv"
    duckdb.sql(f"copy (from read_parquet({literal(full.last_file)})) to {literal(as_csv)}")
    for label, day_file in [("Parquet", full.last_file), ("CSV", as_csv)]:
        show(f"`load` of the day from {label}", load(scratch / "empty", day_file))
        shutil.rmtree(scratch / "empty")
        day_file.unlink()

    for name, label in [
        ("long_sql", "SQL with a row an interval"),
        ("pandas", "pandas"),
        ("polars", "Polars"),
    ]:
        measured, kwh = full.baseline(name)
        if not math.isclose(kwh, floor_kwh, rel_tol=1e-9):
            raise SystemExit(f"{label} came to {kwh} kWh and the floor to {floor_kwh}.")
        show(f"The floor's sum in {label}", measured)

    tenth = Loaded.invent(replace(MARKET, premises=premises // 10), scratch / "tenth")
    small, single = tenth.steady_settle(), tenth.settle("single", "--threads", 1)
    checksum = "sum(hash(row(*columns(* exclude (run_id)))))"
    if tenth.ask(checksum, "timed") != tenth.ask(checksum, "single"):
        raise SystemExit("One thread gave other results than all threads.")
    heading("Size and threads", "the smaller")
    row(f"{premises // 10:,} ESI IDs", small.seconds, small.seconds, small.peak_gib)
    row("The same on one thread, with identical results", single.seconds, small.seconds, single.peak_gib)
    row(f"{premises:,} ESI IDs", settled.seconds, small.seconds, settled.peak_gib)


def month(premises: int, scratch: Path) -> None:
    """Memory must not grow with the length of a run."""
    market = replace(MARKET, premises=premises // 16, last_day=DAY + timedelta(days=30))
    loaded = Loaded.invent(market, scratch)
    runs = {
        days: loaded.settle(f"days-{days}", last_day=DAY + timedelta(days=days - 1)) for days in (1, 8, 31)
    }
    heading(f"Longer runs of {market.premises:,} ESI IDs", "one day")
    for days, run in runs.items():
        row(f"{days} days" if days > 1 else "1 day", run.seconds, runs[1].seconds, run.peak_gib)


def history(premises: int, scratch: Path) -> None:
    """Stored history must not slow a day down."""
    market = replace(MARKET, premises=premises // 100)
    runs = {
        days: Loaded.invent(replace(market, history_days=days), scratch / str(days)).steady_settle()
        for days in (7, 365)
    }
    heading(f"One day of {market.premises:,} ESI IDs", "a week's")
    for days, run in runs.items():
        row(f"With {days} days of history", run.seconds, runs[7].seconds, run.peak_gib)


def small_run(premises: int, scratch: Path) -> None:
    """The fixed cost, which is nearly all of a small run."""
    run = Loaded.invent(replace(MARKET, premises=100), scratch).steady_settle()
    heading("The fixed cost", "")
    row("`settle` of one day of 100 ESI IDs", run.seconds, None, run.peak_gib)


def lse_drop(premises: int, scratch: Path) -> None:
    write_lse(invented_days(premises // 8, DAY), drop := scratch / "drop.lse")
    loaded = load(scratch / "workspace", drop)
    heading("An .lse drop", "")
    label = f"`load` of {premises // 8:,} premises, {drop.stat().st_size / 1e9:.1f} GB"
    row(label, loaded.seconds, None, loaded.peak_gib)


STUDIES = {"day": one_day, "month": month, "history": history, "small": small_run, "lse": lse_drop}
