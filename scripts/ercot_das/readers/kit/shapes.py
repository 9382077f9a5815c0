"""A line's shape is what is left of it without its numbers. A million rows have only a few to judge."""

import re

from ercot_das.readers.kit.limits import CELL_CHARACTERS
from ercot_das.readers.kit.sheets import Header, split_cells

_IN_NUMBERS = b"0123456789.-"
_INTERVAL = re.compile(r"int[a-z]*\d+")


class Shapes:
    """Of the lines under one header."""

    def __init__(self, header: Header) -> None:
        self.header = header
        # A header, in any order and case, starts with one of these. Data seldom does.
        starts = {cell.strip()[:2].lower() for cell in header.cells} - {""}
        self.initials = {start for start in starts if not start[0].isdigit()}
        places = [place for place, name in enumerate(header.names) if _INTERVAL.fullmatch(name)]
        self._intervals = slice(min(places, default=0), max(places, default=0) + 1)
        # Whether, so far, the intervals have held nothing but digits, points and minus signs.
        self.has_bare_intervals = bool(places)
        self._heading = _shapes(header.delimiter.join(header.cells))

    def are_plain_rows(self, passage: str) -> bool:
        """Whether each line has the header's width, some text, no quotes and bare intervals. It sees every passage."""
        if not self.has_bare_intervals:
            return False
        delimiter, shapes = self.header.delimiter, _shapes(passage)
        rows = [shape for shape in shapes if shape.replace('"', "") not in self._heading]
        self.has_bare_intervals = all(map(self._is_bare, rows))
        if not self.has_bare_intervals or len(rows) < len(shapes) or '"' in passage:
            return False
        width = len(self.header.cells)
        return all(row.count(delimiter) == width - 1 and any(map(str.isalpha, row)) for row in rows)

    def _is_bare(self, shape: str) -> bool:
        # A cell that runs over several lines hides which column is which.
        if shape.count('"') % 2 or len(shape) > CELL_CHARACTERS:
            return False
        return not any(split_cells(shape, self.header.delimiter)[self._intervals])


def _shapes(passage: str) -> set[str]:
    return set(passage.encode().translate(None, _IN_NUMBERS).decode().split("\n"))
