"""Saves each sheet of a workbook as CSV, as it shows, so that one tidying layer serves both."""

import csv
import io
import zipfile
import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from pathlib import Path
from xml.etree.ElementTree import ParseError

import xlrd
from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from ercot_das.readers.kit import limits
from ercot_das.readers.kit.cells import Shown, is_percent_format, percent_text
from ercot_das.readers.kit.files import FileRefused, scratch_file
from ercot_das.readers.kit.remarks import Remarks

# A spreadsheet keeps 15 digits. A longer number stays in scientific notation, which no identifier passes.
_EXACT_BELOW = 1e15
_LAST_SECOND = datetime.max.replace(microsecond=0)
_DAMAGE = CalamineError, zipfile.BadZipFile, zlib.error, ParseError, xlrd.XLRDError, xlrd.compdoc.CompDocError


@dataclass(frozen=True)
class SavedSheet:
    title: str
    # A line's number in this file is its row's in the sheet.
    path: Path
    is_hidden: bool


def save_sheets(path: Path, scratch: Path, remarks: Remarks) -> list[SavedSheet]:
    try:
        is_xls = not zipfile.is_zipfile(path)
        readable = path if is_xls else _as_shown(path, scratch, remarks)
        with readable.open("rb") as stream, CalamineWorkbook.from_filelike(stream) as workbook:
            xls = xlrd.open_workbook(path, io.StringIO(), formatting_info=True) if is_xls else None
            saved = []
            for sheet in workbook.sheets_metadata:
                if sheet.typ == SheetTypeEnum.WorkSheet:
                    rows = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                    written = _write(_with_formats(rows, xls, sheet.name) if xls else rows, scratch)
                    saved.append(SavedSheet(sheet.name, written, sheet.visible != SheetVisibleEnum.Visible))
            return saved
    except _DAMAGE as error:
        raise FileRefused(f"the workbook is damaged or locked ({error})") from None


def _as_shown(path: Path, scratch: Path, remarks: Remarks) -> Path:
    with zipfile.ZipFile(path) as archive:
        size = sum(part.file_size for part in archive.infolist())
        is_xlsb = "xl/workbook.bin" in archive.namelist()
    if size > limits.UNPACKED_WORKBOOK_BYTES:
        limit = limits.size_text(limits.UNPACKED_WORKBOOK_BYTES)
        raise FileRefused(f"the workbook unpacks to more than the limit of {limit}. Save it as CSV")
    if is_xlsb:
        remarks.warnings.append(
            "in an xlsb workbook, an error cell is read as empty and 2.5% as 0.025. If it has either, save it as xlsx"
        )
    shown = Shown(path, scratch)
    if shown.hides_cells:
        remarks.notes.append("its hidden rows and columns were read like the others")
    return shown.path


def _with_formats(rows: Sequence[Sequence[object]], xls: xlrd.Book, title: str) -> list[list[object]]:
    """The rows of an xls sheet, with the errors and percents that xlrd finds in it."""
    sheet, shown = xls.sheet_by_name(title), [list(row) for row in rows]
    formats = {key for key, form in xls.format_map.items() if is_percent_format(form.format_str or "")}
    percents = {style.xf_index for style in xls.xf_list if style.format_key in formats}
    for number, row in enumerate(shown[: sheet.nrows]):
        for place, cell in enumerate(sheet.row(number)[: len(row)]):
            if cell.ctype == xlrd.XL_CELL_ERROR:
                row[place] = xlrd.error_text_from_code.get(cell.value, "#N/A")
            elif cell.ctype == xlrd.XL_CELL_NUMBER and cell.xf_index in percents:
                row[place] = percent_text(cell.value)
    return shown


def _write(rows: Iterable[Sequence[object]], scratch: Path) -> Path:
    path = scratch_file(scratch)
    with path.open("w", encoding="utf-8", newline="") as text:
        csv.writer(text).writerows(map(_cell_text, row) for row in rows)
    return path


def _cell_text(cell: object) -> str:
    if isinstance(cell, float | int) and not isinstance(cell, bool):
        return f"{cell:.15g}" if abs(cell) < _EXACT_BELOW else f"{cell:.14E}"
    if isinstance(cell, datetime):
        return str(_to_the_second(cell))
    if isinstance(cell, time):
        return str(_to_the_second(datetime.combine(date.min, cell)).time())
    if isinstance(cell, timedelta):
        return "{}:{:02}".format(*divmod(round(cell.total_seconds() / 60), 60))
    return str(cell).replace("\r", " ").replace("\n", " ")


def _to_the_second(moment: datetime) -> datetime:
    """Serial times drift by milliseconds: 00:59:59.997 means 01:00."""
    return (min(moment, _LAST_SECOND) + timedelta(seconds=0.5)).replace(microsecond=0)
