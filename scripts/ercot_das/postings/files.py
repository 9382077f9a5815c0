"""Writes a table as CSV, Parquet or a workbook, with a row an interval or a row a day."""

from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import Any

import xlsxwriter
from duckdb import DuckDBPyRelation

from ercot_das.workspace.tables import INTERVAL_COLUMNS

SHEET_ROWS = 1_048_575
ROWS_MEASURED = 1_000
_WIDEST = 100
# A spreadsheet runs a CSV cell that starts with one of these.
FORMULA = r"^(\s*[=+@-]|[\t\r])"
INTERVAL_LABELS = ("interval_number", "interval_start_utc", "hour_number")

Rows = list[tuple[Any, ...]]


class FileFormat(StrEnum):
    CSV = "csv"
    PARQUET = "parquet"
    XLSX = "xlsx"


class Layout(StrEnum):
    LONG = "long"
    WIDE = "wide"


@dataclass(frozen=True)
class Style:
    file_format: FileFormat = FileFormat.CSV
    layout: Layout = Layout.LONG


def write_table(rows: DuckDBPyRelation, folder: Path, name: str, style: Style) -> None:
    if style.layout == Layout.WIDE and "interval_number" in rows.columns:
        rows = _wide(rows)
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"{name}.{style.file_format}"
    match style.file_format:
        case FileFormat.CSV:
            write_csv(rows, path)
        case FileFormat.PARQUET:
            rows.order("all").write_parquet(str(path))
        case FileFormat.XLSX:
            _write_workbook(rows.order("all"), path)


def write_csv(rows: DuckDBPyRelation, path: Path) -> None:
    _with_formulas_as_text(rows).order("all").write_csv(str(path))


def _wide(rows: DuckDBPyRelation) -> DuckDBPyRelation:
    """A row for each day and `determinant`, which names the figure that int001 to int100 hold."""
    figures = _columns(rows, "DECIMAL", "DOUBLE")
    labels = ", ".join(name for name in rows.columns if name not in (*figures, *INTERVAL_LABELS))
    intervals = ", ".join(
        f"any_value(figure) filter (interval_number = {number}) as {name}"
        for number, name in enumerate(INTERVAL_COLUMNS, 1)
    )
    by_figure = ", ".join(f"{{'determinant': '{name}', 'figure': {name}}}" for name in figures)
    return (
        rows.project(f"{labels}, interval_number, unnest([{by_figure}], recursive := true)")
        .filter("figure is not null")
        .aggregate(f"{labels}, determinant, {intervals}")
    )


def _with_formulas_as_text(rows: DuckDBPyRelation) -> DuckDBPyRelation:
    texts = _columns(rows, "VARCHAR")
    return rows.project(
        ", ".join(
            rf"""regexp_replace("{name}", '{FORMULA}', '''\1') as "{name}" """
            if name in texts
            else f'"{name}"'
            for name in rows.columns
        )
    )


def _write_workbook(rows: DuckDBPyRelation, path: Path) -> None:
    """Rows beyond a sheet's limit go on to the next sheet."""
    with xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": path.parent}) as book:
        formats = {
            **dict.fromkeys(_columns(rows, "DATE"), book.add_format({"num_format": "yyyy-mm-dd"})),
            **dict.fromkeys(_columns(rows, "TIMESTAMP"), book.add_format({"num_format": "yyyy-mm-dd hh:mm"})),
        }
        count, first_rows = len(rows), rows.limit(ROWS_MEASURED).fetchall()
        sheets = [book.add_worksheet() for _ in range(0, count or 1, SHEET_ROWS)]
        for number, sheet in enumerate(sheets):
            make_table(sheet, rows.columns, first_rows, min(SHEET_ROWS, count - number * SHEET_ROWS))
            sheet.write_row(0, 0, rows.columns, book.add_format({"bold": True}))
        records = (record for batch in rows.to_arrow_reader(10_000) for record in batch.to_pylist())
        for number, record in enumerate(records):
            sheet = sheets[number // SHEET_ROWS]
            for column, (name, value) in enumerate(record.items()):
                write_cell(sheet, number % SHEET_ROWS + 1, column, value, formats.get(name))


def write_cell(
    sheet: xlsxwriter.worksheet.Worksheet, row: int, column: int, value: object, form: object
) -> None:
    """XlsxWriter would take some text for a formula, a link or its own markup."""
    if not isinstance(value, str):
        sheet.write(row, column, value, form)
    elif value.startswith("<r>") and value.endswith("</r>"):
        sheet.write_rich_string(row, column, value[:1], value[1:2], value[2:], *filter(None, [form]))
    else:
        sheet.write_string(row, column, value, form)


def make_table(
    sheet: xlsxwriter.worksheet.Worksheet, headings: list[str], first_rows: Rows, count: int
) -> None:
    """Readies a sheet for a header and so many rows, with columns as wide as the first rows need."""
    for column, heading in enumerate(headings):
        texts = (len(row[column]) for row in first_rows if isinstance(row[column], str))
        width = 4 + max(12, len(heading) + 1, 1.15 * max(texts, default=0))
        sheet.set_column(column, column, min(_WIDEST, width))
    sheet.freeze_panes(1, 1)
    sheet.repeat_rows(0)
    sheet.autofilter(0, 0, count, len(headings) - 1)
    # Excel would offer to turn each ESI ID into a number, and lose its last digits.
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})


def _columns(rows: DuckDBPyRelation, *types: str) -> list[str]:
    return [name for name, kind in zip(rows.columns, rows.types, strict=True) if str(kind).startswith(types)]
