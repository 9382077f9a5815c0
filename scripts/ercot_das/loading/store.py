"""Writes one command's Parquet in a staging folder, and reads it together with what is already stored.

A staged part is named for the first file of the bundle that wrote it, so the folder needs no index.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Self
from uuid import uuid4

import duckdb

from ercot_das.sql import literal
from ercot_das.workspace.entries import REFUSED_ROWS
from ercot_das.workspace.packs import Pack, stored_files
from ercot_das.workspace.parquet import COMPACT, day_of, parquet_scan, scan_input

_PARQUET, _QUICK = "format parquet, return_files, overwrite_or_ignore", "write_bloom_filter false"
_COMPACT_BELOW_BYTES = 4 * 2**20
# The optimizers to do without. Pushed down, the checks would each cast the cells again.
_FOR_CHECKS = "filter_pushdown"
# As a join, each `in` would tidy every cell. And DuckDB takes any text for a short one, to be held in a join.
_FOR_STREAMING = f"{_FOR_CHECKS}, in_clause, build_side_probe_side"
_SMALLEST_ROW_GROUP, _LARGEST_ROW_GROUP = 8_192, 122_880
_BYTES_A_WIDE_ROW = 6_000
_SMALL_PART_BYTES = 16 * 2**20
# One file can be hashed by only one core, so a large table is written as several.
_PART_BYTES = 128 * 2**20


@dataclass(frozen=True)
class Store:
    db: duckdb.DuckDBPyConnection
    inputs: Path
    staged: Path
    row_group_size: int
    # The files that are not to be seen, such as those that have been withdrawn.
    hidden: frozenset[int] = frozenset()
    # What a dead load has left, which a dry run does not clear away. Its files' IDs are given out again.
    unfinished: Sequence[Path] = ()
    packs: Sequence[Pack] = ()
    is_small: bool = False
    # Whether a query's rows are those of a large text, which must pass through it without being held.
    is_streaming: bool = False

    def without(self, file_ids: Iterable[int]) -> Self:
        return replace(self, hidden=self.hidden.union(file_ids))

    def for_bytes(self, size: int) -> Self:
        """To write the rows of files of this size."""
        return replace(self, is_small=size < _COMPACT_BELOW_BYTES)

    def stored(self, name: str, days: Collection[str] | None = None) -> str:
        """A table that is stored by day may be asked for some days only."""
        rows = self._all(name, days)
        return f"(from {rows} where file_id not in {sorted(self.hidden)})" if self.hidden else rows

    def rows_of(self, name: str, file_ids: Iterable[int], days: Collection[str] | None = None) -> str:
        """Those of these files, hidden or not."""
        return f"(from {self._all(name, days)} where file_id in {sorted(file_ids)})"

    def refusals(self) -> str:
        return parquet_scan(self.files(REFUSED_ROWS))

    def files(self, name: str) -> list[str]:
        """The stored ones, and then the staged."""
        unfinished = tuple(f"{folder.as_posix()}/" for folder in self.unfinished)
        stored = [
            file for file in stored_files(self.inputs, name, self.packs) if not file.startswith(unfinished)
        ]
        return stored + [part.as_posix() for part in sorted((self.staged / name).rglob("*.parquet"))]

    def write_beside(self, query: str, *, by_day: bool) -> list[Path]:
        """Write files that are no part of what is staged."""
        return self._copy(query, self.staged.with_name("beside"), 0, by_day=by_day)

    def write(self, name: str, query: str, first_id: int) -> list[Path]:
        """Write one more part of a table."""
        return self._copy(query, self.staged / name, first_id)

    def write_by_day(self, name: str, query: str, first_id: int, only_day: date | None) -> list[Path]:
        if not only_day:
            return self._copy(query, self.staged / name, first_id, by_day=True)
        folder = self.staged / name / f"operating_day={only_day}"
        return self._copy(f"select * exclude (operating_day) from ({query})", folder, first_id)

    def discard(self, first_id: int) -> None:
        """Remove all that one bundle has written, or one file that was read alone."""
        _remove(self.staged, f"part_{first_id}_")

    def discard_member(self, file_id: int) -> None:
        """Remove one file's rows from parts that it may share with others."""
        for part in list(self.staged.rglob("*.parquet")):
            if self.db.execute(f"from {parquet_scan([part])} where file_id = {file_id} limit 1").fetchall():
                self._rewrite([part], f"file_id <> {file_id}")

    def consolidate(self) -> None:
        """Merge each folder's small parts, so that stored files grow with the days and not with the files received."""
        small_parts = defaultdict(list)
        for part in sorted(self.staged.rglob("*.parquet"), key=lambda part: part.stat().st_mtime_ns):
            if part.stat().st_size < _SMALL_PART_BYTES:
                small_parts[part.parent].append(part)
        for parts in small_parts.values():
            if len(parts) > 1:
                self._rewrite(parts)
        for folder in [*self.staged.glob("*/*/"), *self.staged.glob("*/")]:
            if folder.is_dir() and not any(folder.iterdir()):
                folder.rmdir()

    def _all(self, name: str, days: Collection[str] | None) -> str:
        return scan_input(name, [file for file in self.files(name) if days is None or day_of(file) in days])

    def _rewrite(self, parts: list[Path], kept: str = "true") -> None:
        """Replace some parts of one folder by one."""
        sized = self.for_bytes(sum(part.stat().st_size for part in parts))
        sized._copy(f"from {parquet_scan(parts)} where {kept}", parts[0].parent, 0)
        for part in parts:
            part.unlink()

    def _copy(self, query: str, folder: Path, first_id: int, *, by_day: bool = False) -> list[Path]:
        """The parts that were written. A write that fails, or has no rows, leaves none."""
        folder.mkdir(parents=True, exist_ok=True)
        name = f"part_{first_id}_{uuid4().hex[:12]}"
        options = f"{_PARQUET}, row_group_size {self.row_group_size}, filename_pattern '{name}_{{i}}'"
        options += f", {COMPACT if self.is_small else _QUICK}"
        options += ", partition_by (operating_day)" if by_day else f", file_size_bytes {_PART_BYTES}"
        self.db.execute(f"set disabled_optimizers = '{_FOR_STREAMING if self.is_streaming else _FOR_CHECKS}'")
        rows = 0
        try:
            copy = f"copy ({query}) to {literal(folder.as_posix())} ({options})"
            [(rows, files)] = self.db.execute(copy).fetchall()
        finally:
            if not rows:
                _remove(folder, name)
            self.db.execute("reset disabled_optimizers")
        return list(map(Path, files)) if rows else []


def row_group_size(db: duckdb.DuckDBPyConnection) -> int:
    """Each thread holds whole row groups. If they do not fit in memory, writing is ten times slower."""
    [(memory, threads)] = db.execute(
        "select parse_formatted_bytes(current_setting('memory_limit')), current_setting('threads')"
    ).fetchall()
    return max(_SMALLEST_ROW_GROUP, min(_LARGEST_ROW_GROUP, int(memory // threads) // _BYTES_A_WIDE_ROW))


def _remove(folder: Path, prefix: str) -> None:
    for part in list(folder.rglob(f"{prefix}*")):
        part.unlink()
