"""What a reader is given, and what it hands back."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import duckdb

from ercot_das.readers.kit import units
from ercot_das.readers.kit.bundles import LINES_IN_A_FILE, MEMBER, Member
from ercot_das.readers.kit.dates import Dates, DateSurvey, not_iso
from ercot_das.readers.kit.files import File
from ercot_das.readers.kit.numbers import NumberSurvey
from ercot_das.readers.kit.remarks import Remarks
from ercot_das.readers.kit.sheets import Columns, Header, Sheet
from ercot_das.readers.kit.text import OnProgress
from ercot_das.readers.kit.tidying import Sample, tidy_rows
from ercot_das.sql import literal
from ercot_das.workspace.entries import Entry
from ercot_das.workspace.tables import INTERVAL_COLUMNS

# What a reader passes on from the tidy rows.
ORIGIN = "source_line, fault, surplus, content"


@dataclass(frozen=True)
class Records:
    """Rows for one input table, as a query. The loader types, checks and stores them.

    The query has `source_line` and any of the table's columns, as text or typed. A wide table's values
    are `int001`... or one list, `intervals`. It may also have:

    - `fault`, `fault_line`: why the reader refuses the row, and where, if not on `source_line`;
    - `left_out`: why the row is rightly not wanted, such as "not energy";
    - `surplus`: how many values it had beyond those given;
    - `stated_total`, `stated_count`: the sum and the count of its intervals, as the row itself gives them;
    - `factor`: what to multiply the intervals by;
    - `interval_lines`: the line that each interval came from;
    - `ordinal`: a unique number that rises in file order, where `source_line` is not one;
    - `content`: the row as it was read.
    """

    table: str
    sql: str
    # The file's own name for a column, or for `intervals`, for use in messages.
    names: Mapping[str, str] = field(default_factory=dict)
    # Given where `sql` takes one.
    shortcut: "Shortcut | None" = None
    # Whether they come from stored rows, so that neither their lines nor their times of receipt are the file's.
    is_worked_out: bool = False


@dataclass(frozen=True)
class Shortcut:
    """A large file's intervals are numbers as they are read, and its dates may be taken to be like a sample's."""

    # Some of the rows. If their dates are all alike, the others are taken to be, until one is not.
    sample: Sample | None
    # Given a query of the lines that were stored, one of the other rows as text, which a refusal quotes.
    rest: Callable[[str], str]
    # For when reading fails, as a cell is not what it was taken for.
    long_way: Callable[[], Records]


@dataclass(frozen=True)
class Delivery:
    """What a reader may know of other files: those of this command, and all that have been read so far."""

    files: Mapping[File, Sequence["Match"]]
    ledger: Sequence[Entry]
    first_file_id: int


@dataclass
class Source:
    """The sheet that a reader reads, or the first of a bundle, and what it may look up."""

    db: duckdb.DuckDBPyConnection
    match: "Match"
    scratch: Path
    on_progress: OnProgress
    # A relation of all that a table holds so far, from this command too.
    peek: Callable[[str], str]
    # The IDs of this file's earlier loads, then those of the members.
    file_ids: list[int]
    members: Sequence[Member]
    delivery: Delivery
    # The tables whose rows went into this file's. When a file is withdrawn, those that drew on it are read again.
    drew_on: set[str] = field(default_factory=set)
    # These three are for `shortcuts.py`, which has tidied the rows already.
    given_rows: str | None = None
    sample: Sample | None = None
    tidy_places: Collection[int] = ()

    @property
    def sheet(self) -> Sheet:
        return self.match.sheet

    @property
    def header(self) -> Header:
        return self.match.header

    @property
    def remarks(self) -> Remarks:
        """Of a file that is read alone."""
        self.members[0].remarks.must_be_alone = True
        return self.members[0].remarks

    @property
    def must_be_read_apart(self) -> bool:
        return len(self.members) > 1 and any(member.remarks.must_be_alone for member in self.members)

    @cached_property
    def rows(self) -> str:
        rows = self.given_rows or tidy_rows(self.members, self.header, self.scratch, self.on_progress).sql
        for place, name in enumerate(self.header.in_folders, len(self.header.cells)):
            value = self.by_member(partial(_partition, name))
            rows = f"(select *, {value} as c{place} from {rows})"
        fault = self.match.layout.unit and units.contradiction(self.header, self.match.layout.unit)
        return f"(select * replace (coalesce(fault, {fault}) as fault) from {rows})" if fault else rows

    @cached_property
    def date_survey(self) -> DateSurvey:
        return DateSurvey(self.db, self.members, self.sheet.file.hints.date_order, self.match.layout.is_own)

    @cached_property
    def number_survey(self) -> NumberSurvey:
        # Only a text table has a choice. A workbook's numbers, and those of X12 and .lse, always have a point.
        mark = self.sheet.file.hints.decimal_mark if self.header.cells and not self.sheet.title else None
        return NumberSurvey(self.db, self.members, mark, self.header.delimiter)

    def stored(self, table: str) -> str:
        """As `peek`, for rows that this file's own will rest on."""
        self.drew_on.add(table)
        return self.peek(table)

    def cell(self, name: str) -> str:
        """The column of `rows` with this name, or null."""
        place = self.header.index(name)
        return "null::varchar" if place is None else f"c{place}"

    def text(self, name: str) -> str:
        return self.cell(name) if self.header.index(name) in self.tidy_places else f"tidy({self.cell(name)})"

    def names(self, **columns: str) -> dict[str, str]:
        places = {column: self.header.index(name) for column, name in columns.items()}
        return {column: self.header.headings[at].strip() for column, at in places.items() if at is not None}

    def dates(self, *cells: str) -> Dates:
        """How these expressions over `rows` write their dates."""
        if self.sample and (foreseen := self.date_survey.foreseen(self.sample.sql, cells)):
            return foreseen
        if not self.value(f"select {not_iso(cells)} from {self.rows}"):
            return Dates(all_iso=True)
        return self.date_survey.dates(self.rows, cells)

    def wide(self, prefix: str) -> str:
        """A select list of the numbered columns as intervals, with `source_line` and the rest of ORIGIN."""
        places = self.header.numbered(prefix)
        kept = [f"c{places[n]} as {name}" for n, name in enumerate(INTERVAL_COLUMNS, 1) if n in places]
        beyond = [f"c{place}::varchar" for n, place in places.items() if n > len(INTERVAL_COLUMNS)]
        surplus = f"surplus + len(list_filter([{', '.join(beyond)}], lambda v: not is_blank(v)))"
        return ", ".join([*kept, ORIGIN.replace("surplus", f"{surplus} as surplus") if beyond else ORIGIN])

    def renamed(self, table: str, **columns: str) -> Records:
        """Records for a table whose columns are the file's under other names."""
        select = ", ".join(f"{self.cell(name)} as {column}" for column, name in columns.items())
        return Records(table, f"select {select}, {ORIGIN} from {self.rows}", self.names(**columns))

    def by_member(self, value_of: Callable[[Sheet], object]) -> str:
        """SQL for a text that each file has by its path, or its sheet's name."""
        values = {member.number: value_of(member.sheet) for member in self.members}
        # A list is indexed, where a map of thousands of files would be searched for each row.
        texts = [literal(values[n]) if values.get(n) else "null" for n in range(max(values) + 1)]
        return f"([{', '.join(texts)}])[{MEMBER} + 1]" if any(values.values()) else "null::varchar"

    def value(self, query: str) -> object:
        return self.db.execute(query).fetchall()[0][0]

    def values(self, query: str) -> list[Any]:
        return [value for (value,) in self.db.execute(query).fetchall()]

    def this_file(self, table: str) -> str:
        """The rows that this file or bundle has already given to a table, with their lines as the reader has them."""
        line = f"source_line + greatest(file_id - {self.file_ids[-len(self.members)]}, 0) * {LINES_IN_A_FILE}"
        return f"(select * replace ({line} as source_line) from {self.peek(table)} where file_id in {self.file_ids})"

    def current(self, table: str, key: str, where: str = "true") -> str:
        """The last version of each key of a table, unless it has been deleted. `where` picks keys."""
        return f"""(
            from (from {self.stored(table)} where not is_deleted and {where}
                  qualify row_number() over (partition by {key} order by received_at desc, record_id desc) = 1
            ) as kept
            anti join (from {self.stored(table)} where is_deleted) as gone
                on {" and ".join(f"gone.{part} = kept.{part}" for part in key.split(", "))}
                    and (gone.received_at, gone.record_id) > (kept.received_at, kept.record_id)
                    and (gone.version_id is null or gone.version_id = kept.version_id))"""


