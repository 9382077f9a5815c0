"""Runs a layout's reader on a sheet or a bundle, checks the rows that it yields, and stages them."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import duckdb

from ercot_das.loading.checks import Checker
from ercot_das.loading.progress import Progress
from ercot_das.loading.store import Store
from ercot_das.loading.survey import Survey, foresee, survey
from ercot_das.loading.tally import Count, Tally
from ercot_das.readers.kit.bundles import LINES_IN_A_FILE, MEMBER, Member
from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.records import Delivery, Match, Records, Source
from ercot_das.readers.kit.remarks import Remarks
from ercot_das.sql import literal
from ercot_das.workspace.entries import REFUSED_ROWS
from ercot_das.workspace.folder import temporary_folder
from ercot_das.workspace.parquet import parquet_scan
from ercot_das.workspace.tables import input_tables

Reader = Callable[[Source], Iterator[Records]]


@dataclass(frozen=True)
class Context:
    store: Store
    delivery: Delivery
    scratch: Path
    progress: Progress


@dataclass(frozen=True)
class ReadApart:
    """These files may mean something else together than alone, so try smaller bundles."""


@dataclass(frozen=True)
class _Written:
    """The good rows of these records are in these parts."""

    records: Records
    survey: Survey
    parts: list[Path]


def stage_sheets(
    context: Context, tallies: Sequence[Tally], matches: Sequence[Match], reader: Reader
) -> list[Tally] | ReadApart:
    """The tallies after one sheet of each file. The files of a bundle are new, and in the order of their IDs."""
    with _open_source(context, tallies, matches) as source:
        for records in reader(source):
            written = _stage_good_rows(context, source, tallies[0], records)
            if isinstance(written, ReadApart):
                return written
            counts = _count_and_stage_refused_rows(context.store, source, tallies, written)
            tallies = [
                replace(tally, counts=[*tally.counts, count])
                for tally, count in zip(tallies, counts, strict=True)
            ]
    if source.must_be_read_apart:
        return ReadApart()
    return [
        _with_remarks(tally, member, source) for tally, member in zip(tallies, source.members, strict=True)
    ]


@contextmanager
def _open_source(context: Context, tallies: Sequence[Tally], matches: Sequence[Match]) -> Iterator[Source]:
    db, first = context.store.db, tallies[0]
    members = []
    for tally, match in zip(tallies, matches, strict=True):
        members.append(Member(tally.arrival.file_id - first.arrival.file_id, match.sheet, Remarks()))
    file_ids = [entry.file_id for entry in first.earlier] + [tally.arrival.file_id for tally in tallies]
    on_progress, peek = context.progress.reading, context.store.stored
    try:
        with temporary_folder(context.scratch) as folder:
            yield Source(
                db, matches[0], folder, on_progress, peek, file_ids, members, context.delivery, set()
            )
    finally:
        for (name,) in db.execute("select table_name from duckdb_tables() where temporary").fetchall():
            db.execute(f"drop table {name}")


def _stage_good_rows(
    context: Context, source: Source, first: Tally, records: Records
) -> _Written | ReadApart:
    chosen = first.arrival.table
    if chosen and not first.counts and records.table != chosen:
        raise FileRefused(f"holds {records.table} ({source.match.layout.name}), and --table is {chosen}")
    outcome = _write(context, source, first, records)
    while isinstance(outcome, Records):
        outcome = _write(context, source, first, outcome)
    return outcome


def _write(
    context: Context, source: Source, first: Tally, records: Records
) -> _Written | ReadApart | Records:
    """If one of the records' shortcuts does not hold, the same records without it, to be written in their place."""
    store, table, file_id = context.store, input_tables()[records.table], first.arrival.file_id
    query = _unstored(store, first, table.name, records.typed_sql or records.sql)
    foreseen = foresee(source, table, query, records.sample) if records.sample and not first.earlier else None
    found = foreseen or survey(source, table, query)
    if source.must_be_read_apart:
        return ReadApart()
    if not found.counts:
        return _Written(records, found, [])
    checker = Checker(table, found, records.names, first.arrival.blank.default_received_at)
    rows = checker.good_rows(file_id, first.last_record_id(table.name))
    try:
        with context.progress.writing(store.db):
            if table.partitioned_by_day:
                parts = store.write_by_day(table.name, rows, file_id, is_one_day=found.is_one_day)
            else:
                parts = store.write(table.name, rows, file_id)
    except duckdb.Error as error:
        if isinstance(error, duckdb.ConversionException) and records.typed_sql:
            return replace(records, sample=None, typed_sql=None)
        if isinstance(error, duckdb.InvalidInputException) and foreseen:
            return replace(records, sample=None)
        raise
    return _Written(records, found, parts)


