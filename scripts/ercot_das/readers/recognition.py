"""Decides which layout each sheet of a file has."""

from ercot_das.readers import contract
from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.records import Match
from ercot_das.readers.kit.sheets import Sheet
from ercot_das.readers.registry import LAYOUTS


def recognise(sheets: list[Sheet], table: str | None) -> tuple[list[Match], list[str]]:
    """The sheets that have a layout, and the titles of a workbook's other sheets."""
    matches, others, complaints = [], [], []
    for sheet in sheets:
        named = contract.table_for(sheet, table)
        own = [contract.layout(named)] if named else []
        for layout in [*own, *LAYOUTS] if table else [*LAYOUTS, *own]:
            if header := layout.recognise(sheet):
                matches.append(Match(sheet, layout, header))
                break
        else:
            if sheet.top_rows:
                others.append(str(sheet.title))
                complaints += [contract.complaint(sheet, named)] if named else []
    if matches:
        return matches, others
    if not others:
        raise FileRefused("is empty")
    raise FileRefused(
        complaints[0]
        if complaints
        else "is not recognised: it has none of the known layouts, and its name does not start with "
        "that of an input table. Rename it, or give --table"
    )
