"""Takes one recognised file through its readers and the checks, into the staging folder."""

import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from ercot_das.loading.checks import Checker
from ercot_das.loading.job import Job
from ercot_das.loading.progress import Progress
from ercot_das.loading.store import Store
from ercot_das.loading.survey import survey
from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.records import Delivery, Match, Records, Source
from ercot_das.sql import literal
from ercot_das.workspace.entries import REFUSED_ROWS, Entry
from ercot_das.workspace.parquet import parquet_scan
from ercot_das.workspace.tables import RECORDS_IN_A_FILE, input_tables


@dataclass
class FileLoad:
    store: Store
    job: Job
    progress: Progress
    delivery: Delivery
    scratch: Path
    drew_on: set[str]
    entries: dict[str, Entry] = field(default_factory=dict)
    ordinals_used: Counter[str] = field(default_factory=Counter)

    def read(self, match: Match, reader: Callable[[Source], Iterator[Records]]) -> None:
        db, job = self.store.db, self.job
        file_ids = [entry.file_id for entry in (*job.earlier, job.blank)]
        try:
            with tempfile.TemporaryDirectory(dir=self.scratch) as folder:
                context = self.store.stored, file_ids, job.remarks, self.delivery, self.drew_on
                source = Source(db, match, Path(folder), self.progress.reading, *context)
                for records in reader(source):
                    self._add(records, source)
        finally:
            for (name,) in db.execute("select table_name from duckdb_tables() where temporary").fetchall():
                db.execute(f"drop table {name}")
        if guessed := match.sheet.text.guessed:
            job.remarks.warnings.append(
                f"it is not UTF-8, and was read as Windows-1252, which gives '{guessed}'. "
                "If that is wrong, load the file again with --encoding"
            )

    def outcome(self) -> list[Entry]:
        """An entry for each table that the file had rows for, and at least one."""
        job = self.job
        entries = [entry for entry in self.entries.values() if entry.rows_read or entry.rows_left_out]
        entries = entries or list(self.entries.values())[:1] or [replace(job.blank, layout=job.layout.name)]
        first, *others = (replace(entry, sha256=job.sha256, is_retry=bool(job.earlier)) for entry in entries)
        notes, warnings = (list(dict.fromkeys(said)) for said in (job.remarks.notes, job.remarks.warnings))
        return [replace(first, notes=notes, warnings=warnings, drew_on=sorted(self.drew_on)), *others]

    def _add(self, records: Records, source: Source) -> None:
        store, job, match, table = self.store, self.job, source.match, input_tables()[records.table]
        file_id, is_first = job.blank.file_id, not self.entries or next(iter(self.entries)) == table.name
        if job.table and not self.entries and table.name != job.table:
            raise FileRefused(f"holds {table.name} ({match.layout.name}), and --table is {job.table}")
        entry = self.entries.setdefault(
            table.name, replace(job.blank, table_name=table.name, layout=match.layout.name)
        )
        found = survey(source, table, self._unstored(records))
        entry.rows_left_out += sum(found.left_out.values())
        job.remarks.notes += [f"{count:,} left out: {reason}" for reason, count in found.left_out.items()]
        if not found.count:
            return
        if job.received_at and is_first:
            entry.rows_with_own_receipt += found.timed_count

        checker = Checker(table, found, records.names, entry.default_received_at)
        good = checker.good_rows(file_id, entry.place * RECORDS_IN_A_FILE + self.ordinals_used[table.name])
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
        if not self.job.earlier:
            return records.sql
        stored = self.store.rows_of(records.table, [entry.file_id for entry in self.job.earlier])
        return f"from ({records.sql}) anti join (select source_line from {stored}) using (source_line)"
