"""What a file has given so far, and the ledger's entries that follow from it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property

from ercot_das.loading.draft import Arrival
from ercot_das.workspace.entries import Entry
from ercot_das.workspace.tables import RECORDS_IN_A_FILE


@dataclass(frozen=True)
class Count:
    """One file's share of the rows that a reader has yielded for a table."""

    table: str
    layout: str
    loaded: int
    refused: int
    left_out: int
    with_own_receipt: int
    first_received_at: datetime | None
    last_ordinal: int


@dataclass(frozen=True)
class Tally:
    arrival: Arrival
    # Earlier loads of the same content: only the rows that they did not store are read now.
    earlier: Sequence[Entry] = ()
    counts: Sequence[Count] = ()
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    drew_on: frozenset[str] = frozenset()

    def last_record_id(self, table: str) -> int:
        used = sum(count.last_ordinal for count in self.counts if count.table == table)
        return self.arrival.blank.place * RECORDS_IN_A_FILE + used

    @cached_property
    def entries(self) -> list[Entry]:
        """One for each table that the file had rows for, and at least one."""
        arrival = self.arrival
        blank = replace(arrival.blank, sha256=arrival.file.sha256, is_retry=bool(self.earlier))
        tables = dict.fromkeys(count.table for count in self.counts)
        entries = [self._entry(blank, table) for table in tables] or [
            replace(blank, layout=arrival.layout.name)
        ]
        first, *others = [entry for entry in entries if entry.rows_read or entry.rows_left_out] or entries[:1]
        first = replace(
            first,
            notes=list(dict.fromkeys([*arrival.notes, *self.notes])),
            warnings=list(dict.fromkeys([*arrival.warnings, *self.warnings])),
            drew_on=sorted(self.drew_on),
        )
        return [first, *others]

    def _entry(self, blank: Entry, table: str) -> Entry:
        counts = [count for count in self.counts if count.table == table]
        overrides_option = self.arrival.received_at and table == self.counts[0].table
        return replace(
            blank,
            table_name=table,
            layout=counts[0].layout,
            rows_loaded=sum(count.loaded for count in counts),
            rows_refused=sum(count.refused for count in counts),
            rows_left_out=sum(count.left_out for count in counts),
            rows_with_own_receipt=sum(count.with_own_receipt for count in counts) if overrides_option else 0,
            first_received_at=min(filter(None, (count.first_received_at for count in counts)), default=None),
        )
