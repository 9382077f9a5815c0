"""A line's shape is what is left of it without its numbers. A million rows have only a few to judge."""

import re

from ercot_das.readers.kit.limits import CELL_CHARACTERS
from ercot_das.readers.kit.sheets import Header, split_cells

_IN_NUMBERS = b"0123456789.-"
_INTERVAL = re.compile(r"int[a-z]*\d+")
_TIDY_CELL = re.compile(r'(?i)("?)(?!null)[a-z/:]*\1')
_PLAIN_CELL = re.compile(r'[^"]*|"[^"]*"')


class Shapes:
    """Of the lines under one header."""

    def __init__(self, header: Header, *, may_be_quoted: bool = False) -> None:
        self.header = header
        # A shape hides a digit that follows a closing mark. DuckDB refuses that, so the caller needs another way.
        self._may_be_quoted = may_be_quoted
        self.has_passed_quotes = False
        # The columns that, so far, have had no space, and no word for an empty cell.
        self.tidy_places = set(range(len(header.cells)))
        self._seen = {""}
        # A header, in any order and case, starts with one of these. Data seldom does.
        starts = {cell.strip()[:2].lower() for cell in header.cells} - {""}
        self.initials = {start for start in starts if not start[0].isdigit()}
        places = [place for place, name in enumerate(header.names) if _INTERVAL.fullmatch(name)]
        self._intervals = slice(min(places, default=0), max(places, default=0) + 1)
        # Whether, so far, the intervals have held nothing but digits, points and minus signs.
        self.has_bare_intervals = bool(places)
        self._heading = _shapes(header.delimiter.join(header.cells).encode())

    def are_plain_rows(self, passage: bytes) -> bool:
        """Whether each line is a row as it stands, with bare intervals. It sees every passage."""
        if not self.has_bare_intervals:
            return False
        shapes = _shapes(passage)
        rows = [shape for shape in shapes if shape.replace('"', "") not in self._heading]
        self.has_bare_intervals = all(map(self._is_bare, rows))
        for shape in set(rows) - self._seen if self.has_bare_intervals else ():
            self._note_untidy(shape)
        return self.has_bare_intervals and len(rows) == len(shapes) and all(map(self._is_plain, rows))

    def _note_untidy(self, shape: str) -> None:
        self._seen.add(shape)
        cells = shape.split(self.header.delimiter)
        if len(cells) == len(self.header.cells):
            self.tidy_places -= {place for place, cell in enumerate(cells) if not _TIDY_CELL.fullmatch(cell)}
        else:
            self.tidy_places.clear()

    def _is_plain(self, shape: str) -> bool:
        cells = shape.split(self.header.delimiter)
        has_text = any(cell.strip(' \t\xa0"') for cell in cells)
        is_quoted_whole = self._may_be_quoted and all(map(_PLAIN_CELL.fullmatch, cells))
        self.has_passed_quotes |= is_quoted_whole and '"' in shape
        return len(cells) == len(self.header.cells) and has_text and ('"' not in shape or is_quoted_whole)

    def _is_bare(self, shape: str) -> bool:
        # A cell that runs over several lines hides which column is which.
        if shape.count('"') % 2 or len(shape) > CELL_CHARACTERS:
            return False
        return not any(split_cells(shape, self.header.delimiter)[self._intervals])


def _shapes(passage: bytes) -> set[str]:
    return set(passage.translate(None, _IN_NUMBERS).decode().split("\n"))
