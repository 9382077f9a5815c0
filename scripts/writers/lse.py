"""Writes `interval_usage` rows as an AMS .lse file."""

from collections.abc import Iterable, Iterator
from datetime import date, datetime, time
from pathlib import Path
from random import Random

from ercot_das.clock import ONE_DAY, interval_count
from ercot_das.workspace.tables import INTERVAL_COLUMNS
from writers import CHANNEL_NUMBERS, Row, interval_values


def lse_text(row: Row) -> str:
    day, values = f"{row['operating_day']:%Y%m%d}", interval_values(row)
    lines = [
        f"00000001,{row['esi_id']},{CHANNEL_NUMBERS[row['channel']]},{day}000000,{day}235900,Y,N",
        "00000002,0,0,0,,0,,900,01,1,-1,0.0,0.0,CST",
        f"00000003,{row['esi_id']}{day}",
        f"00000004,{row['received_at']:%Y%m%d%H%M%S},M",
    ]
    if row.get("sender"):
        lines.append(f"00000030,ATTRIBUTE_VALUE_PAIRS,MRE={row['sender']},Sender={row['sender']}")
    for number, start in enumerate(range(0, len(values), 4), 10_000_000):
        lines.append(f"{number}," + ",".join(f"{value},A," for value in values[start : start + 4]))
    return "\n".join(lines) + "\n"


def write_lse(rows: Iterable[Row], path: Path) -> None:
    """Rows are written as they come, so a generator of any length will do."""
    with path.open("w", encoding="utf-8") as stream:
        stream.writelines(map(lse_text, rows))


def invented_days(premises: int, day: date, seed: int = 0) -> Iterator[Row]:
    """An invented day of load for each of many premises, drawn from a few hundred shapes for speed."""
    random = Random(seed)
    columns = INTERVAL_COLUMNS[: interval_count(day)]
    shapes = [{name: f"{random.uniform(0, 3):.3f}" for name in columns} for _ in range(499)]
    common = {
        "operating_day": day,
        "channel": "load",
        "received_at": datetime.combine(day + ONE_DAY, time(6)),
    }
    for number in range(premises):
        yield {"esi_id": f"1044372{number:010}", **common, **random.choice(shapes)}
