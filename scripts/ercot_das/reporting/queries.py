"""Queries over a folder of reports, in which each mart goes by its name."""

from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

import duckdb

from ercot_das.workspace.parquet import read_mart

# The days on which a load zone's AML is not what ERCOT posted, with their deadlines.
AML_VARIANCE_DAYS = """(
    from rpt_ercot_aml_variance_days inner join (
        select distinct run_id, operating_day, next_run_type, next_run_day, last_dispute_day from rpt_ercot_aml_variance
    ) using (run_id, operating_day)
    where variance_count > 0)"""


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


def whole_sum(column: str, where: str = "true") -> str:
    """A sum that is null unless every part is known, so that a missing price never counts as 0."""
    return f"if(bool_and({column} is not null) filter ({where}), sum({column}) filter ({where}), null)"


def named(role: str) -> str:
    """A company's code, and its name where one is loaded."""
    return f"{role} || coalesce(' (' || {role}_name || ')', '')"


def _plain(value: object) -> object:
    if isinstance(value, Decimal):
        return float(value)
    return str(value) if isinstance(value, date) else value
