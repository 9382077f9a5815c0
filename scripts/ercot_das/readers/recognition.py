"""Decides which layout each sheet of a file has."""

import re
from dataclasses import replace

from ercot_das.readers import contract
from ercot_das.readers.extracts.names import table_of
from ercot_das.readers.kit import limits
from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.records import Match
from ercot_das.readers.kit.remarks import Remarks
from ercot_das.readers.kit.sheets import Columns, Sheet
from ercot_das.readers.registry import LAYOUTS


class Recogniser:
    """Recognising a sheet takes longer than reading a small one, so one that starts as another did is taken as that."""

    def __init__(self) -> None:
        self._by_start: dict[object, Match] = {}

    def __call__(self, sheets: list[Sheet], table: str | None, remarks: Remarks) -> list[Match]:
        if len(sheets) != 1 or sheets[0].title:
            return recognise(sheets, table, remarks)
        [sheet] = sheets
        named = contract.table_for(sheet, table)
        start = (
            table,
            named and named.name,
            table_of(sheet),
            tuple(sheet.file.partitions),
            sheet.parquet_columns or sheet.start.partition("\n")[0],
        )
        if known := self._by_start.get(start):
            return [replace(known, sheet=sheet)]
        [match] = recognise(sheets, table, remarks)
        if match.header.cells and match.header.line <= 1 and match.layout.can_bundle(match.header):
            self._by_start[start] = match
        return [match]


def recognise(sheets: list[Sheet], table: str | None, remarks: Remarks) -> list[Match]:
    """The sheets that have a layout, and show. The remarks name a workbook's others."""
    found = [(sheet, _match(sheet, table)) for sheet in sheets]
    matches = [match for sheet, match in found if match and not sheet.is_hidden]
    hidden = ", ".join(str(sheet.title) for sheet, match in found if match and sheet.is_hidden)
    others = [sheet for sheet, match in found if not match and sheet.top_rows]
    if hidden and not matches:
        raise FileRefused(f"its data is only in hidden sheets, which are not read: {hidden}")
    if not matches:
        raise FileRefused(_complaint(others, table) if others else "is empty")
    if hidden:
        remarks.warnings.append(f"hidden sheets were left out: {hidden}. To load one, unhide it")
    unknown = []
    for sheet in others:
        named = contract.table_for(sheet, table)
        if named and contract.is_near(sheet, named):
            why = contract.complaint(sheet, named)
            remarks.warnings.append(f"its sheet {sheet.title} is left out, as it {why}")
        else:
            unknown.append(str(sheet.title))
    if unknown:
        remarks.notes.append(f"sheets left out, as they have no known layout: {', '.join(unknown)}")
    return matches


def _match(sheet: Sheet, table: str | None) -> Match | None:
    named = contract.table_for(sheet, table)
    own = [contract.layout(named)] if named else []
    for layout in [*own, *LAYOUTS] if table else [*LAYOUTS, *own]:
        if header := layout.recognise(sheet):
            return Match(sheet, layout, header)
    return None


def _complaint(sheets: list[Sheet], table: str | None) -> str:
    for sheet in sheets:
        if any(len(row.cells) > limits.COLUMNS for row in sheet.top_rows):
            return f"has more columns than the limit of {limits.COLUMNS:,}"
        if any(re.fullmatch(r"-+( +-+)+ *", row.cells[0]) for row in sheet.top_rows):
            return (
                "has its columns lined up with spaces. Export it with a delimiter, as `sqlcmd -s , -W` does"
            )
        named = contract.table_for(sheet, table)
        said = [contract.complaint(sheet, named) if named else None, _nearest_layout(sheet)]
        if any(said):
            return ". It ".join(filter(None, said))
    top = f" within the limit of {limits.HEADER_LINES} lines above a header"
    within = top if sheets[0].is_longer_than_top else ""
    return (
        f"is not recognised: it has none of the known layouts{within}, and its name does not start with "
        "that of an input table. Rename it, or give --table"
    )


def _nearest_layout(sheet: Sheet) -> str | None:
    """What a header lacks that has most of the columns of one of the market's layouts."""
    near = []
    for layout in LAYOUTS:
        if isinstance(columns := layout.needs or layout.recognise, Columns) and (
            lacked := columns.lacked_by(sheet)
        ):
            near.append((len(lacked) / len(columns.required), layout.name, lacked))
    share, name, lacked = min(near, key=lambda found: found[0])
    return f"is not recognised as {name}: its header has no {', '.join(lacked)}" if share < 0.5 else None
