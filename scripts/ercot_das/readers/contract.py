"""The input tables in their own layout, known by the file's name."""

from collections.abc import Iterator
from functools import partial

from ercot_das.readers import contract_long, ignored_columns
from ercot_das.readers.kit import limits
from ercot_das.readers.kit.records import Layout, Records, Source
from ercot_das.readers.kit.sheets import Header, Sheet, plain_name
from ercot_das.readers.kit.shortcuts import quickest
from ercot_das.readers.prices.ranking import OFFERS, ranked_days
from ercot_das.workspace.tables import Table, given_columns, input_tables

INTERVAL_PREFIX = "int|interval|intv"


def table_for(sheet: Sheet, chosen: str | None) -> Table | None:
    """The chosen table, or the one with the longest name that the sheet's or the file's starts with."""
    tables = input_tables()
    if chosen:
        return tables[chosen]
    for name in (sheet.title or "", sheet.file.name):
        plain = plain_name(name)
        if found := [table for table in tables if plain.startswith(plain_name(table))]:
            return tables[max(found, key=len)]
    return None


def layout(table: Table) -> Layout:
    def recognise(sheet: Sheet) -> Header | None:
        return sheet.header(optional=_columns(table), where=lambda header: not _missing(table, header))

    def can_bundle(header: Header) -> bool:
        return not table.wide or bool(header.numbered(INTERVAL_PREFIX))

    name, read = f"{table.name} table", partial(_read, table)
    conclude = ranked_days if table.name in OFFERS else None
    return Layout(
        name, recognise, read, conclude=conclude, unit=table.unit, is_own=True, can_bundle=can_bundle
    )


def is_near(sheet: Sheet, table: Table) -> bool:
    """Whether a row has half of the table's key as headings, or more, as a sheet of notes does not."""
    rows = [row for row in sheet.top_rows[:5] if len(row.cells) > 2]
    return any(2 * sum(map(row.has, table.key)) >= len(table.key) for row in rows)


def complaint(sheet: Sheet, table: Table) -> str:
    """What the row that is most like the table's header lacks."""
    closest = min(sheet.headers(_columns(table)), key=lambda header: len(_missing(table, header)))
    missing, known = _missing(table, closest), [plain_name(column.name) for column in given_columns(table)]
    said = f"is not a table of {table.name}: its header has no {', '.join(missing)}"
    for cell in closest.cells:
        if plain_name(cell) not in known and (column := ignored_columns.meant_as(cell, missing)):
            said += f". Its column {cell.strip()[:60]} may mean {column}"
    if sheet.is_longer_than_top and not closest.has("|".join(_columns(table))):
        said += f". It must be within the limit of {limits.HEADER_LINES} lines above a header"
    for column in ignored_columns.in_folders_above(sheet.file, missing):
        said += f". {column} {ignored_columns.NOT_BELOW}: load the folder above"
    return said


def _columns(table: Table) -> list[str]:
    """All that it may have, but for numbered intervals."""
    return [column.heading for column in given_columns(table)] + (
        contract_long.names(table) if table.wide else []
    )


def _missing(table: Table, header: Header) -> list[str]:
    required = [c.name for c in given_columns(table) if not c.optional and c.default is None]
    # A file of deleted rows needs only the key.
    deletes = header.has("is_deleted")
    missing = [name for name in required if not header.has(name) and (name in table.key or not deletes)]
    if not table.wide or header.numbered(INTERVAL_PREFIX):
        return missing
    if contract_long.is_timed(header) and (contract_long.fits(table, header) or not deletes):
        return [name for name in missing if name != "operating_day"] + contract_long.lacks(table, header)
    return missing if deletes else [*missing, contract_long.wanted(table)]


def _read(table: Table, source: Source) -> Iterator[Records]:
    header = source.header
    present = {column.name: column.heading for column in given_columns(table) if header.has(column.heading)}
    intervals = list(header.numbered(INTERVAL_PREFIX).values()) if table.wide else []
    is_long = table.wide and not intervals and contract_long.fits(table, header)
    # What the loader works out itself is in the files that it stores, and is no slip.
    used = [*present.values(), *(column.name for column in table.columns if column.derived)]
    if is_long:
        used += contract_long.columns(table, header)
    absent = [c.name for c in given_columns(table) if c.name not in present and c.name != "operating_day"]
    ignored_columns.remark_on(source, {*map(header.index, used), *intervals}, absent)
    if is_long:
        yield contract_long.read(table, present, source)
        return
    read = partial(_records, table, present)
    yield quickest(source, table.name, INTERVAL_PREFIX, read) if table.wide else read(source)


def _records(table: Table, present: dict[str, str], source: Source) -> Records:
    select = ", ".join(f"{source.cell(heading)} as {name}" for name, heading in present.items())
    rest = source.wide(INTERVAL_PREFIX) if table.wide else "source_line, fault, content"
    return Records(table.name, f"select {select}, {rest} from {source.rows}", source.names(**present))
