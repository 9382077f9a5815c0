"""Tells ERCOT's tables apart: by the file's name, or else by its header, or else by the shape of its rows."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from ercot_das.readers.extracts.columns import COLUMNS
from ercot_das.readers.extracts.names import has_ercots_form, table_of
from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.records import Layout, Records, Retry, Source, Turn
from ercot_das.readers.kit.sheets import Columns, Header, Sheet
from ercot_das.workspace.entries import UNUSED_TABLE

# To leave one of these out would leave usage or a zone standing that ERCOT has taken back.
_UNREAD_DELETES = ("AMSINTERVAL_DELETE", "STATIONSERVICEHIST_DELETE")
_KINDS = {"e": "", "n": r"'?\d+", "d": r"\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}([ T].*)?"}


@dataclass(frozen=True)
class ErcotTable:
    name: str
    # The columns that a header must have.
    required: str
    # A pattern of a row's cells, with a letter each: `n` a whole number, `d` a date, `e` empty, `t` other text.
    shape: str
    # Whether a row of that shape is enough to know the table by, where many have the shape.
    is_told_by: Callable[[Sheet, Header], bool] = lambda sheet, row: True
    edition: str = ""

    def layout(self, read: Callable[[Source], Iterator[Records]], turn: Turn, **others: Any) -> Layout:
        usual = Layout(f"ERCOT extract {self.name}", self._recognise, read, turn, Retry.REFUSED)
        return replace(usual, needs=Columns(tuple(self.required.split())), **others)

    def _recognise(self, sheet: Sheet) -> Header | None:
        named = table_of(sheet)
        if named not in (None, self.name):
            return None
        if header := sheet.header(*self.required.split(), optional=self._columns):
            return header
        if named:
            return self._by_name(sheet)
        rows = _full_rows(sheet)
        for row in () if has_ercots_form(sheet.file.name) else rows:
            is_first = row.line == rows[0].line
            if is_first and re.fullmatch(f"{self.shape}e?", _shape(row)) and self.is_told_by(sheet, row):
                return Header(row.line - 1, self._columns, row.delimiter)
        return None

    def _by_name(self, sheet: Sheet) -> Header | None:
        """The name is believed, unless the count of cells or the places of the dates contradict it."""
        if not sheet.top_rows:
            return Header(0, self._columns)
        if header := _header_row(sheet, self._columns):
            require_columns(self.name, header, self.required.split())
        rows = _full_rows(sheet)
        for row in rows:
            found = _shape(row).ljust(len(self._columns), "e")
            if re.fullmatch(f"{self.shape}e*".replace("t", "n"), found.replace("t", "n")):
                return Header(rows[0].line - 1, self._columns, row.delimiter)
        return None

    @property
    def _columns(self) -> tuple[str, ...]:
        return COLUMNS[self.name + self.edition]


def require_columns(table: str, header: Header, required: Iterable[str]) -> None:
    if missing := [name.split("|")[0] for name in required if not header.has(name)]:
        raise FileRefused(f"is named as ERCOT's {table} table, and its header has no {', '.join(missing)}")


def only_by_name(sheet: Sheet, row: Header) -> bool:
    return False


def _shape(row: Header) -> str:
    shape = ""
    for cell in row.cells:
        shape += next((kind for kind, pattern in _KINDS.items() if re.fullmatch(pattern, cell.strip())), "t")
    return shape


def _full_rows(sheet: Sheet) -> list[Header]:
    """Every table has three columns or more. What stands above the first such row is a title."""
    return [row for row in sheet.data_rows() if len(row.cells) >= 3 or row.names[0].isdigit()]


def _header_row(sheet: Sheet, columns: tuple[str, ...]) -> Header | None:
    return sheet.header(where=lambda row: sum(map(row.has, columns)) > 1)


def _recognise_other(sheet: Sheet) -> Header | None:
    """A file with the name of one of ERCOT's tables, which no reader has taken."""
    table = table_of(sheet)
    if table in _UNREAD_DELETES and _full_rows(sheet):
        advice = "Withdraw its rows with is_deleted"
        raise FileRefused(f"is ERCOT's {table} table, whose columns are not known. {advice}")
    if table not in COLUMNS:
        return Header(0, ()) if table else None
    if sheet.title:
        return None
    raise FileRefused(
        f"is named as ERCOT's {table} table, and its rows do not have that table's {len(COLUMNS[table])} "
        "columns in their order. It must be CSV, and other columns need a header row"
    )


OTHER_TABLES = Layout(UNUSED_TABLE, _recognise_other, lambda source: iter(()))
