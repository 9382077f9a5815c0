"""Queries over a folder of reports, in which each mart goes by its name."""

from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

import duckdb

from ercot_das.workspace.parquet import read_mart


class Reports:
    def __init__(self, folder: Path, db: duckdb.DuckDBPyConnection) -> None:
        self.folder, self._db = folder, db
        for mart in folder.glob("*/"):
            db.execute(f"create view {mart.name} as from {read_mart(folder, mart.name)}")

    def rows(self, query: str) -> list[tuple[Any, ...]]:
        return self._db.execute(query).fetchall()

    def columns(self, query: str) -> dict[str, list[Any]]:
        """Each column as a list that JSON can hold."""
        table = self._db.sql(query).to_arrow_table()
        return {name: list(map(_plain, values)) for name, values in table.to_pydict().items()}


def _plain(value: object) -> object:
    if isinstance(value, Decimal):
        return float(value)
    return str(value) if isinstance(value, date) else value
