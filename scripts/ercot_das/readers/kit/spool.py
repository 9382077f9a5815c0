"""Hands rows of text from Python to DuckDB through a file, so that memory stays bounded."""

import csv
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Self

from ercot_das.readers.kit import limits
from ercot_das.readers.kit.files import scratch_file
from ercot_das.sql import escape_glob, literal

TYPED_FROM_BYTES = 4 * limits.MIB


class Spool:
    """A strict CSV file, whose first column is the line of the user's file."""

    def __init__(self, scratch: Path, columns: Sequence[str], delimiter: str = ",") -> None:
        self.path = scratch_file(scratch)
        self.columns = columns
        self.delimiter = delimiter
        self.count = 0
        self._stream = self.path.open("w", encoding="utf-8", newline="", buffering=limits.MIB)
        self._writer = csv.writer(self._stream, delimiter=delimiter, lineterminator="\n")
        # For a caller that has a whole line ready.
        self.write = self._stream.write

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self._stream.close()

    def add(self, line: int, cells: Sequence[object]) -> None:
        self.count += 1
        self._writer.writerow([line, *cells, *[None] * (len(self.columns) - len(cells))])

    @property
    def sql(self) -> str:
        return self._scan({})

    def typed(self, types: Mapping[str, str]) -> str | None:
        """A large spool with these columns as numbers, which is faster than casting their text.

        The caller has seen that they are bare. Reading it fails if one of them is no number all the same.
        """
        return self._scan(types) if self.path.stat().st_size >= TYPED_FROM_BYTES else None

    def _scan(self, types: Mapping[str, str]) -> str:
        columns = ", ".join(f"'{name}': '{types.get(name, 'varchar')}'" for name in self.columns)
        return f"""read_csv({literal(escape_glob(self.path))},
            columns = {{'source_line': 'bigint', {columns}}},
            auto_detect = false, header = false, hive_partitioning = false, delim = {literal(self.delimiter)},
            quote = '"', escape = '"', new_line = '\\n', max_line_size = {8 * limits.LINE_CHARACTERS},
            buffer_size = {16 * limits.LINE_CHARACTERS})"""
