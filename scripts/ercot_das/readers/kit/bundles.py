"""Small files of one layout are read as a bundle, since a query costs far more than a small file's rows do.

A bundle's lines are numbered so that each tells its file. It must give what its files would give one by one.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from ercot_das.readers.kit.remarks import Remarks
from ercot_das.readers.kit.sheets import Sheet
from ercot_das.sql import literal

LINES_IN_A_FILE = 10**10
# SQL for the number of a row's member.
MEMBER = f"(source_line // {LINES_IN_A_FILE})"


@dataclass(frozen=True)
class Member:
    """A file that is read alone is the only member of its bundle."""

    # Its file's ID, less that of the first member.
    number: int
    sheet: Sheet
    remarks: Remarks = field(default_factory=Remarks)

    @property
    def first_line(self) -> int:
        return self.number * LINES_IN_A_FILE + 1


def by_member(members: Iterable[Member], value_of: Callable[[Sheet], object]) -> str:
    """SQL for a text that each file has by its path, or its sheet's name."""
    values = {member.number: value_of(member.sheet) for member in members}
    # A list is indexed, where a map of thousands of files would be searched for each row.
    texts = [literal(values[number]) if values.get(number) else "null" for number in range(max(values) + 1)]
    return f"([{', '.join(texts)}])[{MEMBER} + 1]" if any(values.values()) else "null::varchar"
