"""Writes the workbook of an LSE's days."""

from pathlib import Path

from ercot_das.postings.files import Rows
from ercot_das.reporting.page.charts import BLUE, GREEN, GREY, ORANGE
from ercot_das.workbook.book import Book, new_book
from ercot_das.workbook.chart import add_day_chart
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
                add_day_chart(book, headings, rows, _parts(headings, rows), (3, len(_SUMMARY_WIDTHS)))
        title = f"Load and cost of {period.title}"
        top = book.start_summary(period.workspace, title, covered(period), _SUMMARY_WIDTHS)
        for query in summary_tables(period):
            top = book.add_to_summary(top, *period.reports.table(query))
        book.end_summary(max(top, _BELOW_THE_CHART), remarks(period), NOTES)
    return book


def _parts(headings: list[str], rows: Rows) -> dict[str, str]:
    """A day with a fee and no price would look nearly free."""
    energy, fee = (headings.index(f"{part}, $") for part in ("Energy", "Fee"))
    parts = {"Load": BLUE, "Losses": ORANGE, "UFE": GREEN}
    return (
        parts if any(row[energy] is None and row[fee] is not None for row in rows) else parts | {"Fee": GREY}
    )
