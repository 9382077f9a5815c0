"""A delivery's counts file, which lists its files and their rows. A line that is not met is refused."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from pathlib import PurePath

from ercot_das.readers.extracts.names import COUNTS, delivery_named, table_named, table_of
from ercot_das.readers.kit import limits
from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.records import Layout, Match, Records, Retry, Source, Turn
from ercot_das.readers.kit.sheets import DELIMITERS, Header, Sheet, split_cells
from ercot_das.readers.kit.spool import Spool
from ercot_das.workspace.entries import UNUSED_TABLE

_BLANK = "".join(DELIMITERS) + ' "'
_COUNT = re.compile(r"([0-9]{1,15}|[0-9]{1,3}(,[0-9]{3}){1,4})(\.0*)?")


def read(source: Source) -> Iterator[Records]:
    """The order of the two columns is not confirmed, so the count is whichever is a number."""
    with Spool(source.scratch, ("file_name", "row_count", "fault", "content")) as spool:
        for number, line in enumerate(source.sheet.text.lines(), 1):
            delimiter = next((mark for mark in DELIMITERS if mark in line), " ")
            written = split_cells(line[: limits.CELL_CHARACTERS], delimiter)
            cells = [cell.strip() for cell in written if cell.strip()]
            counts = [found[1].replace(",", "") for cell in cells if (found := _COUNT.fullmatch(cell))]
            names = [cell for cell in cells if table_named(cell) or cell.lower().endswith(".csv")]
            if len(counts) == len(names) == 1:
                spool.add(number, [names[0], counts[0], _shortfall(source, names[0], int(counts[0])), line])
            # What stands above the first file is a header or a title.
            elif cells and (spool.count or counts or names):
                spool.add(number, [None, None, "is not the name of a file with its count of rows", line])
    if not spool.count:
        raise FileRefused("is named as a counts file, and lists no file with its count of rows")
    yield Records("extract_counts", f"from {spool.sql}")


def _shortfall(source: Source, name: str, promised: int) -> str | None:
    if table_named(name) == COUNTS:
        return None
    expected = f"should have {promised:,} row{'' if promised == 1 else 's'}"
    if files := _delivered(source, name):
        # A file that was refused whole has been named already, and an unused table may have a header row.
        if not all(files):
            return None
        rows = sum(map(_row_count, chain.from_iterable(files)))
        is_met = rows == promised or (files[0][0].layout.name == UNUSED_TABLE and rows > promised)
    elif earlier := [e for e in source.delivery.ledger if _is_called(e.path, name) and not e.error]:
        rows = max(entry.rows_read + entry.rows_left_out for entry in earlier)
        is_met = rows >= promised or earlier[0].layout == UNUSED_TABLE
    else:
        return f"the delivery is short: {name} is missing, and {expected}" if promised else None
    verdict = "is short" if rows < promised else "is not as counted"
    return None if is_met else f"the delivery {verdict}: {name} {expected}, and has {rows:,}"


def _delivered(source: Source, name: str) -> list[Sequence[Match]]:
    """This command's files that a line means. It may name a file, or only a table."""
    files, folder = source.delivery.files, PurePath(source.sheet.file.label).parent
    beside = [file for file in files if PurePath(file.label).parent == folder]
    of_table = [file for file in beside if table_named(file.name) == name.upper().removesuffix(".CSV")]
    # A folder may hold several days' deliveries.
    if delivery := delivery_named(source.sheet.file.name):
        of_table = [file for file in of_table if delivery_named(file.name) == delivery]
    found = [file for file in beside if _is_called(file.name, name)] or of_table
    found = found or [file for file in files if _is_called(file.name, name)][:1]
    return [files[file] for file in found]


def _is_called(path: str, name: str) -> bool:
    stems = (PurePath(text.upper()).name.removesuffix(".GZ").removesuffix(".CSV") for text in (path, name))
    return next(stems) == next(stems)


def _row_count(match: Match) -> int:
    return sum(bool(line.strip(_BLANK)) for line in islice(match.sheet.text.lines(), match.header.line, None))


def recognise(sheet: Sheet) -> Header | None:
    return Header(0, ()) if table_of(sheet) == COUNTS else None


# Two deliveries may have the same counts, and each is checked.
LAYOUT = Layout("ERCOT extract counts", recognise, read, Turn.COUNTS, Retry.REFUSED, told_by_path=str)
