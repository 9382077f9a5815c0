"""The one way in which Python reads a workspace's Parquet. Each function gives a relation in DuckDB's SQL."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import Any

import duckdb

from ercot_das.sql import escape_glob, literal
from ercot_das.workspace.tables import input_tables, stored_types

Row = dict[str, Any]

_BY_DAY = "hive_partitioning = true, hive_types = {'operating_day': 'date'}"


def parquet_scan(paths: Sequence[Path], options: str = "hive_partitioning = false") -> str:
    return _scan([escape_glob(path) for path in paths], options)


def parquet_in(*folders: Path, pattern: str = "*") -> str:
    """The files in these folders. One that lacks a column, as an older release's may, has it as null."""
    patterns = [f"{escape_glob(folder)}/{pattern}.parquet" for folder in folders]
    return _scan(patterns, "hive_partitioning = false, union_by_name = true")


def read_mart(folder: Path, name: str) -> str:
    """A mart of a published run, or of the reports."""
    return parquet_in(folder / name)


def read_input(name: str, *folders: Path, day: date | None = None) -> str:
    """Every version of an input table's rows, or of one day's if it is stored by day. It may be empty."""
    table = input_tables()[name]
    types = stored_types(table)
    pattern = f"**/operating_day={day or '*'}/*.parquet" if table.partitioned_by_day else "**/*.parquet"
    scans = [
        f"select {', '.join(types)} from "
        + (parquet_scan(paths, _BY_DAY) if table.partitioned_by_day else parquet_scan(paths))
        for folder in folders
        if (paths := sorted((folder / name).glob(pattern)))
    ]
    no_rows = f"select {', '.join(f'null::{kind} as {column}' for column, kind in types.items())} limit 0"
    return f"({' union all '.join(scans) or no_rows})"


def fetch(query: str) -> list[Row]:
    """The rows of a small query, on a connection of its own."""
    with duckdb.connect() as db:
        db.execute("set enable_progress_bar = false")
        return list(db.sql(query).to_arrow_table().to_pylist())


def _scan(patterns: list[str], options: str) -> str:
    return f"read_parquet([{', '.join(map(literal, patterns))}], {options})"