def _count_and_stage_refused_rows(
    store: Store, source: Source, tallies: Sequence[Tally], written: _Written
) -> list[Count]:
    found = written.survey
    loaded = _by_file(store, written.parts, "count(*), min(received_at)")
    refused = {}
    if sum(found.counts.values()) > sum(rows for rows, _ in loaded.values()):
        refused = _by_file(store, _write_refused_rows(store, source, tallies, written), "count(*)")
    counts = []
    for tally, member in zip(tallies, source.members, strict=True):
        rows_loaded, first_received_at = loaded.get(tally.arrival.file_id, (0, None))
        [rows_refused] = refused.get(tally.arrival.file_id, [0])
        left_out = found.left_out.get(member.number, {})
        member.remarks.notes += [f"{rows:,} left out: {reason}" for reason, rows in left_out.items()]
        count = Count(
            table=written.records.table,
            layout=source.match.layout.name,
            loaded=rows_loaded,
            refused=rows_refused,
            left_out=sum(left_out.values()),
            with_own_receipt=found.timed_counts.get(member.number, 0),
            first_received_at=first_received_at,
            last_ordinal=found.last_ordinal,
        )
        counts.append(count)
    return counts


def _write_refused_rows(
    store: Store, source: Source, tallies: Sequence[Tally], written: _Written
) -> list[Path]:
    first, records, found = tallies[0], written.records, written.survey
    table, title = input_tables()[records.table], source.sheet.title
    # A refusal quotes the text of a cell.
    if records.typed_sql:
        found = survey(source, table, _unstored(store, first, table.name, records.sql))
    refused = Checker(table, found, records.names, first.arrival.blank.default_received_at).refused_rows()
    origins = []
    for tally, member in zip(tallies, source.members, strict=True):
        path = tally.arrival.blank.path + (f" [{title}]" if title else "")
        origins.append(f"({member.number}, {tally.arrival.file_id}, '{table.name}', {literal(path)})")
    rows = f"""select file_id, table_name, path, source_line % {LINES_IN_A_FILE} as source_line,
            refused.* exclude (source_line)
        from ({refused}) as refused
        join (values {", ".join(origins)}) as origins (member, file_id, table_name, path) on member = {MEMBER}"""
    return store.write(REFUSED_ROWS, rows, first.arrival.file_id)


def _by_file(store: Store, parts: list[Path], aggregates: str) -> dict[int, tuple[Any, ...]]:
    query = f"select file_id, {aggregates} from {parquet_scan(parts)} group by file_id"
    return {row[0]: row[1:] for row in store.db.execute(query).fetchall()} if parts else {}


def _unstored(store: Store, tally: Tally, table: str, rows: str) -> str:
    if not tally.earlier:
        return rows
    stored = store.rows_of(table, [entry.file_id for entry in tally.earlier])
    return f"from ({rows}) anti join (select source_line from {stored}) using (source_line)"


def _with_remarks(tally: Tally, member: Member, source: Source) -> Tally:
    warnings = [*tally.warnings, *member.remarks.warnings]
    if guessed := member.sheet.text.guessed:
        warnings.append(
            f"it is not UTF-8, and was read as Windows-1252, which gives '{guessed}'. "
            "If that is wrong, load the file again with --encoding"
        )
    notes = [*tally.notes, *member.remarks.notes]
    return replace(tally, notes=notes, warnings=warnings, drew_on=tally.drew_on | source.drew_on)
