"""Weather-sensitive proxy days: Protocols 11.4.3.1(1)(a) to (d), by rulings R11 and R12.

The hourly temperatures come from the model `int_weather_hours`, and the ranking goes back to dbt as a seed.
"""

import csv
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from functools import cached_property
from itertools import pairwise, product
from pathlib import Path
from typing import Any, NamedTuple

import duckdb

from ercot_das.workspace.parquet import fetch, read_mart

LOOKBACK = timedelta(days=365)
PEAK_TOLERANCE_F = 5
PEAK_TOLERANCE_HOURS = 2
# 70% and 30% as whole numbers, and temperatures as decimals: floats would break ties wrongly.
MAGNITUDE_WEIGHT = 7
SHAPE_WEIGHT = 3


@dataclass(frozen=True)
class WeatherDay:
    day: date
    # A weekday on which a holiday is only observed is one too (R15).
    is_business_day: bool
    temperatures_f: tuple[Decimal, ...]

    @cached_property
    def peak_f(self) -> Decimal:
        return max(self.temperatures_f)

    @cached_property
    def peak_hour(self) -> int:
        return self.temperatures_f.index(self.peak_f)

    @cached_property
    def changes_f(self) -> tuple[Decimal, ...]:
        return tuple(after - before for before, after in pairwise(self.temperatures_f))


# Each zone's days.
Weather = Mapping[str, Mapping[date, WeatherDay]]


class Candidate(NamedTuple):
    proxy_day: date
    magnitude_sum: Decimal
    shape_sum: Decimal
    magnitude_rank: int
    shape_rank: int
    score: int


def is_eligible(candidate: WeatherDay, target: WeatherDay) -> bool:
    return (
        candidate.is_business_day == target.is_business_day
        and abs(candidate.peak_hour - target.peak_hour) <= PEAK_TOLERANCE_HOURS
        and abs(candidate.peak_f - target.peak_f) <= PEAK_TOLERANCE_F
        and target.day - LOOKBACK <= candidate.day < target.day
    )


def rank_candidates(target: WeatherDay, history: Iterable[WeatherDay]) -> list[Candidate]:
    """The eligible days, best first."""
    eligible = [day for day in history if is_eligible(day, target)]
    magnitudes = [_squared_distance(day.temperatures_f, target.temperatures_f) for day in eligible]
    shapes = [_squared_distance(day.changes_f, target.changes_f) for day in eligible]
    candidates = [
        Candidate(
            day.day,
            magnitude,
            shape,
            magnitude_rank,
            shape_rank,
            score=MAGNITUDE_WEIGHT * magnitude_rank + SHAPE_WEIGHT * shape_rank,
        )
        for day, magnitude, shape, magnitude_rank, shape_rank in zip(
            eligible, magnitudes, shapes, _ranks(magnitudes), _ranks(shapes), strict=True
        )
    ]
    return sorted(candidates, key=lambda day: (day.score, day.magnitude_sum, target.day - day.proxy_day))


def ranked(zones: Weather, wanted: Iterable[tuple[date, str]]) -> list[tuple[Any, ...]]:
    """The rows of the seed for these days and zones."""
    return [
        (day, zone, rank, *candidate)
        for day, zone in sorted(wanted)
        if day in (history := zones.get(zone, {}))
        for rank, candidate in enumerate(rank_candidates(history[day], history.values()), start=1)
    ]


def write_seeds(exported: Path, seeds: Path) -> None:
    """Rank the candidates of each day of a run, from the models that dbt exported."""
    checksums = {
        row["operating_day"]: row["weather_checksum"]
        for row in fetch(f"from {read_mart(exported, 'int_weather_checksums')}")
    }
    with duckdb.connect() as db:
        zones = read_weather(db, read_mart(exported, "int_weather_hours"))
    rows = ranked(zones, product(checksums, zones))
    counts = Counter(row[0] for row in rows)
    _write_csv(
        seeds / "proxy_days.csv", ["operating_day", "weather_zone", "proxy_rank", *Candidate._fields], rows
    )
    _write_csv(
        seeds / "proxy_day_checksums.csv",
        ["operating_day", "weather_checksum", "candidate_count"],
        [(day, checksum, counts[day]) for day, checksum in sorted(checksums.items())],
    )


def _squared_distance(these: Sequence[Decimal], those: Sequence[Decimal]) -> Decimal:
    return sum(((this - that) ** 2 for this, that in zip(these, those, strict=True)), Decimal())


def _ranks(sums: Sequence[Decimal]) -> list[int]:
    """Equal sums share the lowest rank: 1, 2, 2, 4."""
    ascending = sorted(sums)
    return [bisect_left(ascending, value) + 1 for value in sums]


def read_weather(db: duckdb.DuckDBPyConnection, hours: str) -> Weather:
    days = f"""select weather_zone, operating_day, is_weekday, list(temperature_f order by clock_hour)
        from {hours} group by all"""
    zones: dict[str, dict[date, WeatherDay]] = defaultdict(dict)
    for zone, day, is_weekday, temperatures_f in db.execute(days).fetchall():
        zones[zone][day] = WeatherDay(day, is_weekday, tuple(temperatures_f))
    return zones


def _write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(header)
        writer.writerows(
            [f"{value.normalize():f}" if isinstance(value, Decimal) else value for value in row]
            for row in rows
        )