def _partition(name: str, sheet: Sheet) -> str:
    return sheet.file.partitions[name]


class Turn(IntEnum):
    """When a layout is read within one command: after the tables that it looks things up in."""

    FIRST = 0
    LOOKUPS = 1
    REGISTRATION = 2
    USAGE = 3
    DELETES = 4
    COUNTS = 5


class Retry(IntEnum):
    """Which rows of a file that is loaded again may load this time, as what they need has come since."""

    NONE = 0
    REFUSED = 1
    REFUSED_OR_LEFT_OUT = 2


@dataclass(frozen=True)
class Layout:
    name: str
    recognise: Callable[[Sheet], Header | None]
    read: Callable[[Source], Iterator[Records]]
    turn: Turn = Turn.FIRST
    retry: Retry = Retry.NONE
    # What a file's path adds to its meaning. The same content is a repeat only if this is the same too.
    told_by_path: Callable[[str], object] = lambda path: None
    # Rows that follow from all of a command's files. It is given the last file whose layout has this function.
    conclude: Callable[[Source], Iterator[Records]] | None = None
    # That of the file's values, which a column of units must not contradict.
    unit: str | None = None
    # Whether it is an input table's own layout, which people write, and not one of the market's.
    is_own: bool = False
    # Whether its reader reads all the members of a bundle whose sheets have this header.
    can_bundle: Callable[[Header], bool] = lambda header: False
    # Where `recognise` is more than `Columns`, those that a message may say a header lacks.
    needs: Columns | None = None


def with_any_header(header: Header) -> bool:
    return True


@dataclass(frozen=True)
class Match:
    sheet: Sheet
    layout: Layout
    header: Header
