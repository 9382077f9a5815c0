"""What the tables of ERCOT's extracts share: recognition without a header row, times and surrogate keys."""

import re
from collections.abc import Callable, Iterator

from ercot_das.loading.intervals import day_text
from ercot_das.loading.records import Layout, Reading, Records, Turn
from ercot_das.loading.sheets import Header, Sheet
from ercot_das.readers.extract_columns import COLUMNS

DELETED_AT = "D_TIMESTAMP|DELETE_TIMESTAMP|DELETETIME"
_UNUSED = "CMZONE|MRE|PGC|PROFILECLASS|REP|STATION|(EXTRACT.?TABLE.?|ESIID.?EXTRACT.?)?COUNTS"
_MONTH = "JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC"


def _shape(row: Header) -> str:
    """A letter a cell: `n` a short whole number, `i` an ESI ID, `d` a date, `e` empty, `t` other text."""
    kinds = {"e": "", "n": r"\d{1,10}", "i": r"'?\d\w{10,}", "d": r"\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}([ T].*)?"}
    return "".join(
        next((kind for kind, pattern in kinds.items() if re.fullmatch(pattern, cell.strip())), "t")
        for cell in row.cells
    )


def layout(
    table: str,
    required: str,
    shape: str,
    read: Callable[[Reading], Iterator[Records]],
    turn: Turn,
    *,
    only_by_name: bool = False,
) -> Layout:
    """A table that is known by the `required` names in its header, or else by the `shape` of its rows.

    The file's name settles it where the shape cannot: when two tables share one, or there are no rows.
    """

    def recognise(sheet: Sheet) -> Header | None:
        if header := sheet.header(*required.split()):
            return header
        is_named = re.search(rf"(?<![A-Z]){table}(?![A-Z]|.DELETE)", sheet.file.name.upper())
        if is_named and not sheet.top_rows:
            return Header(0, COLUMNS[table])
        # Every table has three columns or more. What stands above the first such row is a title.
        rows = [row for row in sheet.data_rows() if len(row.cells) >= 3 or row.names[0].isdigit()]
        candidates = rows if is_named else [] if only_by_name else [r for r in rows if r.line == rows[0].line]
        found = next((row for row in candidates if re.fullmatch(f"{shape}e?", _shape(row))), None)
        return found and Header(rows[0].line - 1, COLUMNS[table], found.delimiter)

    return Layout(f"ERCOT extract {table}", recognise, read, turn, is_worth_retrying=True)


def _recognise_unused(sheet: Sheet) -> Header | None:
    name = rf"[\d_-]*({_UNUSED})([\d_-]|{_MONTH})*\.CSV"
    return Header(0, ()) if re.fullmatch(name, sheet.file.name.upper()) else None


def _read_unused(reading: Reading) -> Iterator[Records]:
    reading.notes.append("left out: settlement does not use this table of ERCOT's extract")
    yield from ()


UNUSED_TABLES = Layout("ERCOT extract, unused table", _recognise_unused, _read_unused)


class Times:
    """SQL for the time columns of one file. What cannot be read is passed on for the checks to refuse."""

    def __init__(self, reading: Reading, *names: str) -> None:
        self.text = reading.text
        self.dates = reading.dates(*map(reading.text, names))

    def clock(self, name: str) -> str:
        return f"({self.dates.wall_clock(self.text(name))})"

    def stamp(self, name: str) -> str:
        return day_text(self.clock(name), self.text(name))

    def stop(self, name: str) -> str:
        """A stop time in a day's last minute covers that day."""
        clock = self.clock(name)
        covered = f"if({clock}::time >= time '23:59', least({clock}::date, date '9999-12-30') + 1, {clock})"
        return day_text(covered, self.text(name))

    def deletion(self, source: str) -> str:
        """A select list for a `_DELETE` row, which takes effect after the row that it names."""
        after = f"{self.clock(source)} + interval 1 microsecond"
        cause = f"'{source.split('|')[0]}, the timestamp of the deleted row, is missing or is not a time'"
        return f"""true as is_deleted, greatest({self.clock(DELETED_AT)}, {after}) as received_at,
            source_line, content, coalesce(fault, if({after} is null, {cause}, null)) as fault"""


def with_esi_id(reading: Reading, query: str) -> str:
    """Add `esi_id` to rows that have `uid`."""
    known = f"(select uid, esi_id from {reading.current('extract_esi_ids', 'uid')})"
    cause = "concat('UIDESIID ', uid, ' is in no ESIID table. Load that, then this file again')"
    return f"""select * replace (coalesce(fault, if(esi_id is null, {cause}, null)) as fault)
        from ({query}) left join {known} using (uid)"""


def settlement_point_names(reading: Reading) -> str:
    """A relation of `settlement_point_uid` and `point_name`."""
    mapped = reading.current("ercot_settlement_points", "uid")
    return f"(select uid as settlement_point_uid, settlement_point as point_name from {mapped})"
