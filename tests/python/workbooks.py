"""Reads the workbooks that `export` writes."""

from python_calamine import CalamineWorkbook


def sheet(file, name, *headings):
    top, *rows = CalamineWorkbook.from_path(file).get_sheet_by_name(name).to_python()
    return [tuple(row[top.index(heading)] for heading in headings) for row in rows]


def summary(file):
    """By the first cell of each row."""
    rows = CalamineWorkbook.from_path(file).get_sheet_by_name("Summary").to_python()
    return {row[0]: row[1:4] for row in rows}
