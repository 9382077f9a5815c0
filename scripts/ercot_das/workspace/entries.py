"""What a load did with each file: shown to the user, and kept in the ledger."""

from dataclasses import dataclass, field
from datetime import datetime

REFUSED_ROWS, ORIGINALS = "refused_rows", "originals"
# The layout of a file that was left out whole.
UNUSED_TABLE = "ERCOT extract, unused table"
EXAMPLES_OF_A_CAUSE = 3


@dataclass(frozen=True)
class Refusal:
    path: str
    source_line: int
    column_name: str | None
    cause: str

    def __str__(self) -> str:
        column = f", column {self.column_name}" if self.column_name else ""
        return f"{self.path}, line {self.source_line}{column}: {self.cause}"


@dataclass(frozen=True)
class Cause:
    """The rows that were refused for one reason, whatever their values were."""

    pattern: str
    count: int
    examples: list[Refusal]


@dataclass
class Entry:
    """One file and one table that it fed."""

    file_id: int
    path: str
    loaded_at: datetime
    default_received_at: datetime
    table_name: str | None = None
    layout: str | None = None
    sha256: str | None = None
    size_bytes: int | None = None
    first_received_at: datetime | None = None
    rows_loaded: int = 0
    rows_refused: int = 0
    rows_left_out: int = 0
    error: str | None = None
    # These six are for the user alone. A repeat brought nothing new, and is not recorded again.
    repeat_of: str | None = None
    first_refusals: list[Refusal] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    causes: list[Cause] = field(default_factory=list)
    # Whether the file had been withdrawn, and now counts again.
    is_restored: bool = False
    # How many rows gave a time of receipt of their own, in place of the one that the command was given.
    rows_with_own_receipt: int = 0
    # A file that is read again gets a new ID, and keeps this, the ID of its first reading.
    place: int = 0
    # `--table`, the hints and what its path said, as JSON. None if an earlier release loaded the file.
    options: str | None = None
    # Whether it holds only what an earlier load of the same content had refused or left out.
    is_retry: bool = False
    # These two are on a file's first entry, which is that of its own table.
    warnings: list[str] = field(default_factory=list)
    drew_on: list[str] = field(default_factory=list)

    @property
    def rows_read(self) -> int:
        return self.rows_loaded + self.rows_refused


@dataclass(frozen=True)
class Summary:
    entries: list[Entry]
    # The files of earlier loads that changed, as they drew on one that was restored or read in another way.
    reread: list[Entry] = field(default_factory=list)

    @property
    def rows_loaded(self) -> int:
        return sum(entry.rows_loaded for entry in self.entries)

    @property
    def rows_refused(self) -> int:
        return sum(entry.rows_refused for entry in self.entries)

    @property
    def problems(self) -> list[str]:
        """A line for each refused file, and for the first refused rows of each of the others."""
        files = [f"{entry.path}: {entry.error}" for entry in self.entries if entry.error]
        return files + [str(refusal) for entry in self.entries for refusal in entry.first_refusals]

    @property
    def warnings(self) -> list[str]:
        """A line for each thing that was loaded, and is probably wrong."""
        return [f"{entry.path}: {warning}" for entry in self.entries for warning in entry.warnings]

    @property
    def causes(self) -> list[Cause]:
        """The refusals of all files, counted by cause. The commonest comes first."""
        merged: dict[str, Cause] = {}
        for cause in (cause for entry in self.entries for cause in entry.causes):
            known = merged.get(cause.pattern, Cause(cause.pattern, 0, []))
            examples = [*known.examples, *cause.examples][:EXAMPLES_OF_A_CAUSE]
            merged[cause.pattern] = Cause(cause.pattern, known.count + cause.count, examples)
        return sorted(merged.values(), key=lambda cause: -cause.count)

    @property
    def ok(self) -> bool:
        return not self.problems
