"""Turns a sheet into a relation of its data rows: no titles, blank rows or repeated headers.

Its columns are `c0`, `c1`, ..., then `source_line`, `fault`, `surplus` (how many values stand past the
header's last column) and `content`.
"""

import csv
import re
from collections import deque
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from pathlib import Path

from ercot_das.readers.kit import limits
from ercot_das.readers.kit.bundles import Member
from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.shapes import Shapes
from ercot_das.readers.kit.sheets import INT96, Header, plain_name, split_cells
from ercot_das.readers.kit.spool import Spool
from ercot_das.readers.kit.text import OnProgress
from ercot_das.sql import literal
from ercot_das.workspace.parquet import parquet_scan

_LINES_IN_A_QUOTED_CELL = 20
# What a database's client prints around the rows: dashes under the header, and a count or a time at the end.
_FURNITURE = re.compile(
    r"(?i)-{2,}[-+\s]*|\(\d+ rows?(\(s\))?( affected)?\)|\d+ rows? selected\.|completion time: [-+:.\dT]+"
)
_DITTO = "has a ditto mark, or a quotation mark that is not closed. Write the value out"


@dataclass(frozen=True)
class Sample:
    """Rows from all along a file, with the count of them all and the last one's line."""

    sql: str
    count: int
    last_line: int


@dataclass(frozen=True)
class Tidied:
    sql: str
    # That of text whose intervals are all bare. `spooled_rows` makes a relation like `sql` of a scan of it.
    spool: Spool | None = None
    sample: Sample | None = None
    has_unread_quotes: bool = False
    # With a `spool`, the columns that have nothing to tidy in any row.
    tidy_places: Collection[int] = ()


def tidy_rows(
    members: Sequence[Member],
    header: Header,
    scratch: Path,
    on_progress: OnProgress,
    *,
    in_haste: bool = False,
) -> Tidied:
    """In haste, DuckDB gets the lines of quoted cells as they are, and may then fail on a misplaced mark."""
    if len(header.cells) > limits.COLUMNS:
        raise FileRefused(f"its header has more columns than the limit of {limits.COLUMNS:,}")
    header, cells = replace(header, in_folders=()), [f"c{place}" for place in range(len(header.cells))]
    if (columns := members[0].sheet.parquet_columns) is not None:
        values = map(_parquet_value, columns, members[0].sheet.parquet_types)
        renamed = ", ".join(f"{value} as {cell}" for value, cell in zip(values, cells, strict=True))
        # Parquet's statistics leave NaN out, and DuckDB would trust them to skip the checks.
        paths = [member.sheet.text.path for member in members]
        scan = parquet_scan(paths, "hive_partitioning = false, can_have_nan = true")
        first_line = f"{[member.first_line for member in members]}[file_index::int + 1]" if members[1:] else 1
        return Tidied(f"""(select *, null::varchar as fault, 0 as surplus, {_content(header)} as content
            from (select {renamed}, file_row_number + {first_line} as source_line from {scan}))""")
    shapes, names = Shapes(header, may_be_quoted=in_haste), ["fault", "surplus", "as_written", *cells]
    with Spool(scratch, names, header.delimiter) as spool, Spool(scratch, names, header.delimiter) as sampled:
        for member in members:
            tidier = _Tidier(member, shapes, spool, sampled, on_progress)
            tidier.run()
    sample = Sample(spooled_rows(header, sampled.sql), tidier.count, tidier.last_line)
    bare = spool if shapes.has_bare_intervals else None
    return Tidied(
        spooled_rows(header, spool.sql),
        bare,
        None if members[1:] else sample,
        shapes.has_passed_quotes,
        shapes.tidy_places,
    )


def _parquet_value(name: str, data_type: str) -> str:
    column = '"' + name.replace('"', '""') + '"'
    return f"timezone('UTC', {column})" if data_type == INT96 else column


def spooled_rows(header: Header, scan: str) -> str:
    return f"""(select * exclude (as_written) replace (coalesce(surplus::int, 0) as surplus),
        coalesce(as_written, {_content(header)}) as content from {scan})"""


def _content(header: Header) -> str:
    cells = (f"c{place}::varchar" for place in range(len(header.cells)))
    return f"concat({f', {literal(header.delimiter)}, '.join(cells)})"


