"""A sheet is one grid of cells: a text file, a sheet of a workbook or a Parquet file."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import islice
from pathlib import Path

import duckdb

from ercot_das.readers.kit import limits
from ercot_das.readers.kit.files import File, FileRefused
from ercot_das.readers.kit.remarks import Remarks
from ercot_das.readers.kit.text import Text, open_text
from ercot_das.readers.kit.workbooks import save_sheets
from ercot_das.workspace.parquet import parquet_scan, patterns

DELIMITERS = (",", "\t", ";", "|")
# How Spark stores a timestamp: an instant in UTC, which the file does not mark as one.
INT96 = "INT96"


@lru_cache(maxsize=4096)
def plain_name(text: str) -> str:
    """A name without its case, spacing and punctuation."""
    return re.sub(r"[^a-z0-9]", "", text.lower())


def split_cells(line: str, delimiter: str, *, strict: bool = False) -> list[str]:
    if '"' not in line:
        return line.split(delimiter)
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=strict))


@dataclass(frozen=True)
class Header:
    """The columns' names. Data starts after its line, also where the file has no header row."""

    line: int
    cells: tuple[str, ...]
    delimiter: str = ","
    # Further columns, which the file's folders give.
    in_folders: tuple[str, ...] = ()

    @property
    def headings(self) -> tuple[str, ...]:
        return self.cells + self.in_folders

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(map(plain_name, self.headings))

    def has(self, *required: str) -> bool:
        """Whether it has all these columns. Here and below, `a|b` is a column with two names."""
        return all(self._matches(name) for name in required)

    def index(self, name: str) -> int | None:
        found = self._matches(name)
        if len(found) > 1:
            raise FileRefused(f"line {self.line}: the header has {self.headings[found[0]]!r} twice")
        return found[0] if found else None

    def numbered(self, prefix: str) -> dict[int, int]:
        """The place of each column that is named by a prefix, a regular expression, and a number."""
        places: dict[int, int] = {}
        for place, name in enumerate(self.names):
            match = re.fullmatch(rf"(?:{prefix})(\d{{1,4}})", name)
            if match and places.setdefault(int(match[1]), place) != place:
                raise FileRefused(f"line {self.line}: the header has interval {int(match[1])} twice")
        if 0 in places:
            raise FileRefused(f"line {self.line}: intervals are numbered from 1, and the header has a 0")
        return places

    def _matches(self, name: str) -> list[int]:
        for alias in map(plain_name, name.split("|")):
            if alias in self.names:
                return [place for place, found in enumerate(self.names) if found == alias]
        return []


@dataclass(frozen=True)
class Sheet:
    file: File
    text: Text
    # Its name in a workbook.
    title: str | None = None
    is_hidden: bool = False
    parquet_columns: tuple[str, ...] | None = None
    parquet_types: tuple[str, ...] = ()

    @property
    def start(self) -> str:
        """The first block of text, by which a layout is recognised."""
        if self.parquet_columns is not None:
            return ""
        with closing(self.text.blocks()) as blocks:
            return next(blocks, "")

    @cached_property
    def top_rows(self) -> list[Header]:
        """Each row near the top, split by each delimiter that it holds: any may be the header."""
        if self.parquet_columns is not None:
            return [Header(0, self.parquet_columns)]
        rows, lines = [], islice(self.start.split("\n"), limits.HEADER_LINES + 1)
        for number, line in enumerate(lines, 1):
            if line.strip():
                delimiters = [mark for mark in DELIMITERS if mark in line and not self.title]
                for delimiter in delimiters or [","]:
                    cells = split_cells(line[: limits.CELL_CHARACTERS], delimiter)
                    # One column past the limit is enough to know that a row is too wide.
                    rows.append(Header(number, tuple(cells[: limits.COLUMNS + 1]), delimiter))
        return rows

    @property
    def is_longer_than_top(self) -> bool:
        return self.start.rstrip().count("\n") > limits.HEADER_LINES

    def header(
        self, *required: str, optional: Iterable[str] = (), where: Callable[[Header], object] = bool
    ) -> Header | None:
        rows = self.headers([*required, *optional])
        return next((row for row in rows if row.has(*required) and where(row)), None)

    def headers(self, columns: Iterable[str]) -> list[Header]:
        """The top rows, each with those of these columns that it lacks and the file's folders give."""
        if not self.file.partitions:
            return self.top_rows
        wanted = {plain_name(alias) for column in columns for alias in column.split("|")}
        given = [name for name in self.file.partitions if plain_name(name) in wanted]
        return [
            replace(row, in_folders=tuple(name for name in given if not row.has(name)))
            for row in self.top_rows
        ]

    def data_rows(self) -> Iterator[Header]:
        """The top rows that have several cells, for a layout without a header."""
        return (row for row in self.top_rows if row.line and sum(map(bool, row.names)) > 1)


@dataclass(frozen=True)
class Columns:
    """Recognises a layout by its header alone, and can say what another header lacks."""

    required: tuple[str, ...]
    optional: tuple[str, ...] = ()

    def __call__(self, sheet: Sheet) -> Header | None:
        return sheet.header(*self.required, optional=self.optional)

    def lacked_by(self, sheet: Sheet) -> list[str]:
        """By the row that comes nearest."""
        rows = sheet.headers(self.required)
        return min(
            ([name.split("|")[0] for name in self.required if not row.has(name)] for row in rows), key=len
        )


def open_sheets(db: duckdb.DuckDBPyConnection, file: File, scratch: Path, remarks: Remarks) -> list[Sheet]:
    if file.error:
        raise FileRefused(file.error)
    if file.starts_with(b"PAR1"):
        return [_parquet_sheet(db, file, remarks)]
    if file.is_workbook():
        saved = save_sheets(file.path, scratch, remarks)
        return [Sheet(file, Text(sheet.path), sheet.title, sheet.is_hidden) for sheet in saved]
    return [Sheet(file, open_text(file.path, file.hints.encoding))]


def _parquet_sheet(db: duckdb.DuckDBPyConnection, file: File, remarks: Remarks) -> Sheet:
    path = file.path.resolve()
    types = {name: kind for name, kind, *_ in db.execute(f"describe from {parquet_scan([path])}").fetchall()}
    if "TIMESTAMP" in types.values():
        stored = db.execute(f"select name from parquet_schema({patterns([path])}) where type = '{INT96}'")
        if instants := [name for (name,) in stored.fetchall() if types.get(name) == "TIMESTAMP"]:
            types |= dict.fromkeys(instants, INT96)
            remarks.notes.append(
                f"its {INT96} timestamps were read as UTC, which is how Spark writes them: {', '.join(instants)}. "
                "If they are local times, withdraw the file and write them as text"
            )
    return Sheet(file, Text(path), parquet_columns=tuple(types), parquet_types=tuple(types.values()))
