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
# Title rows and blank rows above the header.
HEADER_LINES = 50


def size_text(size: int) -> str:
    return f"{size / GIB:,.0f} GiB" if size >= GIB else f"{size:,} bytes"
