"""Takes one recognised file through its readers and the checks, into the staging folder."""

import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from ercot_das.loading.checks import Checker
from ercot_das.loading.progress import Progress
from ercot_das.loading.store import Store
from ercot_das.loading.survey import survey
from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.records import Delivery, Match, Records, Source
from ercot_das.sql import literal
from ercot_das.workspace.ledger import REFUSED_ROWS, Entry
from ercot_das.workspace.parquet import parquet_scan
from ercot_das.workspace.tables import input_tables

RECORDS_IN_A_FILE = 10**10


@dataclass
class FileLoad:
    store: Store
    # What every entry of this file starts as.
    blank: Entry
    # Earlier loads of the same content: only the rows that they did not store are read now.
    earlier: list[Entry]
    only_table: str | None
    progress: Progress
    delivery: Delivery
    scratch: Path
    entries: dict[str, Entry] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    ordinals_used: Counter[str] = field(default_factory=Counter)

    def read(self, match: Match, reader: Callable[[Source], Iterator[Records]]) -> None:
        db, file_ids = self.store.db, [entry.file_id for entry in (*self.earlier, self.blank)]
        with tempfile.TemporaryDirectory(dir=self.scratch) as folder:
            sheet = db, match.sheet, match.header, Path(folder), self.progress.reading
            for records in reader(Source(*sheet, self.store.stored, file_ids, self.notes, self.delivery)):
                self._add(records, match)
        for (name,) in db.execute("select table_name from duckdb_tables() where temporary").fetchall():
            db.execute(f"drop table {name}")

    def outcome(self, layout: str, sha256: str) -> list[Entry]:
        """An entry for each table that the file had rows for, and at least one."""
        entries = [entry for entry in self.entries.values() if entry.rows_read or entry.rows_left_out]
        entries = entries or list(self.entries.values())[:1] or [replace(self.blank, layout=layout)]
        notes = list(dict.fromkeys([*self.blank.notes, *self.notes]))
        return [replace(e, sha256=sha256, notes=notes if e is entries[0] else []) for e in entries]

    def _add(self, records: Records, match: Match) -> None:
        store, table, file_id = self.store, input_tables()[records.table], self.blank.file_id
        if self.only_table and not self.entries and table.name != self.only_table:
            raise FileRefused(f"holds {table.name} ({match.layout.name}), and --table is {self.only_table}")
        entry = self.entries.setdefault(
            table.name, replace(self.blank, table_name=table.name, layout=match.layout.name)
        )
        found = survey(store.db, table, self._unstored(records), match.header.delimiter)
        entry.rows_left_out += sum(found.left_out.values())
        self.notes += [f"{count:,} left out: {reason}" for reason, count in found.left_out.items()]
        if not found.count:
            return

        checker = Checker(table, found, records.names, entry.default_received_at)
        good = checker.good_rows(file_id, file_id * RECORDS_IN_A_FILE + self.ordinals_used[table.name])
        self.ordinals_used[table.name] += found.last_ordinal
        with self.progress.writing(store.db):
            if table.partitioned_by_day:
                loaded = store.write_by_day(table.name, good, file_id, is_one_day=found.is_one_day)
            else:
                loaded = store.write(table.name, good, file_id)
        entry.rows_loaded += loaded
        if loaded:
            first = f"select min(received_at) from {parquet_scan(store.parts(table.name, file_id))}"
            entry.first_received_at = store.db.execute(first).fetchall()[0][0]
        if loaded < found.count:
            path = entry.path + (f" [{match.sheet.title}]" if match.sheet.title else "")
            self._refuse(entry, path, checker.refused_rows())

    def _refuse(self, entry: Entry, path: str, refused: str) -> None:
        origin = (
            f"{entry.file_id}::int as file_id, '{entry.table_name}' as table_name, {literal(path)} as path"
        )
        entry.rows_refused += self.store.write(
            REFUSED_ROWS, f"select {origin}, * from ({refused})", entry.file_id
        )
        entry.first_refusals = self.store.first_refusals(entry.file_id, str(entry.table_name))
        entry.causes = self.store.causes(entry.file_id, str(entry.table_name))

    def _unstored(self, records: Records) -> str:
        if not self.earlier:
            return records.sql
        stored = (
            f"from {self.store.stored(records.table)} where file_id in {[e.file_id for e in self.earlier]}"
        )
        return f"from ({records.sql}) anti join (select source_line {stored}) using (source_line)"
