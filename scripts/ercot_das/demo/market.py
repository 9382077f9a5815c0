"""The size and habits of an invented market, and the tools that its parts are written with."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path

import duckdb

from ercot_das.clock import days_between, interval_count
from ercot_das.sql import literal
from ercot_das.workspace.tables import INTERVAL_COLUMNS

# Each weather zone's TDSP, load zone and mean temperature.
ZONES = {
    "NCENT": ("WIRES_NORTH", "LZ_NORTH", 67),
    "COAST": ("WIRES_GULF", "LZ_HOUSTON", 71),
    "SOUTH": ("WIRES_VALLEY", "LZ_SOUTH", 74),
    "FWEST": ("WIRES_PLAINS", "LZ_WEST", 66),
    "EAST": ("WIRES_NORTH", "LZ_NORTH", 67),
    "SCENT": ("WIRES_VALLEY", "LZ_SOUTH", 70),
    "WEST": ("WIRES_PLAINS", "LZ_WEST", 66),
    "NORTH": ("WIRES_NORTH", "LZ_NORTH", 64),
}


@dataclass(frozen=True)
class Market:
    """The defaults are the demo: a week with the autumn change of the clocks."""

    seed: int = 1
    premises: int = 3000
    lses: int = 5
    weather_zones: int = 3
    first_day: date = date(2024, 10, 31)
    last_day: date = date(2024, 11, 6)
    history_days: int = 28
    non_interval_share: float = 0.12
    export_share: float = 0.05
    # Shares of each day's interval records: never sent, sent too late for an initial run, sent again with changes.
    missing_share: float = 0.02
    late_share: float = 0.04
    revised_share: float = 0.01
    # Interval premises that have sent nothing yet. Half of them had a monthly meter until lately.
    silent_share: float = 0.005
    # An ERCOT-polled site of each kind, with ESI IDs beyond `premises`.
    has_polled_sites: bool = True
    # A summer of BUSIDRRQ usage, later reads and a few faults, for the reports.
    has_report_data: bool = True

    @property
    def usage_start(self) -> date:
        return self.first_day - timedelta(days=self.history_days)

    @property
    def registered_on(self) -> date:
        return self.first_day - timedelta(days=400)

    @property
    def zones(self) -> dict[str, tuple[str, str, int]]:
        return dict(list(ZONES.items())[: self.weather_zones])


@dataclass(frozen=True)
class Writer:
    db: duckdb.DuckDBPyConnection
    market: Market
    folder: Path

    def __post_init__(self) -> None:
        # A number from 0 to 1 that depends only on the seed, on what is drawn and on whom it is drawn for.
        self.db.execute(
            f"create macro chance(what, who) as (hash(hash({self.market.seed}, what, who)) % 1000000) / 1000000.0"
        )
        days = days_between(self.market.registered_on, self.market.last_day + timedelta(days=40))
        self.table("days", "operating_day, interval_count", [(day, interval_count(day)) for day in days])
        self.table(
            "zones",
            "weather_zone, tdsp, settlement_point",
            [(z, *w[:2]) for z, w in self.market.zones.items()],
        )

    def table(self, name: str, columns: str, rows: Iterable[Sequence[object]]) -> None:
        values = ", ".join("(" + ", ".join(map(_sql_value, row)) + ")" for row in rows)
        self.db.execute(f"create table {name} as from (values {values}) as given ({columns})")

    def save(self, file_name: str, query: str) -> None:
        self.db.execute(f"copy ({query}) to {literal(self.folder / file_name)}")

    def save_wide(self, file_name: str, keys: str, value: str, source: str) -> None:
        """Save a source that has a row for each `interval_number` as a row for each day."""
        self.save(file_name, f"{widen(keys, value, source)} order by all")

    @property
    def in_run(self) -> str:
        return f"operating_day between date '{self.market.first_day}' and date '{self.market.last_day}'"


def each_interval(expression: Callable[[int, str], str]) -> str:
    """A select list of int001 to int100, from a function of the interval's number and its column."""
    return ", ".join(
        f"{expression(number, name)} as {name}" for number, name in enumerate(INTERVAL_COLUMNS, 1)
    )


def widen(keys: str, value: str, source: str) -> str:
    return f"""
        select {keys}, {each_interval(lambda number, _: f"intervals[{number}]")}
        from (select {keys}, list({value} order by interval_number) as intervals from {source} group by all)
    """


def _sql_value(value: object) -> str:
    if isinstance(value, date):
        return f"date '{value}'"
    return literal(value) if isinstance(value, str) else str(value)
