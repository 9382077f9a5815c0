"""Takes recognised files through their readers and the checks, into the staging folder."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

import duckdb

from ercot_das.loading.checks import Checker
from ercot_das.loading.job import Job
from ercot_das.loading.progress import Progress
from ercot_das.loading.store import Store
from ercot_das.loading.survey import Survey, foresee, survey
from ercot_das.readers.kit.bundles import LINES_IN_A_FILE, MEMBER, Member
from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.records import Delivery, Match, Records, Source
from ercot_das.sql import literal
from ercot_das.workspace.entries import REFUSED_ROWS, Entry
from ercot_das.workspace.folder import temporary_folder
from ercot_das.workspace.tables import RECORDS_IN_A_FILE, Table, input_tables


@dataclass(eq=False)
class FileLoad:
    """What one file has given so far."""

    job: Job
    drew_on: set[str]
    entries: dict[str, Entry] = field(default_factory=dict)
    ordinals_used: Counter[str] = field(default_factory=Counter)

    def outcome(self) -> list[Entry]:
        """An entry for each table that the file had rows for, and at least one."""
        job = self.job
        entries = [entry for entry in self.entries.values() if entry.rows_read or entry.rows_left_out]
        entries = entries or list(self.entries.values())[:1] or [replace(job.blank, layout=job.layout.name)]
        first, *others = (replace(entry, sha256=job.sha256, is_retry=bool(job.earlier)) for entry in entries)
        notes, warnings = (list(dict.fromkeys(said)) for said in (job.remarks.notes, job.remarks.warnings))
        return [replace(first, notes=notes, warnings=warnings, drew_on=sorted(self.drew_on)), *others]


@dataclass
class Reader:
    store: Store
    progress: Progress
    delivery: Delivery
    scratch: Path

    def read(self, sheets: dict[FileLoad, Match], reader: Callable[[Source], Iterator[Records]]) -> None:
        """One sheet, or a bundle of new files in the order of their IDs."""
        db, (first, match) = self.store.db, next(iter(sheets.items()))
        loads = {load.job.blank.file_id - first.job.blank.file_id: load for load in sheets}
        members = [Member(number, sheets[load].sheet, load.job.remarks) for number, load in loads.items()]
        file_ids = [entry.file_id for entry in (*first.job.earlier, *(load.job.blank for load in sheets))]
        try:
            with temporary_folder(self.scratch) as folder:
                context = self.store.stored, file_ids, members, self.delivery, first.drew_on
                source = Source(db, match, folder, self.progress.reading, *context)
                for records in reader(source):
                    self._add(records, source, loads)
        finally:
            for (name,) in db.execute("select table_name from duckdb_tables() where temporary").fetchall():
                db.execute(f"drop table {name}")
        for member in members:
            loads[member.number].drew_on |= first.drew_on
            if guessed := member.sheet.text.guessed:
                member.remarks.warnings.append(
                    f"it is not UTF-8, and was read as Windows-1252, which gives '{guessed}'. "
                    "If that is wrong, load the file again with --encoding"
                )

    def _add(self, records: Records, source: Source, loads: dict[int, FileLoad]) -> None:
        first, match, table = loads[0], source.match, input_tables()[records.table]
        job, is_first = first.job, not first.entries or next(iter(first.entries)) == table.name
        if job.table and not first.entries and table.name != job.table:
            raise FileRefused(f"holds {table.name} ({match.layout.name}), and --table is {job.table}")
        entries = {
            number: load.entries.setdefault(
                table.name, replace(load.job.blank, table_name=table.name, layout=match.layout.name)
            )
            for number, load in loads.items()
        }
        query = self._unstored(job, table.name, records.typed_sql or records.sql)
        foreseen = (
            foresee(source, table, query, records.sample) if records.sample and not job.earlier else None
        )
        found = foreseen or survey(source, table, query)
        file_id = job.blank.file_id
        checker = Checker(table, found, records.names, job.blank.default_received_at)
        first_record_id = job.blank.place * RECORDS_IN_A_FILE + first.ordinals_used[table.name]
        try:
            parts = self._write(table, found, checker.good_rows(file_id, first_record_id))
        except (duckdb.ConversionException, duckdb.InvalidInputException) as error:
            is_mistyped = isinstance(error, duckdb.ConversionException)
            if not (records.typed_sql if is_mistyped else foreseen):
                raise
            self.store.discard()
            again = replace(records, sample=None, typed_sql=None if is_mistyped else records.typed_sql)
            return self._add(again, source, loads)

        for (number, reason), count in found.left_out.items():
            entries[number].rows_left_out += count
            loads[number].job.remarks.notes.append(f"{count:,} left out: {reason}")
        for number, count in found.timed_counts.items() if job.received_at and is_first else ():
            entries[number].rows_with_own_receipt += count
        for load in loads.values():
            load.ordinals_used[table.name] += found.last_ordinal
        refusing = dict(found.counts)
        for its_id, count, received_at in self.store.register(parts, "min(received_at)"):
            entry = entries[its_id - file_id]
            entry.rows_loaded += count
            entry.first_received_at = min(received_at, entry.first_received_at or received_at)
            refusing[its_id - file_id] -= count
        if refused := {number: entries[number] for number, count in refusing.items() if count}:
            if records.typed_sql:
                as_text = survey(source, table, self._unstored(job, table.name, records.sql))
                checker = Checker(table, as_text, records.names, job.blank.default_received_at)
            self._refuse(refused, file_id, match.sheet.title, checker.refused_rows())

    def _write(self, table: Table, found: Survey, rows: str) -> list[Path]:
        if not found.counts:
            return []
        with self.progress.writing(self.store.db):
            if table.partitioned_by_day:
                return self.store.write_by_day(table.name, rows, is_one_day=found.is_one_day)
            return self.store.write(table.name, rows)

    def _refuse(self, entries: dict[int, Entry], first_id: int, title: str | None, refused: str) -> None:
        origins = ", ".join(
            f"({number}, {e.file_id}, '{e.table_name}', {literal(e.path + (f' [{title}]' if title else ''))})"
            for number, e in entries.items()
        )
        rows = f"""select file_id, table_name, path, source_line % {LINES_IN_A_FILE} as source_line,
                refused.* exclude (source_line)
            from ({refused}) as refused
            join (values {origins}) as origins (member, file_id, table_name, path) on member = {MEMBER}"""
        for its_id, count in self.store.register(self.store.write(REFUSED_ROWS, rows)):
            entries[its_id - first_id].rows_refused += count
        self.store.add_refusals({entry.file_id: entry for entry in entries.values()})

    def _unstored(self, job: Job, table: str, rows: str) -> str:
        if not job.earlier:
            return rows
        stored = self.store.rows_of(table, [entry.file_id for entry in job.earlier])
        return f"from ({rows}) anti join (select source_line from {stored}) using (source_line)"
