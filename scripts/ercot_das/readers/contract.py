"""The input tables in their own layout, known by the file's name."""

from collections.abc import Iterator
from functools import partial

from ercot_das.readers import contract_long
from ercot_das.readers.kit.records import Layout, Records, Source
from ercot_das.readers.kit.sheets import Header, Sheet, plain_name
from ercot_das.workspace.tables import Table, given_columns, input_tables

INTERVAL_PREFIX = "int|interval|intv"


def table_for(sheet: Sheet, chosen: str | None) -> Table | None:
    """The chosen table, or the one with the longest name that the sheet's or the file's starts with."""
    tables = input_tables()
    if chosen:
        return tables[chosen]
    for name in (sheet.title or "", sheet.file.name):
        if found := [table for table in tables if plain_name(name).startswith(plain_name(table))]:
            return tables[max(found, key=len)]
    return None


def layout(table: Table) -> Layout:
    def recognise(sheet: Sheet) -> Header | None:
        return sheet.header(where=lambda header: not _missing(table, header))

    return Layout(f"{table.name} table", recognise, partial(_read, table))


def complaint(sheet: Sheet, table: Table) -> str:
    """What the row that is most like the table's header lacks."""
    closest = min(sheet.top_rows, key=lambda header: len(_missing(table, header)))
    return f"is not a {table.name} table: its header has no {', '.join(_missing(table, closest))}"


def _missing(table: Table, header: Header) -> list[str]:
    required = [c.name for c in given_columns(table) if not c.optional and c.default is None]
    # A file of deleted rows needs only the key.
    deletes = header.has("is_deleted")
    missing = [name for name in required if not header.has(name) and (name in table.key or not deletes)]
    if not table.wide or header.numbered(INTERVAL_PREFIX):
        return missing
    if contract_long.fits(table, header):
        return [name for name in missing if name != "operating_day"]
    return missing if deletes else [*missing, contract_long.wanted(table)]


def _read(table: Table, source: Source) -> Iterator[Records]:
    header = source.header
    if table.wide and not header.numbered(INTERVAL_PREFIX) and contract_long.fits(table, header):
        yield contract_long.read(table, source)
        return
    present = {column.name: column.name for column in given_columns(table) if header.has(column.name)}
    select = ", ".join(f"{source.cell(name)} as {name}" for name in present)
    rest = source.wide(INTERVAL_PREFIX) if table.wide else "source_line, fault, content"
    yield Records(table.name, f"select {select}, {rest} from {source.rows}", source.names(**present))
