"""Names the columns of a file that its input table does not have, and what each may have been meant as."""

import re
from collections.abc import Iterable
from difflib import SequenceMatcher
from pathlib import PurePath

from ercot_das.readers.kit.files import File
from ercot_das.readers.kit.paths import partitions
from ercot_das.readers.kit.records import Source
from ercot_das.readers.kit.remarks import Remarks
from ercot_das.readers.kit.sheets import plain_name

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
NOT_BELOW = "is in a folder's name, but not below the path that you named"
_ALIKE = 0.8
_MOST_NAMED = 5


def meant_as(name: str, absent: Iterable[str]) -> str | None:
    plain = plain_name(name)
    for column in absent:
        is_alike = SequenceMatcher(None, plain, plain_name(column)).ratio() >= _ALIKE
        if is_alike or re.search(_ALSO_CALLED.get(column, "$^."), plain):
            return column
    return None


def in_folders_above(file: File, absent: Iterable[str]) -> dict[str, str]:
    """Those of these columns that the file's folders would have given, had the user named one above them."""
    above = {plain_name(name): value for name, value in partitions(PurePath(file.label).parts[:-1]).items()}
    return {column: above[plain_name(column)] for column in absent if plain_name(column) in above}


def remark_on(source: Source, used: set[int | None], absent: list[str]) -> None:
    """`used` has the places of the columns that were read, and `absent` the table's columns that the file lacks."""
    others, said = [], Remarks()
    for lost in in_folders_above(source.sheet.file, absent):
        # A shell's `table/*` names each partition, so that none of them is below a path.
        values = {in_folders_above(file, [lost]).get(lost) for file in source.delivery.files}
        said.add(
            f"it was read without {lost}, which {NOT_BELOW}. "
            "If that is wrong, withdraw the file and load the folder above",
            is_doubtful=len(values - {None}) > 1,
        )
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
