"""Writes rows of the input tables as the market's own files, for tests and benchmarks.

A row is a mapping with the table's column names. Its `received_at` is in Central Prevailing Time.
"""

from collections.abc import Mapping
from typing import Any

from ercot_das.workspace.tables import INTERVAL_COLUMNS

Row = Mapping[str, Any]

CHANNEL_NUMBERS = {"generation": 1, "load": 4}


def interval_values(row: Row) -> list[object]:
    return [row[name] for name in INTERVAL_COLUMNS if row.get(name) is not None]
