"""Writes one command's Parquet in a staging folder, and reads it together with what is already stored."""

import shutil
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import duckdb

from ercot_das.sql import literal
from ercot_das.workspace.entries import (
    EXAMPLES_OF_A_CAUSE,
    REFUSALS_SHOWN,
    REFUSED_ROWS,
    Cause,
    Refusal,
)
from ercot_das.workspace.parquet import parquet_scan, read_input

_PARQUET = "format parquet, write_bloom_filter false"
_SMALLEST_ROW_GROUP, _LARGEST_ROW_GROUP = 8_192, 122_880
_BYTES_A_WIDE_ROW = 6_000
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
        self.parts_written = 0
        self.options = f"{_PARQUET}, row_group_size {_row_group_size(db)}"

    def write(self, name: str, query: str, file_id: int) -> int:
        """Write one more part of a table, and return its count of rows."""
        path = self.staged / name / f"{self._new_part(file_id)}.parquet"
        path.parent.mkdir(parents=True, exist_ok=True)
        count = self._copy(query, path)
        if not count:
            path.unlink()
        return count

    def write_by_day(self, name: str, query: str, file_id: int, *, is_one_day: bool) -> int:
        folder, part = self.staged / name, self._new_part(file_id)
        folder.mkdir(parents=True, exist_ok=True)
        if not is_one_day:
            options = f"partition_by (operating_day), filename_pattern '{part}_{{i}}', overwrite_or_ignore"
            return self._copy(query, folder, options)
        # A partitioned write takes over twice as long.
        found = self.db.execute(f"select operating_day from ({query}) limit 1").fetchall()
        if not found:
            return 0
        path = folder / f"operating_day={found[0][0]}" / f"{part}.parquet"
        path.parent.mkdir(exist_ok=True)
        return self._copy(f"select * exclude (operating_day) from ({query})", path)

    def parts(self, name: str, file_id: int) -> list[Path]:
        return sorted(self.staged.glob(f"{name}/**/file_{file_id}_*.parquet"))

    def discard(self, file_id: int, name: str = "*") -> None:
        for path in self.parts(name, file_id):
            path.unlink()

    def remove_empty_folders(self) -> None:
        for folder in [*self.staged.glob("*/*/"), *self.staged.glob("*/")]:
            if folder.is_dir() and not any(folder.iterdir()):
                shutil.rmtree(folder)

    def first_refusals(self, file_id: int, table: str) -> list[Refusal]:
        rows = self._refused(file_id, table, "path, source_line, column_name, cause", REFUSALS_SHOWN)
        return [Refusal(*row) for row in rows]

    def causes(self, file_id: int, table: str) -> list[Cause]:
        select = f"""regexp_replace(concat_ws(': ', column_name, cause), {literal(_VALUES)}, '#', 'g'), count(*),
            min((path, source_line, column_name, cause), {EXAMPLES_OF_A_CAUSE})"""
        return [
            Cause(pattern, count, [Refusal(*example) for example in examples])
            for pattern, count, examples in self._refused(file_id, table, select, _MOST_CAUSES)
        ]

    def stored(self, name: str) -> str:
        rows = read_input(name, self.inputs, self.staged)
        return f"(from {rows} where file_id not in {sorted(self.hidden)})" if self.hidden else rows

    def rows_of(self, name: str, file_ids: Iterable[int]) -> str:
        """Those of these files, hidden or not."""
        return f"(from {read_input(name, self.inputs, self.staged)} where file_id in {sorted(file_ids)})"

    def _refused(self, file_id: int, table: str, select: str, limit: int) -> list[tuple[Any, ...]]:
        parts = [*self.inputs.glob(f"{REFUSED_ROWS}/*/file_{file_id}_*"), *self.parts(REFUSED_ROWS, file_id)]
        query = f"""select {select} from {parquet_scan(parts)} where table_name = {literal(table)}
            group by all order by all limit {limit}"""
        return self.db.execute(query).fetchall() if parts else []

    def _new_part(self, file_id: int) -> str:
        self.parts_written += 1
        return f"file_{file_id}_{self.parts_written}"

    def _copy(self, query: str, path: Path, *options: str) -> int:
        # Pushed down, the checks would each cast the cells again.
        self.db.execute("set disabled_optimizers = 'filter_pushdown'")
        try:
            copy = f"copy ({query}) to {literal(path.as_posix())} ({', '.join([self.options, *options])})"
            return int(self.db.execute(copy).fetchall()[0][0])
        finally:
            self.db.execute("reset disabled_optimizers")


def _row_group_size(db: duckdb.DuckDBPyConnection) -> int:
    """Each thread holds whole row groups. If they do not fit in memory, writing is ten times slower."""
    [(memory, threads)] = db.execute(
        "select parse_formatted_bytes(current_setting('memory_limit')), current_setting('threads')"
    ).fetchall()
    return max(_SMALLEST_ROW_GROUP, min(_LARGEST_ROW_GROUP, int(memory // threads) // _BYTES_A_WIDE_ROW))