class _Tidier:
    def __init__(
        self, member: Member, shapes: Shapes, spool: Spool, sampled: Spool, on_progress: OnProgress
    ) -> None:
        self.member = member
        self.shapes = shapes
        self.header = shapes.header
        self.spool = spool
        self.sampled = sampled
        self.count = self.last_line = 0
        self.width = len(self.header.cells)
        self.padding = self.header.delimiter * 4
        self.lines = self._unspooled(member.sheet.text.passages(on_progress))
        self.read_ahead: deque[tuple[int, str]] = deque()
        self.is_peeking = False
        above = member.sheet.top_rows if self.header.line > 1 else []
        self.titles = {row.names for row in above if row.line < self.header.line}

    @cached_property
    def widest(self) -> int:
        """Some writers end every row with a delimiter. On one row alone it is the sign of a split cell."""
        below = [row for row in self.member.sheet.data_rows() if row.line > self.header.line]
        widths = [len(row.cells) for row in below if row.delimiter == self.header.delimiter]
        return max(self.width, min(widths, default=0))

    def run(self) -> None:
        delimiter, write, delimiters = self.header.delimiter, self.spool.write, self.width - 1
        padding, initials = self.padding, self.shapes.initials | {"--"}
        # With one column, a line without a delimiter need not be a row.
        delimiters = delimiters or -1
        blank, header_line = delimiter + " \t\xa0", self.member.first_line - 1 + self.header.line
        for number, line in self._lines():
            text = line.lstrip(blank)
            if not text or number <= header_line:
                continue
            if line.count(delimiter) == delimiters and '"' not in line and text[:2].lower() not in initials:
                write(f"{number}{padding}{line}\n")
                self.count, self.last_line = self.count + 1, number
            else:
                self._add_irregular(number, line)

    def _unspooled(self, passages: Iterator[str]) -> Iterator[tuple[int, str]]:
        """The numbered lines, less those of a passage that has only plain rows, which is spooled at once."""
        first = self.member.first_line
        for passage in passages:
            encoded = passage.encode()
            is_below_header = first - self.member.first_line >= self.header.line
            if (
                self.shapes.are_plain_rows(encoded)
                and is_below_header
                and not (self.titles or self.is_peeking)
            ):
                count = self.spool.add_lines(first, self.padding, encoded)
                self.count, self.last_line = self.count + count, first + count - 1
                self.sampled.add_lines(self.last_line, self.padding, encoded[encoded.rfind(b"\n") + 1 :])
            else:
                yield from enumerate(lines := passage.split("\n"), first)
                count = len(lines)
            first += count

    def _lines(self) -> Iterator[tuple[int, str]]:
        for numbered in self.lines:
            yield numbered
            while self.read_ahead:
                yield self.read_ahead.popleft()

    def _peek(self, count: int) -> list[str]:
        self.is_peeking = True
        self.read_ahead.extend(islice(self.lines, max(0, count - len(self.read_ahead))))
        self.is_peeking = False
        return [line for _, line in islice(self.read_ahead, count)]

    def _add_irregular(self, number: int, line: str) -> None:
        cells = self._cells(line)
        if isinstance(cells, str):
            self._add(number, [], cells, 0, line)
        elif (
            not (text := " ".join(cells).strip())
            or _FURNITURE.fullmatch(text)
            or self._is_heading(number, cells)
        ):
            return
        elif len(cells) > self.widest or any(map(str.strip, cells[self.width :])):
            fault = f"has {len(cells)} fields, and the header has {self.width}"
            self._add(number, cells, fault, sum(bool(cell.strip()) for cell in cells[self.width :]), line)
        elif len(cells) < self.width and not self._peek(1) and not self.header.names[-1][-1:].isdigit():
            self._add(number, cells, f"is cut short: it has {len(cells)} of {self.width} fields", 0, line)
        else:
            self._spool(number, [None, None, None, *cells[: self.width]])

    def _add(self, number: int, cells: list[str], fault: str, surplus: int, line: str) -> None:
        self._spool(number, [fault, surplus, line, *cells[: self.width]])

    def _spool(self, number: int, cells: Sequence[object]) -> None:
        self.spool.add(number, cells)
        self.count, self.last_line = self.count + 1, max(self.last_line, number)

    def _cells(self, line: str) -> list[str] | str:
        """The cells, or why there are none. A quoted cell may run over several lines, but never over a row."""
        delimiter = self.header.delimiter
        bare = [cell.strip() for cell in line.split(delimiter)]
        if bare.count('"') > 1 and len(bare) == self.width:
            return _DITTO
        for more in range(_LINES_IN_A_QUOTED_CELL):
            lines = [line, *self._peek(more)]
            text = " ".join(lines)
            is_doubtful = text.count('"') % 2 == 1 or more > 0 or '"' in bare
            try:
                cells = split_cells(text, delimiter, strict=is_doubtful)
            except csv.Error as error:
                if "field limit" in str(error) and not more:
                    return f"has a cell longer than the limit of {limits.CELL_CHARACTERS:,} characters"
                continue
            if more and self._are_rows(lines, len(cells)):
                break
            for _ in range(more):
                self.read_ahead.popleft()
            return cells
        return _DITTO if '"' in bare else "has a quotation mark that is not closed"

    def _are_rows(self, lines: list[str], joined_width: int) -> bool:
        """Whether lines that two quotation marks would join into one row are rows in their own right."""
        first, *later = (line.split(self.header.delimiter) for line in lines)
        widths = [len(cells) for cells in (first, *later)]
        # Between its marks, a cell that swallows a row holds as many delimiters as a row has.
        holds_a_row = sum(widths) - len(widths) >= 2 * (joined_width - 1)
        starts = [re.sub(r"\d+", "9", cells[0].strip(' "')) for cells in (first, *later) if len(cells) > 1]
        return (
            joined_width > self.widest
            or (holds_a_row and sum(2 * width > joined_width + 1 for width in widths) > 1)
            or joined_width == 1
            or (len(first) > 1 and "9" in starts[0] and starts[0] in starts[1:])
        )

    def _is_heading(self, number: int, cells: list[str]) -> bool:
        """Whether the row repeats the header or a title. A header in a new order stops the file."""
        if len(cells) >= self.width and plain_name(cells[0]) not in self.header.names:
            return False
        names = tuple(map(plain_name, cells))
        filled = [name for name in names if name]
        expected = [name for name in self.header.names if name]
        if filled != expected and len(filled) > 1 and len(set(filled) & set(expected)) > len(expected) / 2:
            raise FileRefused(f"line {number} is a second header with other columns. Split the file there")
        return filled == expected or names in self.titles
