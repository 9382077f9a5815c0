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
    return f"read_parquet({literal(escape_glob(folder / name) + '/*.parquet')}, hive_partitioning = false)"
