"""Quoting for the SQL that Python hands to DuckDB."""

import re
from pathlib import Path

from ercot_das import aliases


def literal(text: object) -> str:
    return "'" + str(text).replace("'", "''") + "'"


def escape_glob(path: Path | str) -> str:
    """DuckDB reads every path as a pattern; this makes `[`, `*` and `?` plain characters."""
    return re.sub(r"([\[*?])", r"[\1]", path if isinstance(path, str) else path.as_posix())


__getattr__ = aliases.forward(__name__)
