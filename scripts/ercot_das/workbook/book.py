"""How every workbook is laid out. A column's heading gives its unit, from which it takes its format."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import Path
from typing import Any

import duckdb
import xlsxwriter
from xlsxwriter.worksheet import Worksheet

from ercot_das.clock import central_text, now_utc
from ercot_das.postings.files import ROWS_MEASURED, Rows, make_table, write_cell
from ercot_das.reporting.page.charts import BLUE
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.shell import pasteable

# Beyond this a sheet is slow to write and to open, and nobody reads it.
MOST_ROWS = 100_000
GRID = {"visible": True, "line": {"color": "#e8ecf0"}}
_BY_UNIT = {
    ", $": "#,##0.00",
    ", $/MWh": "#,##0.00",
    ", MWh": "#,##0.0000",
    ", kWh": "#,##0.0",
    ", kW": "#,##0.0",
    ", %": "0.0",
}
_BY_TYPE = {datetime: "yyyy-mm-dd hh:mm", date: "yyyy-mm-dd", str: "@"}
_HEADING = {"bold": True, "font_color": "white", "bg_color": BLUE}
_WARNING = {"bold": True, "font_color": "#b3261e"}
_TOTALS = ("Total", "All changes", "Amount to book")


@dataclass(frozen=True)
class Sheet:
    name: str
    about: str
    query: str


class Book:
    """Its first sheet is the summary, whose rows must be written from the top down."""

    def __init__(
        self, file: xlsxwriter.Workbook, db: duckdb.DuckDBPyConnection, warnings: Iterable[str]
    ) -> None:
        self.file, self.warnings = file, list(warnings)
        # The count of each sheet's rows.
        self.counts: dict[str, int] = {}
        self._db, self._contents = db, list[str]()
        self._formats: dict[str, Any] = {}
        self.summary = self._add_sheet("Summary")

    def form(self, **style: object) -> Any:
        if (key := repr(style)) not in self._formats:
            self._formats[key] = self.file.add_format(style)
        return self._formats[key]

    def add(self, sheet: Sheet) -> tuple[list[str], Rows]:
        """Returns its headings and its rows."""
        found = self._db.sql(sheet.query).limit(MOST_ROWS + 1)
        rows = found.fetchall()
        if "VARCHAR[]" in map(str, found.types):
            rows = [
                tuple(pasteable(cell) if isinstance(cell, list) else cell for cell in row) for row in rows
            ]
        if rows[MOST_ROWS:]:
            rows.pop()
            self.warnings.append(
                f"The sheet {sheet.name} has only its first {MOST_ROWS:,} rows. Export fewer days."
            )
        self.add_rows(sheet.name, sheet.about, found.columns, rows)
        return found.columns, rows

    def add_rows(self, name: str, about: str, headings: list[str], rows: Rows) -> None:
        written = self._add_sheet(name)
        make_table(written, headings, rows[:ROWS_MEASURED], len(rows))
        self._write_table(written, 0, headings, rows)
        self.counts[name] = len(rows)
        self._contents.append(f"{name}: {about} Rows: {len(rows):,}.")

    def start_summary(self, workspace: Workspace, title: str, covers: str, widths: Sequence[int]) -> int:
        """Returns the first free row."""
        self.summary.hide_gridlines(2)
        self.summary.fit_to_pages(1, 1)
        for column, width in enumerate(widths):
            self.summary.set_column(column, column, width)
        write_cell(self.summary, 0, 0, title, self.form(bold=True, font_size=16, font_color=BLUE))
        invented = " Every figure is invented." * workspace.invented_label.exists()
        self.summary.write_string(1, 0, f"{covers}. Written {central_text(now_utc())}.{invented}")
        self.summary.write_string(
            2, 0, "Read the warnings below." * bool(self.warnings), self.form(**_WARNING)
        )
        return 3

    def add_to_summary(self, top: int, headings: list[str], rows: Rows) -> int:
        """Returns the first free row."""
        if rows:
            self._write_table(self.summary, top, headings, rows)
        return top + len(rows) + 2 if rows else top

    def end_summary(self, top: int, remarks: Iterable[str], notes: Iterable[str]) -> None:
        lines = [
            *((line, self.form(**_WARNING)) for line in self.warnings),
            *((line, None) for line in remarks),
            *((line, self.form(font_color="#566270")) for line in ("", *notes, "", *self._contents)),
        ]
        for row, (line, form) in enumerate(lines, top):
            write_cell(self.summary, row, 0, line, form)

    def _add_sheet(self, name: str) -> Worksheet:
        sheet = self.file.add_worksheet(name)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.4, 0.4)
        sheet.set_footer("&C&A, page &P of &N")
        return sheet

    def _write_table(self, sheet: Worksheet, top: int, headings: list[str], rows: Rows) -> None:
        styles = [_style(heading, (row[column] for row in rows)) for column, heading in enumerate(headings)]
        for column, (heading, style) in enumerate(zip(headings, styles, strict=True)):
            sheet.write_string(top, column, heading, self.form(**_HEADING, align=style["align"], indent=1))
        plain = [self.form(**style) for style in styles]
        bold = [self.form(**style, bold=True, top=1) for style in styles]
        for number, row in enumerate(rows, top + 1):
            for column, (value, form) in enumerate(
                zip(row, bold if row[0] in _TOTALS else plain, strict=True)
            ):
                write_cell(sheet, number, column, value, form)


@contextmanager
def new_book(path: Path, db: duckdb.DuckDBPyConnection, warnings: Iterable[str]) -> Iterator[Book]:
    """After a failure it is not closed, as that would write it."""
    file = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": path.parent})
    yield Book(file, db, warnings)
    try:
        file.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise OSError(str(error)) from None


def _style(heading: str, values: Iterator[object]) -> dict[str, Any]:
    kind = next((type(value) for value in values if value is not None), int)
    by_unit = next((form for unit, form in _BY_UNIT.items() if heading.endswith(unit)), "0")
    if kind in _BY_TYPE:
        return {"num_format": _BY_TYPE[kind], "align": "left", "indent": 1}
    return {"num_format": f"{by_unit}_)", "align": "right"}
