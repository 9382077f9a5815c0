"""Sizes past which a file is refused. A day of the whole market is about 10 GiB as .lse files."""

MIB = 2**20
GIB = 2**30

FILE_BYTES = 128 * GIB
UNPACKED_BYTES = 128 * GIB
# A workbook cannot be streamed: each sheet is held in memory.
UNPACKED_WORKBOOK_BYTES = 1 * GIB
# Meter data packs about 10 to 1. The ratio is only held against what unpacks to more than the allowance.
PACKING_RATIO = 500
PACKING_ALLOWANCE_BYTES = 64 * MIB
ARCHIVE_MEMBERS = 100_000
ARCHIVE_DEPTH = 3
LINE_CHARACTERS = 1_000_000
# Python's csv module reads no longer cell.
CELL_CHARACTERS = 131_072
# A day of five-minute intervals has 300, and may have a status beside each.
COLUMNS = 1_000
# From A1 to a sheet's last row and column, however empty they are.
SHEET_CELLS = 40_000_000
# Title rows and blank rows above the header.
HEADER_LINES = 50
# In one cut of an .lse file.
CUT_DAYS = 400


def size_text(size: int) -> str:
    return f"{size / GIB:,.0f} GiB" if size >= GIB else f"{size:,} bytes"
