"""Runs a layout's reader on a sheet or a bundle, checks the rows that it yields, and stages them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import duckdb

from ercot_das.loading.checks import Checker
from ercot_das.loading.draft import Tally
from ercot_das.loading.faults import Fault, attempt
from ercot_das.loading.progress import Progress
from ercot_das.loading.refusals import stage_refusals, with_refusals
from ercot_das.loading.store import Store
from ercot_das.loading.survey import Survey, foresee, of_the_rest, survey
from ercot_das.readers.kit.bundles import LINES_IN_A_FILE, Member
from ercot_das.readers.kit.records import Delivery, Match, Records, Source
from ercot_das.sql import literal
from ercot_das.workspace.disk import temporary_folder
from ercot_das.workspace.parquet import parquet_scan
from ercot_das.workspace.tables import RECORDS_IN_A_FILE, input_tables

Reader = Callable[[Source], Iterator[Records]]

_MANY_ROWS, _KEPT_BELOW_BYTES = 5_000, 2**20
_NOT_TOGETHER = Fault("these files may mean something else together than alone")


@dataclass(frozen=True)
class Context:
    store: Store
    delivery: Delivery
    scratch: Path
    progress: Progress


@dataclass(frozen=True)
class _Written:
    """The good rows of these records are in these parts."""

    records: Records
    survey: Survey
    parts: list[Path]


def stage_sheets(
    context: Context, tallies: list[Tally], matches: Sequence[Match], reader: Reader
) -> list[Tally] | Fault:
    """The tallies after one sheet of each file. The files of a bundle are new, and in the order of their IDs."""
    store, arrivals = context.store, [tally.arrival for tally in tallies]
    numbers = [arrival.file_id - arrivals[0].file_id for arrival in arrivals]
    members = [Member(number, match.sheet) for number, match in zip(numbers, matches, strict=True)]
    file_ids = [entry.file_id for entry in tallies[0].earlier] + [arrival.file_id for arrival in arrivals]
    with temporary_folder(context.scratch) as folder:
        on_progress, delivery = context.progress.reading, context.delivery
        source = Source(store.db, matches[0], folder, on_progress, store.stored, file_ids, members, delivery)
        outcome = attempt([arrival.file for arrival in arrivals], _stage, context, source, tallies, reader)
    for name in source.values("show tables from temp"):
        store.db.execute(f"drop table {name}")
    return outcome


def _stage(context: Context, source: Source, tallies: list[Tally], reader: Reader) -> list[Tally] | Fault:
    chosen = tallies[0].arrival.table
    for records in reader(source):
        if chosen and not tallies[0].tables and records.table != chosen:
            return Fault(f"holds {records.table} ({source.match.layout.name}), and --table is {chosen}")
        outcome = _write(context, source, tallies[0], records)
        while isinstance(outcome, Records):
            outcome = _write(context, source, tallies[0], outcome)
        if isinstance(outcome, Fault):
            return outcome
        tallies = _counted(context.store, source, tallies, outcome)
    if source.must_be_read_apart:
        return _NOT_TOGETHER
    pairs = zip(tallies, source.members, strict=True)
    return [tally.after(member, source.drew_on) for tally, member in pairs]


def _write(context: Context, source: Source, first: Tally, records: Records) -> _Written | Records | Fault:
    """Stage the good rows. If a shortcut does not hold, return the records without it, to be written next."""
    shortcut, table = records.shortcut, input_tables()[records.table]
    query = records.sql if records.is_worked_out else _unstored(context.store, first, table.name, records.sql)
    foreseen = None
    # The reader's query is run several times. For a few rows, planning it costs more than keeping them.
    if not shortcut and context.progress.size_bytes < _KEPT_BELOW_BYTES:
        source.db.execute(f"create or replace temp table yielded as {query}")
        query = "from yielded"
    try:
        if shortcut and shortcut.sample and not first.earlier:
            foreseen = foresee(source, table, query, shortcut.sample)
        found = foreseen or survey(source, table, query)
        if source.must_be_read_apart:
            return _NOT_TOGETHER
        parts = _store(context, source, first, records, found) if found.counts else []
    except (duckdb.ConversionException, duckdb.InvalidInputException) as error:
        if not shortcut:
            raise
        if foreseen and isinstance(error, duckdb.InvalidInputException):
            return replace(records, shortcut=replace(shortcut, sample=None))
        return shortcut.long_way()
    return _Written(records, _with_the_rest(context, source, first, records, found, parts), parts)


def _checker(source: Source, first: Tally, records: Records, found: Survey) -> Checker:
    received_at = f"{literal(first.arrival.blank.default_received_at)}::timestamp"
    if any(member.sheet.file.posted_at for member in source.members):
        posted_at = source.by_member(lambda sheet: sheet.file.posted_at)
        received_at = f"coalesce({posted_at}::timestamp, {received_at})"
    return Checker(input_tables()[records.table], found, records.names, received_at)


def _store(context: Context, source: Source, first: Tally, records: Records, found: Survey) -> list[Path]:
    table, blank = input_tables()[records.table], first.arrival.blank
    store = replace(context.store, is_streaming=bool(records.shortcut))
    record_id = blank.place * RECORDS_IN_A_FILE + first.ordinals_used[table.name]
    rows = _checker(source, first, records, found).good_rows(blank.file_id, record_id)
    only_day = None
    # A write by day takes over twice as long. For many rows, that is worth a query for their one day.
    if found.only_day and sum(found.counts.values()) >= _MANY_ROWS:
        [(only_day,)] = store.db.execute(f"select {found.only_day}").fetchall()
    with context.progress.writing(store.db):
        if table.partitioned_by_day:
            return store.write_by_day(table.name, rows, blank.file_id, only_day)
        return store.write(table.name, rows, blank.file_id)


def _with_the_rest(
    context: Context, source: Source, first: Tally, records: Records, found: Survey, parts: list[Path]
) -> Survey:
    """After a shortcut, the rows that were not stored are read again as text."""
    if not records.shortcut:
        return found
    line = f"source_line + (file_id - {first.arrival.file_id})::bigint * {LINES_IN_A_FILE}"
    stored = f"select {line} from {parquet_scan(parts)}" if parts else "select 0 where false"
    if source.value(f"select count(*) from ({stored})") == sum(found.counts.values()):
        return found
    return of_the_rest(
        source, found, _unstored(context.store, first, records.table, records.shortcut.rest(stored))
    )


def _counted(store: Store, source: Source, tallies: list[Tally], written: _Written) -> list[Tally]:
    """Count the good rows, and stage and count the others."""
    found, table = written.survey, written.records.table
    loaded = {}
    if written.parts:
        query = f"select file_id, (count(*), min(received_at)) from {parquet_scan(written.parts)} group by 1"
        loaded = dict(store.db.execute(query).fetchall())
    entries, refusing = {}, {}
    for tally, member in zip(tallies, source.members, strict=True):
        entry = tally.entry(table, source.match.layout.name)
        count, received_at = loaded.get(entry.file_id, (0, None))
        left_out = found.left_out.get(member.number, {})
        member.remarks.notes += [f"{rows:,} left out: {reason}" for reason, rows in left_out.items()]
        overrides_option = tally.arrival.received_at and not written.records.is_worked_out
        counts = found.counts if member.sheet.file.posted_at else found.timed_counts
        is_first = all(not earlier.rows_read for name, earlier in tally.tables.items() if name != table)
        timed = counts.get(member.number, 0) if overrides_option and is_first else 0
        entries[entry.file_id] = replace(
            entry,
            rows_loaded=entry.rows_loaded + count,
            rows_left_out=entry.rows_left_out + sum(left_out.values()),
            rows_with_own_receipt=entry.rows_with_own_receipt + timed,
            first_received_at=min(filter(None, [received_at, entry.first_received_at]), default=None),
        )
        if count < found.counts.get(member.number, 0):
            refusing[entry.file_id] = entries[entry.file_id]
    if refusing:
        refused = _checker(source, tallies[0], written.records, found).refused_rows()
        stage_refusals(store, refused, tallies[0].arrival.file_id, refusing.values(), source.sheet.title)
        entries |= with_refusals(store, refusing)
    return [tally.with_entry(entries[tally.arrival.file_id], found.last_ordinal) for tally in tallies]


def _unstored(store: Store, tally: Tally, table: str, rows: str) -> str:
    if not tally.earlier:
        return rows
    stored = store.rows_of(table, [entry.file_id for entry in tally.earlier])
    return f"from ({rows}) anti join (select source_line from {stored}) using (source_line)"
