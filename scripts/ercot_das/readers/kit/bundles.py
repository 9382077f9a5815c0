"""Small files of one layout are read as a bundle, since a query costs far more than a small file's rows do.

A bundle's lines are numbered so that each tells its file. It must give what its files would give one by one.
"""

from dataclasses import dataclass, field

from ercot_das.readers.kit.remarks import Remarks
from ercot_das.readers.kit.sheets import Sheet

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
