"""Writes the workbook of an LSE's days."""

from pathlib import Path

from ercot_das.postings.files import Rows
from ercot_das.reporting.page.charts import BLUE, GREEN, GREY, ORANGE
from ercot_das.workbook.book import GRID, Book, new_book
from ercot_das.workbook.period import Period
from ercot_das.workbook.sheets import all_sheets
from ercot_das.workbook.summary import NOTES, covered, doubts, remarks, summary_tables

_SUMMARY_WIDTHS = (40, 17, 16, 23)
_BELOW_THE_CHART = 23


def write_workbook(period: Period, path: Path) -> Book:
    with new_book(path, period.db, doubts(period)) as book:
        for sheet in all_sheets(period):
            headings, rows = book.add(sheet)
            if sheet.name == "Days":
                _add_chart(book, headings, rows)
        title = f"Load and cost of {period.title}"
        top = book.start_summary(period.workspace, title, covered(period), _SUMMARY_WIDTHS)
        for query in summary_tables(period):
            found = period.db.sql(query)
            top = book.add_to_summary(top, found.columns, found.fetchall())
        book.end_summary(max(top, _BELOW_THE_CHART), remarks(period), NOTES)
    return book


def _add_chart(book: Book, headings: list[str], rows: Rows) -> None:
    """Of the sheet of days: their cost, or their energy if no day has a price."""
    energy, fee = (headings.index(f"{part}, $") for part in ("Energy", "Fee"))
    is_priced = any(row[energy] is not None for row in rows)
    parts = {"Load": BLUE, "Losses": ORANGE, "UFE": GREEN, "Fee": GREY}
    # A day with a fee and no price would look nearly free.
    if any(row[energy] is None and row[fee] is not None for row in rows):
        del parts["Fee"]
    unit = "$" if is_priced else "MWh"
    chart = book.file.add_chart({"type": "column", "subtype": "stacked"})
    for part, color in parts.items():
        if (heading := f"{part}, {unit}") in headings:
            column = headings.index(heading)
            cells = {
                "categories": ["Days", 1, 0, len(rows), 0],
                "values": ["Days", 1, column, len(rows), column],
            }
            chart.add_series(cells | {"name": part, "fill": {"color": color}, "gap": 40})
    chart.set_title({"name": f"Each day's {'cost' if is_priced else 'energy'}", "name_font": {"size": 12}})
    chart.set_x_axis({"date_axis": True, "num_format": "mmm d", "label_position": "low"})
    chart.set_y_axis(
        {
            "name": "Dollars" if is_priced else unit,
            "num_format": "#,##0" if is_priced else "General",
            "major_gridlines": GRID,
        }
    )
    chart.set_legend({"position": "bottom"})
    chart.set_size({"width": 600, "height": 380})
    book.summary.insert_chart(3, len(_SUMMARY_WIDTHS), chart, {"x_offset": 20})
