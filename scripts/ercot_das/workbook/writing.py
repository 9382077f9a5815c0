"""Lays the tables out as an Excel workbook."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.worksheet import Worksheet

from ercot_das.clock import central_text, now_utc, range_in_words
from ercot_das.postings.files import ROWS_MEASURED, Rows, make_table, write_cell
from ercot_das.reporting.page.charts import BLUE, GREEN, GREY, ORANGE
from ercot_das.workbook.period import Period
from ercot_das.workbook.sheets import all_sheets
from ercot_das.workbook.summary import NOTES, doubts, remarks, summary_tables

# Beyond this a sheet is slow to write and to open, and nobody reads it.
MOST_ROWS = 100_000
_BY_UNIT = {", $": "#,##0.00", ", $/MWh": "#,##0.00", ", MWh": "#,##0.0000"}
_BY_TYPE = {datetime: "yyyy-mm-dd hh:mm", date: "yyyy-mm-dd", str: "@"}
_HEADING = {"bold": True, "font_color": "white", "bg_color": BLUE}
_SUMMARY_WIDTHS = (30, 17, 16, 23)


class Book:
    def __init__(self, book: xlsxwriter.Workbook) -> None:
        self._book = book
        self._formats: dict[str, Any] = {}

    def form(self, **style: object) -> Any:
        if (key := repr(style)) not in self._formats:
            self._formats[key] = self._book.add_format(style)
        return self._formats[key]

    def add_sheet(self, name: str) -> Worksheet:
        sheet = self._book.add_worksheet(name)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.4, 0.4)
        sheet.set_footer("&C&A, page &P of &N")
        return sheet

    def write_table(self, sheet: Worksheet, top: int, headings: list[str], rows: Rows) -> None:
        styles = [_style(heading, (row[column] for row in rows)) for column, heading in enumerate(headings)]
        for column, (heading, style) in enumerate(zip(headings, styles, strict=True)):
            sheet.write_string(top, column, heading, self.form(**_HEADING, align=style["align"], indent=1))
        plain = [self.form(**style) for style in styles]
        bold = [self.form(**style, bold=True, top=1) for style in styles]
        for number, row in enumerate(rows, top + 1):
            for column, (value, form) in enumerate(
                zip(row, bold if row[0] == "Total" else plain, strict=True)
            ):
                write_cell(sheet, number, column, value, form)

    def add_chart(self, sheet: Worksheet, headings: list[str], rows: Rows) -> None:
        """Of the sheet of days: their cost, or their energy if no day has a price."""
        energy, fee = (headings.index(f"{part}, $") for part in ("Energy", "Fee"))
        is_priced = any(row[energy] is not None for row in rows)
        parts = {"Load": BLUE, "Losses": ORANGE, "UFE": GREEN, "Fee": GREY}
        # A day with a fee and no price would look nearly free.
        if any(row[energy] is None and row[fee] is not None for row in rows):
            del parts["Fee"]
        unit = "$" if is_priced else "MWh"
        chart = self._book.add_chart({"type": "column", "subtype": "stacked"})
        for part, color in parts.items():
            if (heading := f"{part}, {unit}") in headings:
                column = headings.index(heading)
                cells = {
                    "categories": ["Days", 1, 0, len(rows), 0],
                    "values": ["Days", 1, column, len(rows), column],
                }
                chart.add_series(cells | {"name": part, "fill": {"color": color}, "gap": 40})
        chart.set_title(
            {"name": f"Each day's {'cost' if is_priced else 'energy'}", "name_font": {"size": 12}}
        )
        chart.set_x_axis({"date_axis": True, "num_format": "mmm d", "label_position": "low"})
        grid = {"visible": True, "line": {"color": "#e8ecf0"}}
        chart.set_y_axis(
            {
                "name": "Dollars" if is_priced else unit,
                "num_format": "#,##0" if is_priced else "General",
                "major_gridlines": grid,
            }
        )
        chart.set_legend({"position": "bottom"})
        chart.set_size({"width": 600, "height": 380})
        sheet.insert_chart(3, len(_SUMMARY_WIDTHS), chart, {"x_offset": 20})


def write_workbook(period: Period, path: Path) -> tuple[dict[str, int], list[str]]:
    """Returns the count of each sheet's rows, and the warnings."""
    sheets, warnings, counts = all_sheets(period), list(doubts(period)), {}
    with _new_workbook(path) as file:
        book = Book(file)
        summary = book.add_sheet("Summary")
        for sheet in sheets:
            found = period.db.sql(sheet.query).limit(MOST_ROWS + 1)
            rows = found.fetchall()
            if rows[MOST_ROWS:]:
                rows.pop()
                warnings.append(
                    f"The sheet {sheet.name} has only its first {MOST_ROWS:,} rows. Export fewer days."
                )
            _write_sheet(book, sheet.name, found.columns, rows)
            counts[sheet.name] = len(rows)
            if sheet.name == "Days":
                book.add_chart(summary, found.columns, rows)
        contents = [f"{each.name}: {each.about} Rows: {counts[each.name]:,}." for each in sheets]
        _write_summary(book, summary, period, warnings, contents)
    return counts, warnings


@contextmanager
def _new_workbook(path: Path) -> Iterator[xlsxwriter.Workbook]:
    """After a failure it is not closed, as that would write it."""
    file = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": path.parent})
    yield file
    try:
        file.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise OSError(str(error)) from None


def _write_sheet(book: Book, name: str, headings: list[str], rows: Rows) -> None:
    sheet = book.add_sheet(name)
    make_table(sheet, headings, rows[:ROWS_MEASURED], len(rows))
    book.write_table(sheet, 0, headings, rows)


def _write_summary(
    book: Book, sheet: Worksheet, period: Period, warnings: list[str], contents: list[str]
) -> None:
    sheet.hide_gridlines(2)
    sheet.fit_to_pages(1, 1)
    for column, width in enumerate(_SUMMARY_WIDTHS):
        sheet.set_column(column, column, width)
    write_cell(
        sheet, 0, 0, f"Load and cost of {period.title}", book.form(bold=True, font_size=16, font_color=BLUE)
    )
    invented = " Every figure is invented." * period.workspace.invented_label.exists()
    days = range_in_words(period.first_day, period.last_day)
    sheet.write_string(1, 0, f"{days}. Written {central_text(now_utc())}.{invented}")
    sheet.write_string(
        2, 0, "Read the warnings below." * bool(warnings), book.form(bold=True, font_color="#b3261e")
    )
    top = 3
    for query in summary_tables(period):
        found = period.db.sql(query)
        if rows := found.fetchall():
            book.write_table(sheet, top, found.columns, rows)
            top += len(rows) + 2
    lines = [
        *((line, book.form(bold=True, font_color="#b3261e")) for line in warnings),
        *((line, None) for line in remarks(period)),
        *((line, book.form(font_color="#566270")) for line in ("", *NOTES, "", *contents)),
    ]
    # Below the chart.
    for row, (line, form) in enumerate(lines, max(top, 23)):
        write_cell(sheet, row, 0, line, form)


def _style(heading: str, values: Iterator[object]) -> dict[str, Any]:
    kind = next((type(value) for value in values if value is not None), int)
    by_unit = next((form for unit, form in _BY_UNIT.items() if heading.endswith(unit)), "0")
    if kind in _BY_TYPE:
        return {"num_format": _BY_TYPE[kind], "align": "left", "indent": 1}
    return {"num_format": f"{by_unit}_)", "align": "right"}
