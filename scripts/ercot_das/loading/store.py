"""Writes one command's Parquet in a staging folder, and reads it together with what is already stored."""

import shutil
from collections.abc import Iterable, Mapping
from itertools import count, groupby
from pathlib import Path
from typing import Any

import duckdb

from ercot_das.sql import literal
from ercot_das.workspace.entries import (
    EXAMPLES_OF_A_CAUSE,
    REFUSALS_SHOWN,
    REFUSED_ROWS,
    Cause,
    Entry,
    Refusal,
)
from ercot_das.workspace.parquet import parquet_scan, read_input

_PARQUET = "format parquet, write_bloom_filter false"
_SMALLEST_ROW_GROUP, _LARGEST_ROW_GROUP = 8_192, 122_880
_BYTES_A_WIDE_ROW = 6_000
_SMALL_PART_BYTES = 16 * 2**20
_MOST_CAUSES = 1_000
# What differs between two refusals of one cause: quoted values, numbers, and a key that a lookup lacks.
_VALUES = r"'.*'|\S+ is in no |\w*\d\w*"


class Store:
    def __init__(self, db: duckdb.DuckDBPyConnection, inputs: Path, staged: Path) -> None:
        self.db = db
        self.inputs = inputs
        self.staged = staged
        # The files that are not to be seen, such as those that have been withdrawn.
        self.hidden: set[int] = set()
        self.options = f"{_PARQUET}, row_group_size {_row_group_size(db)}"
        # The files whose rows each staged part holds.
        self._parts: dict[Path, set[int]] = {}
        self._names = (f"part_{number}" for number in count(1))

    def write(self, name: str, query: str) -> list[Path]:
        """Write one more part of a table."""
        return self._copy(query, self.staged / name / f"{next(self._names)}.parquet")

    def write_by_day(self, name: str, query: str, *, is_one_day: bool) -> list[Path]:
        folder, part = self.staged / name, next(self._names)
        if not is_one_day:
            options = f"partition_by (operating_day), filename_pattern '{part}_{{i}}', overwrite_or_ignore"
            return self._copy(query, folder, options)
        # A partitioned write takes over twice as long.
        found = self.db.execute(f"select operating_day from ({query}) limit 1").fetchall()
        if not found:
            return []
        path = folder / f"operating_day={found[0][0]}" / f"{part}.parquet"
        return self._copy(f"select * exclude (operating_day) from ({query})", path)

    def register(self, parts: list[Path], *aggregates: str) -> list[tuple[Any, ...]]:
        """Note whose rows these new parts hold. Gives each file's ID and count of rows, and the aggregates."""
        query = f"select {', '.join(['file_id, count(*)', *aggregates])} from {parquet_scan(parts)} group by file_id"
        found = self.db.execute(query).fetchall() if parts else []
        self._parts |= {part: {row[0] for row in found} for part in parts}
        return found

    def discard(self, *file_ids: int) -> None:
        """Remove these files' rows, and whatever a write that failed has left."""
        for path in list(self.staged.glob("**/*.parquet")):
            held = self._parts.get(path, set())
            if not held or not held.isdisjoint(file_ids):
                self._rewrite([path], held.difference(file_ids))

    def consolidate(self) -> None:
        """Merge each folder's small parts, so that stored files grow with the days and not with the files received."""
        small = (path for path in self._parts if path.stat().st_size < _SMALL_PART_BYTES)
        for _, of_a_folder in groupby(
            sorted(small, key=lambda path: path.parent), key=lambda path: path.parent
        ):
            if len(parts := list(of_a_folder)) > 1:
                self._rewrite(parts, {file_id for part in parts for file_id in self._parts[part]})
        for folder in [*self.staged.glob("*/*/"), *self.staged.glob("*/")]:
            if folder.is_dir() and not any(folder.iterdir()):
                shutil.rmtree(folder)

    def add_refusals(self, entries: Mapping[int, Entry]) -> None:
        """Give each entry the first refusals and the causes of the file with that ID. All are of one table."""
        parts = [
            *self.inputs.glob(f"{REFUSED_ROWS}/*/*.parquet"),
            *self.staged.glob(f"{REFUSED_ROWS}/*.parquet"),
        ]
        table, refusal = next(iter(entries.values())).table_name, "(path, source_line, column_name, cause)"
        rows = (
            f"{parquet_scan(parts)} where file_id in {list(entries)} and table_name = {literal(str(table))}"
        )
        for file_id, first in self.db.execute(
            f"select file_id, min({refusal}, {REFUSALS_SHOWN}) from {rows} group by all"
        ).fetchall():
            entries[file_id].first_refusals, entries[file_id].causes = [Refusal(*row) for row in first], []
        for file_id, pattern, rows_refused, examples in self.db.execute(
            f"""select file_id,
                regexp_replace(concat_ws(': ', column_name, cause), {literal(_VALUES)}, '#', 'g') as pattern,
                count(*), min({refusal}, {EXAMPLES_OF_A_CAUSE})
            from {rows} group by file_id, pattern
            qualify row_number() over (partition by file_id order by pattern) <= {_MOST_CAUSES} order by all"""
        ).fetchall():
            entries[file_id].causes.append(Cause(pattern, rows_refused, [Refusal(*row) for row in examples]))

    def stored(self, name: str) -> str:
        rows = read_input(name, self.inputs, self.staged)
        return f"(from {rows} where file_id not in {sorted(self.hidden)})" if self.hidden else rows

    def rows_of(self, name: str, file_ids: Iterable[int]) -> str:
        """Those of these files, hidden or not."""
        return f"(from {read_input(name, self.inputs, self.staged)} where file_id in {sorted(file_ids)})"

    def _rewrite(self, parts: list[Path], file_ids: set[int]) -> None:
        """Replace some parts of one folder by one that has only these files' rows."""
        if file_ids:
            rows = f"from {parquet_scan(parts)} where file_id in (select unnest({sorted(file_ids)}))"
            written = self._copy(rows, parts[0].with_name(f"{next(self._names)}.parquet"))
            self._parts |= dict.fromkeys(written, file_ids)
        for part in parts:
            part.unlink()
            self._parts.pop(part, None)

    def _copy(self, query: str, path: Path, *options: str) -> list[Path]:
        """The files that were written, if there were any rows."""
        path.parent.mkdir(parents=True, exist_ok=True)
        # Pushed down, the checks would each cast the cells again.
        self.db.execute("set disabled_optimizers = 'filter_pushdown'")
        try:
            settings = ", ".join([self.options, "return_files", *options])
            [(rows, files)] = self.db.execute(
                f"copy ({query}) to {literal(path.as_posix())} ({settings})"
            ).fetchall()
        finally:
            self.db.execute("reset disabled_optimizers")
        for file in () if rows else files:
            Path(file).unlink()
        return [Path(file) for file in files if rows]


def _row_group_size(db: duckdb.DuckDBPyConnection) -> int:
    """Each thread holds whole row groups. If they do not fit in memory, writing is ten times slower."""
    [(memory, threads)] = db.execute(
        "select parse_formatted_bytes(current_setting('memory_limit')), current_setting('threads')"
    ).fetchall()
    return max(_SMALLEST_ROW_GROUP, min(_LARGEST_ROW_GROUP, int(memory // threads) // _BYTES_A_WIDE_ROW))
