"""The data that the steps of a load hand on: a file before, while and after it is read, and all of them together."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from typing import Any, Self

from ercot_das.readers.kit.bundles import Member
from ercot_das.readers.kit.files import File
from ercot_das.readers.kit.records import Layout, Match
from ercot_das.workspace.entries import Entry
from ercot_das.workspace.ledger import Ledger, Withdrawal


@dataclass(frozen=True)
class Arrival:
    """A file before it is read."""

    file: File
    # What every entry of this file starts as. It has an error if the file was not recognised.
    blank: Entry
    # The user's --table and --received-at.
    table: str | None
    received_at: datetime | None
    # The number of the user's file that this is. None for a stored file that has to be read again.
    given_as: int | None
    # One for each sheet that has a layout.
    matches: Sequence[Match] = ()
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    # The tables that its earlier readings drew on. One that is empty now may be filled again.
    drew_on: frozenset[str] = frozenset()

    @property
    def file_id(self) -> int:
        return self.blank.file_id

    @property
    def size_bytes(self) -> int:
        return self.blank.size_bytes or 0

    @property
    def is_read_again(self) -> bool:
        return self.blank.place != self.file_id

    @property
    def layout(self) -> Layout:
        return self.matches[0].layout


@dataclass(frozen=True)
class Tally:
    """What a file has given so far, while it is read."""

    arrival: Arrival
    # Earlier loads of the same content: only the rows that they did not store are read now.
    earlier: Sequence[Entry] = ()
    tables: Mapping[str, Entry] = field(default_factory=dict)
    ordinals_used: Counter[str] = field(default_factory=Counter)
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    drew_on: frozenset[str] = frozenset()

    def entry(self, table: str, layout: str) -> Entry:
        return self.tables.get(table) or replace(self.arrival.blank, table_name=table, layout=layout)

    def with_entry(self, entry: Entry, ordinals: int) -> Self:
        table = str(entry.table_name)
        used = self.ordinals_used + Counter({table: ordinals})
        return replace(self, tables={**self.tables, table: entry}, ordinals_used=used)

    def after(self, member: Member, drew_on: set[str]) -> Self:
        """With what the reader of one sheet has found."""
        notes = [*self.notes, *member.remarks.notes]
        warnings = [*self.warnings, *member.remarks.warnings]
        if guessed := member.sheet.text.guessed:
            warnings.append(
                f"it is not UTF-8, and was read as Windows-1252, which gives '{guessed}'. "
                "If that is wrong, load the file again with --encoding, or save all of it as UTF-8"
            )
        return replace(self, notes=notes, warnings=warnings, drew_on=self.drew_on | drew_on)

    @cached_property
    def entries(self) -> list[Entry]:
        """One for each table that the file had rows for, and at least one."""
        arrival, is_retry = self.arrival, bool(self.earlier)
        entries = list(self.tables.values()) or [replace(arrival.blank, layout=arrival.layout.name)]
        entries = [entry for entry in entries if entry.rows_read or entry.rows_left_out] or entries[:1]
        first, *others = [replace(entry, sha256=arrival.file.sha256, is_retry=is_retry) for entry in entries]
        notes = list(dict.fromkeys([*arrival.notes, *self.notes]))
        warnings = list(dict.fromkeys([*arrival.warnings, *self.warnings]))
        return [replace(first, notes=notes, warnings=warnings, drew_on=sorted(self.drew_on)), *others]


@dataclass(frozen=True)
class Reading:
    """What came of a file."""

    arrival: Arrival
    # One for each table that it fed, and at least one.
    entries: Sequence[Entry]
    earlier: Sequence[Entry] = ()

    @property
    def first(self) -> Entry:
        """The entry that holds what concerns the whole file."""
        return self.entries[0]

    def with_first(self, **changes: Any) -> Self:
        return replace(self, entries=[replace(self.first, **changes), *self.entries[1:]])


@dataclass(frozen=True)
class Remark:
    file_id: int
    text: str
    is_warning: bool = True


@dataclass(frozen=True)
class Draft:
    """All that a command is to add to the ledger. The rows of its readings are in the staging folder."""

    ledger: Ledger
    last_file_id: int
    readings: Sequence[Reading] = ()
    withdrawals: Sequence[Withdrawal] = ()

    @cached_property
    def new_entries(self) -> list[Entry]:
        return [entry for entry in entries_of(self.readings) if not entry.repeat_of]

    @cached_property
    def withdrawn_ids(self) -> frozenset[int]:
        return frozenset(self.ledger.withdrawals) | {withdrawal.file_id for withdrawal in self.withdrawals}

    @cached_property
    def standing(self) -> list[Entry]:
        """The entries that would count after a commit."""
        entries = [*self.ledger.standing, *self.new_entries]
        return [entry for entry in entries if entry.file_id not in self.withdrawn_ids]

    @cached_property
    def warnings_of(self) -> dict[int, list[str]]:
        """By the ID of each standing file that has any."""
        return {entry.file_id: entry.warnings for entry in self.standing if entry.warnings}

    @cached_property
    def readings_of(self) -> dict[int | None, list[Reading]]:
        """By `Arrival.given_as`. A file that was loaded more than once is read again in each of its places."""
        found = defaultdict(list)
        for reading in self.readings:
            found[reading.arrival.given_as].append(reading)
        return found

    def with_readings(self, readings: Iterable[Reading]) -> Self:
        return replace(self, readings=[*self.readings, *readings])

    def with_remarks(self, remarks: Iterable[Remark]) -> Self:
        readings = {reading.arrival.file_id: reading for reading in self.readings}
        for remark in remarks:
            reading = readings[remark.file_id]
            if remark.is_warning:
                readings[remark.file_id] = reading.with_first(warnings=[*reading.first.warnings, remark.text])
            else:
                readings[remark.file_id] = reading.with_first(notes=[*reading.first.notes, remark.text])
        return replace(self, readings=list(readings.values()))


def entries_of(readings: Iterable[Reading]) -> list[Entry]:
    return [entry for reading in readings for entry in reading.entries]
