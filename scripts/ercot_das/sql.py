"""Quoting for the SQL that Python hands to DuckDB."""

import re
from pathlib import Path


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def escape_glob(path: Path) -> str:
    """DuckDB reads every path as a pattern; this makes `[`, `*` and `?` plain characters."""
    return re.sub(r"([\[*?])", r"[\1]", path.as_posix())


def read_mart(folder: Path, name: str) -> str:
    """A mart of a published run, or of the reports."""
    return parquet_in(folder / name)


def parquet_in(*folders: Path) -> str:
    """A relation of the Parquet files in these folders."""
    patterns = ", ".join(literal(f"{escape_glob(folder)}/*.parquet") for folder in folders)
    return f"read_parquet([{patterns}], hive_partitioning = false, union_by_name = true)"
