"""The one way in which Python reads a workspace's Parquet. Each function gives a relation in DuckDB's SQL."""

import os
from collections.abc import Collection, Mapping, Sequence
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

import duckdb

from ercot_das.sql import escape_glob, literal
from ercot_das.workspace.tables import input_tables, stored_types

Row = dict[str, Any]
# How a small file is written. A large one is quicker to write and to read with DuckDB's usual compression.
COMPACT = "compression zstd, write_bloom_filter false"

# Hive partitioning would also take columns from the folders above a workspace, such as lse=X.
_DAY_OF_FILE = "parse_path(filename)[-2][len('operating_day=') + 1:]::date as operating_day"


def parquet_scan(paths: Sequence[Path | str], options: str = "hive_partitioning = false") -> str:
    return f"read_parquet([{patterns(paths)}], {options})"


def patterns(paths: Sequence[Path | str]) -> str:
    """The items of a list in SQL that names just these files."""
    return ", ".join(literal(escape_glob(path)) for path in paths)


def parquet_in(*folders: Path, pattern: str = "*") -> str:
    """The files in these folders. One that lacks a column, as an older release's may, has it as null."""
    globs = [f"{escape_glob(folder)}/{pattern}.parquet" for folder in folders]
    return _scan(globs, "hive_partitioning = false, union_by_name = true")


def read_mart(folder: Path, name: str) -> str:
    """A mart of a published run, or of the reports. Its files have the same columns, so one is opened for those."""
    return _scan([f"{escape_glob(folder / name)}/*.parquet"], "hive_partitioning = false")


def read_input(
    name: str, folder: Path, *, day: date | None = None, load_ids: Collection[int] | None = None
) -> str:
    """Every version of a table's rows in a folder, withdrawn or not. `Ledger.rows` gives those that count.

    It may be asked for those of some loads, and for one day's of a table that is stored by day.
    """
    table = input_tables()[name]
    loads = ["**"] if load_ids is None else [f"load_id={load_id}" for load_id in sorted(load_ids)]
    files = f"operating_day={day or '*'}/*.parquet" if table.partitioned_by_day else "*.parquet"
    return scan_input(
        name, [path for load in loads for path in sorted((folder / name).glob(f"{load}/{files}"))]
    )


def scan_input(name: str, paths: Sequence[Path | str]) -> str:
    """The rows of these files of an input table."""
    table = input_tables()[name]
    types = stored_types(table)
    if not paths:
        return no_rows(types)
    if any(column.added for column in table.columns):
        schema = ", ".join(
            f"'{n}': {{name: '{n}', type: '{kind}', default_value: null}}" for n, kind in types.items()
        )
        return f"(from {parquet_scan(paths, f'hive_partitioning = false, schema = map {{{schema}}}')})"
    if not table.partitioned_by_day:
        return f"(select {', '.join(types)} from {parquet_scan(paths)})"
    scan = parquet_scan(paths, "hive_partitioning = false, filename = true")
    return f"(select {', '.join(types)} from (select *, {_DAY_OF_FILE} from {scan}))"


def day_of(file: str) -> str:
    """Of a table that is stored by day."""
    return file.rsplit("/", 2)[1].partition("=")[2]


def no_rows(types: Mapping[str, str]) -> str:
    return f"(select {', '.join(f'null::{kind} as {column}' for column, kind in types.items())} where false)"


def fetch(query: str) -> list[Row]:
    """The rows of a small query that keeps nothing in the database."""
    with _database().cursor() as db:
        found = db.execute(f"set enable_progress_bar = false; {query}")
        names = [column[0] for column in found.description]
        return [dict(zip(names, row, strict=True)) for row in found.fetchall()]


@cache
def _database() -> duckdb.DuckDBPyConnection:
    """Opening one costs more than a small query. It holds no data, so one that fails badly need not spoil the next."""
    return duckdb.connect(config={"disable_database_invalidation": True})


# A forked process would wait for ever for the threads of its parent's database.
if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_database.cache_clear)


def _scan(globs: list[str], options: str) -> str:
    return f"read_parquet([{', '.join(map(literal, globs))}], {options})"
