"""The benchmark's invented markets, loaded into workspaces that are kept for the next time."""

import shutil
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

import duckdb

from benchmark.measure import Measure, measure
from ercot_das.demo.inputs import write_inputs
from ercot_das.demo.market import Market
from ercot_das.sql import literal
from ercot_das.workspace.parquet import read_input, read_mart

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
    has_polled_sites=False,
    has_report_data=False,
)
ROWS_PER_LOAD = 16_000_000


def load(workspace: Path, *files: Path) -> Measure:
    return measure("ercot_das", "load", *files, "--workspace", workspace, "--received-at", "2020-01-01")


@dataclass(frozen=True)
class Loaded:
    market: Market
    workspace: Path

    @classmethod
    def invent(cls, market: Market, folder: Path) -> "Loaded":
        workspace = folder / f"{market.premises}-premises-{market.usage_start}-to-{market.last_day}"
        if not workspace.exists():
            draft = folder / "draft"
            shutil.rmtree(draft, ignore_errors=True)
            write_inputs(market, draft / "files")
            files, step = sorted((draft / "files").iterdir()), max(1, ROWS_PER_LOAD // market.premises)
            # A few files at a time, so that the disk never holds the whole market twice.
            for batch in (files[start : start + step] for start in range(0, len(files), step)):
                load(draft / "workspace", *batch)
                for file in batch:
                    file.unlink()
            (draft / "workspace").rename(workspace)
            shutil.rmtree(draft)
        shutil.rmtree(workspace / "published", ignore_errors=True)
        return cls(market, workspace)

    def settle(self, run_id: str, *more: object, last_day: date = DAY) -> Measure:
        days = ("--from", DAY, "--to", last_day)
        return measure("ercot_das", "settle", "--workspace", self.workspace, *days, "--run-id", run_id, *more)

    def steady_settle(self, *more: object) -> Measure:
        """The second of two runs: the first fills the caches of dbt's parser and of the disk."""
        self.settle("warm-up")
        return self.settle("timed", *more)

    def baseline(self, name: str) -> tuple[Measure, float]:
        measured = measure("benchmark.baselines", name, self.workspace, DAY)
        seconds, kwh = map(float, measured.output.split())
        return replace(measured, seconds=seconds), kwh

    def of_segments(self, aggregate: str, run_id: str) -> int:
        segments = read_mart(self.workspace / "published" / run_id, "fct_load_segment_intervals")
        return int(duckdb.execute(f"select {aggregate} from {segments}").fetchall()[0][0])

    def write_day(self, path: Path) -> None:
        """The day's interval data as a user would bring it, in the format that the suffix names."""
        stored = read_input("interval_usage", self.workspace / "inputs", day=DAY)
        columns = r"esi_id, operating_day, channel, received_at, columns('^int\d+$')"
        duckdb.execute(f"copy (select {columns} from {stored}) to {literal(path)}")
