"""Names the columns of a file that its input table does not have, and what each may have been meant as."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher
from pathlib import PurePath

from ercot_das.readers.kit.paths import partitions
from ercot_das.readers.kit.records import Source
from ercot_das.readers.kit.remarks import Remarks
from ercot_das.readers.kit.sheets import Sheet, plain_name

# What other systems call our columns, as patterns of plain names.
_ALSO_CALLED = {
    "start_date": "start|begin|from|effective|movein",
    "stop_date": "stop|^end|end(date|day|time|dt)?$|^to(date)?$|thru|through|until"
    "|term(inat|date)|expir|moveout|(valid|effective|active)to",
    "generation_kwh": "gen|export|surplus|solar|outflow|kwhreceived|receivedkwh",
    "received_at": "receiv|receipt|revis|updated|modified",
    "is_deleted": "delet|cancel|void",
    "version_id": "^version",
    "esi_id": "^esi|premise",
    "kwh": "usage|consumption",
}
_ALIKE = 0.8
_MOST_NAMED = 5


def meant_as(name: str, absent: Iterable[str]) -> str | None:
    plain = plain_name(name)
    for column in absent:
        is_alike = SequenceMatcher(None, plain, plain_name(column)).ratio() >= _ALIKE
        if is_alike or re.search(_ALSO_CALLED.get(column, "$^."), plain):
            return column
    return None


def in_folders_above(sheet: Sheet, absent: Iterable[str]) -> list[str]:
    """Says so if a folder would have given one of these columns, had the user named the one above it."""
    above = set(map(plain_name, partitions(PurePath(sheet.file.label).parts[:-1])))
    return [
        f"{column} is in a folder's name, which counts only below the path that you name. Name the folder above"
        for column in absent
        if plain_name(column) in above
    ]


def remark_on(source: Source, used: set[int | None], absent: list[str]) -> None:
    """`used` has the places of the columns that were read, and `absent` the table's columns that the file lacks."""
    others, said = [], Remarks(notes=in_folders_above(source.sheet, absent))
    folders = [name for name in source.sheet.file.partitions if not source.header.has(name)]
    for place, cell in enumerate([*source.header.headings, *folders]):
        name = cell.strip()[:60]
        if place in used or not name:
            continue
        if column := meant_as(name, absent):
            said.warnings.append(
                f"its column {name} is ignored, and may mean {column}. "
                "If so, withdraw the file, rename the column and load it again"
            )
        else:
            others.append(name)
    if others[_MOST_NAMED:]:
        others[_MOST_NAMED:] = [f"and {len(others) - _MOST_NAMED:,} more"]
    if others:
        said.notes.append(f"columns ignored, as the table has no such column: {', '.join(others)}")
    for member in source.members:
        member.remarks.notes += said.notes
        member.remarks.warnings += said.warnings
