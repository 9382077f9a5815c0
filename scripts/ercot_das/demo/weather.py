"""Invented temperatures: a yearly wave, a daily wave, and fronts that last a few days."""

import math
import random
from collections.abc import Iterator
from datetime import date, timedelta

import pyarrow as pa

from ercot_das.clock import days_between, interval_count
from ercot_das.demo.market import Market, Writer

HOTTEST_DAY_OF_YEAR = 205


def write(writer: Writer) -> None:
    names = ["weather_zone", "operating_day", "hour_number", "temperature_f"]
    writer.db.register("temperatures", pa.table(list(zip(*_hours(writer.market), strict=True)), names=names))
    writer.save(
        "temperatures.csv",
        f"""
        select *, operating_day + interval 26 hours as received_at
        from temperatures where operating_day <= date '{writer.market.last_day}'
        """,
    )


def _hours(market: Market) -> Iterator[tuple[str, date, int, float]]:
    # Python's generator gives the same numbers everywhere, so the demo's proxy-day seed stays valid.
    for zone, (_, _, mean_f) in market.zones.items():
        dice = random.Random(f"{market.seed} {zone}")
        front_f = 0.0
        for day in days_between(market.registered_on, market.last_day + timedelta(days=40)):
            front_f = 0.6 * front_f + dice.uniform(-5, 5)
            season_f = 17 * math.cos((day.timetuple().tm_yday - HOTTEST_DAY_OF_YEAR) * math.tau / 365)
            swing_f, peak_hour = dice.uniform(7, 12), dice.uniform(15, 17)
            for hour in range(1, interval_count(day) // 4 + 1):
                daily_f = swing_f * math.cos((hour - peak_hour) * math.tau / 24)
                yield (
                    zone,
                    day,
                    hour,
                    round(mean_f + season_f + front_f + daily_f + dice.uniform(-0.4, 0.4), 1),
                )
