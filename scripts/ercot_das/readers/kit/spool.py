"""Hands rows of text from Python to DuckDB through a file, so that memory stays bounded."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from pathlib import Path
from typing import Self

import duckdb

from ercot_das.readers.kit import limits
from ercot_das.readers.kit.files import scratch_file
from ercot_das.sql import escape_glob, literal

TYPED_FROM_BYTES = 4 * limits.MIB
# No text that is read has a NUL left in it.
_WHOLE_LINES = "delim = chr(0), quote = '', escape = '', header = false"
_STRICT = f"""auto_detect = false, hive_partitioning = false, new_line = '\\n',
    max_line_size = {8 * limits.LINE_CHARACTERS}, buffer_size = {16 * limits.LINE_CHARACTERS}"""


def is_large(files: Iterable[Path]) -> bool:
    """Whether they are worth reading as `typed`."""
    return sum(file.stat().st_size for file in files) >= TYPED_FROM_BYTES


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

    def add_lines(self, first: int, padding: str, text: bytes) -> int:
        """Lines that are rows as they stand, after their numbers and this padding. Returns their count."""
        lines, start = io.BytesIO(text).readlines(), f"%d{padding}".encode()
        # A loop in Python would take longer than DuckDB does to read them.
        starts = map(start.__mod__, range(first, first + len(lines)))
        self._stream.flush()
        self._stream.buffer.write(b"".join([*chain.from_iterable(zip(starts, lines, strict=True)), b"\n"]))
        return len(lines)

    @property
    def sql(self) -> str:
        return self._scan(self.path, {})

    def typed(self, types: Mapping[str, str]) -> str:
        """With these columns as numbers, which is faster than casting their text.

        The caller has seen that they are bare. Reading it fails if one of them is no number all the same.
        """
        return self._scan(self.path, types)

    def without(self, db: duckdb.DuckDBPyConnection, lines: str) -> str:
        """The rows whose lines a query does not give. The others are not even split into cells."""
        rest = scratch_file(self.path.parent)
        line = f"split_part(row[:20], {literal(self.delimiter)}, 1)::bigint"
        rows = f"read_csv({literal(escape_glob(self.path))}, columns = {{'row': 'varchar'}}, {_WHOLE_LINES}, {_STRICT})"
        others = f"from {rows} anti join ({lines}) as known (line) on {line} = line"
        db.execute(f"copy ({others}) to {literal(rest)} (format csv, quote '', header false)")
        return self._scan(rest, {})

    def _scan(self, path: Path, types: Mapping[str, str]) -> str:
        columns = ", ".join(f"'{name}': '{types.get(name, 'varchar')}'" for name in self.columns)
        return f"""read_csv({literal(escape_glob(path))}, columns = {{'source_line': 'bigint', {columns}}},
            header = false, delim = {literal(self.delimiter)}, quote = '"', escape = '"', {_STRICT})"""
