"""The benchmark's invented markets, loaded into workspaces that are kept for the next time."""

import os
import shutil
from dataclasses import dataclass, replace
from datetime import date, timedelta
from pathlib import Path

import duckdb

import ercot_das
from benchmark.arrivals import deliveries
from benchmark.measure import Measure, measure
from benchmark.polled import write_polled
from ercot_das.clock import days_between
from ercot_das.demo.market import Market
from ercot_das.sql import literal
from ercot_das.workspace.marker import write_marker
from ercot_das.workspace.parquet import read_input, read_mart

DAY = date(2024, 7, 17)
MARKET = Market(
    lses=70,
    weather_zones=8,
    first_day=DAY - timedelta(1),
    last_day=DAY,
    history_days=6,
    non_interval_share=0.01,
    export_share=0.03,
    missing_share=0.02,
    revised_share=0.01,
    late_share=0,
    silent_share=0,
    has_polled_sites=False,
    has_report_data=False,
)
# What a retailer holds has far fewer segments than a sample of the whole market has.
RETAILER = replace(MARKET, lses=1)


def load(workspace: Path, *files: Path) -> Measure:
    """Into a new workspace, which is then removed."""
    loaded = measure("ercot-das", "load", *files, "--workspace", workspace, "--received-at", "2020-01-01")
    shutil.rmtree(workspace)
    return loaded


@dataclass(frozen=True)
class Loaded:
    market: Market
    workspace: Path

    @classmethod
    def invent(cls, market: Market, folder: Path, polled_meters: int = 0) -> "Loaded":
        """With a load for each day of usage."""
        name = f"{market.premises}-premises-{market.lses}-lses-{polled_meters}-polled"
        workspace = folder / f"{name}-{market.usage_start}-to-{market.last_day}"
        if not workspace.exists():
            draft = folder / f"draft-{name}"
            shutil.rmtree(draft, ignore_errors=True)
            days = days_between(market.usage_start, market.last_day)
            for day, files in zip(days, deliveries(market, draft), strict=True):
                if polled_meters:
                    write_polled(polled_meters, days[0], day, files)
                if problems := ercot_das.load(
                    files, draft / "workspace", received_at=f"{day} 23:00"
                ).problems:
                    raise SystemExit("\n".join(problems))
            (draft / "workspace").rename(workspace)
            shutil.rmtree(draft)
        if runs := [run.name for run in workspace.glob("published/*")]:
            shutil.rmtree(workspace / "published")
            ercot_das.seal(workspace, removed=runs)
        return cls(market, workspace)

    def up_to(self, day: date, workspace: Path) -> "Loaded":
        """Gives another workspace the loads up to that of this day, as links."""
        workspace.mkdir(exist_ok=True)
        if not (workspace / "workspace.json").exists():
            write_marker(workspace, workspace / ".scratch")
        for number in range(1, (day - self.market.usage_start).days + 2):
            for part in self.workspace.glob(f"inputs/*/load_id={number}"):
                if not (copy := workspace / part.relative_to(self.workspace)).exists():
                    shutil.copytree(part, copy, copy_function=os.link)
        ercot_das.seal(workspace)
        return replace(self, workspace=workspace)

    def copy(self, workspace: Path) -> "Loaded":
        """Of links, as no command changes a stored file."""
        shutil.copytree(self.workspace, workspace, symlinks=True, copy_function=os.link)
        return replace(self, workspace=workspace)

    def settle(
        self, run_id: str, *more: object, first_day: date = DAY, last_day: date | None = None
    ) -> Measure:
        days = ("--from", first_day, "--to", last_day or first_day)
        return measure("ercot-das", "settle", "--workspace", self.workspace, *days, "--run-id", run_id, *more)

    def report(self, today: date, *more: object) -> Measure:
        return measure("ercot-das", "report", "--workspace", self.workspace, "--today", today, *more)

    def steady_settle(self, day: date) -> Measure:
        """The second of two runs: the first fills the caches of dbt's parser and of the disk."""
        self.settle("warm-up", first_day=day)
        return self.settle("timed", first_day=day)

    def of_segments(self, aggregate: str, run_id: str) -> int:
        segments = read_mart(self.workspace / "published" / run_id, "fct_load_segment_intervals")
        return int(duckdb.execute(f"select {aggregate} from {segments}").fetchall()[0][0])

    def write_day(self, path: Path) -> None:
        """The day's interval data as a user would bring it, in the format that the suffix names."""
        stored = read_input("interval_usage", self.workspace / "inputs", day=DAY)
        columns = r"esi_id, operating_day, channel, received_at, columns('^int\d+$')"
        duckdb.execute(f"copy (select {columns} from {stored}) to {literal(path)}")


def a_year(premises: int, folder: Path) -> Loaded:
    return Loaded.invent(
        replace(RETAILER, premises=premises, first_day=DAY - timedelta(365), history_days=0), folder
    )
