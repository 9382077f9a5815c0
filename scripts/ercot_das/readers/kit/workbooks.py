"""Saves each sheet of a workbook as CSV, so that one tidying layer serves both."""

import csv
import zipfile
from datetime import datetime, timedelta
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

from ercot_das.readers.kit import limits
from ercot_das.readers.kit.files import FileRefused, scratch_file

# A spreadsheet keeps 15 digits. A longer number stays in scientific notation, which no identifier passes.
_EXACT_BELOW = 1e15


def save_sheets(path: Path, scratch: Path) -> dict[str, Path]:
    """Each sheet's name and its CSV file, in which a line's number is the row's."""
    if _unpacked_size(path) > limits.UNPACKED_WORKBOOK_BYTES:
        limit = limits.size_text(limits.UNPACKED_WORKBOOK_BYTES)
        raise FileRefused(f"the workbook unpacks to more than the limit of {limit}. Save it as CSV")
    saved = {}
    try:
        with path.open("rb") as stream, CalamineWorkbook.from_filelike(stream) as workbook:
            for sheet in workbook.sheets_metadata:
                if sheet.typ != SheetTypeEnum.WorkSheet:
                    continue
                rows = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                saved[sheet.name] = scratch_file(scratch)
                with saved[sheet.name].open("w", encoding="utf-8", newline="") as text:
                    csv.writer(text).writerows(map(_cell_text, row) for row in rows)
    except CalamineError as error:
        raise FileRefused(f"the workbook is damaged or locked ({error})") from None
    return saved


def _unpacked_size(path: Path) -> int:
    if not zipfile.is_zipfile(path):
        return path.stat().st_size
    with zipfile.ZipFile(path) as archive:
        return sum(part.file_size for part in archive.infolist())


def _cell_text(cell: object) -> str:
    if isinstance(cell, float | int) and not isinstance(cell, bool):
        return f"{cell:.15g}" if abs(cell) < _EXACT_BELOW else f"{cell:.14E}"
    if isinstance(cell, datetime):
        # Serial times drift by milliseconds: 00:59:59.997 means 01:00.
        return str((cell + timedelta(seconds=0.5)).replace(microsecond=0))
    if isinstance(cell, timedelta):
        return "{}:{:02}".format(*divmod(round(cell.total_seconds() / 60), 60))
    return str(cell).replace("\r", " ").replace("\n", " ")
