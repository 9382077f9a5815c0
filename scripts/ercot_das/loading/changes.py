"""The rows that have come or gone with a withdrawal, and which other files they may bear on."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from uuid import uuid4

from ercot_das.loading.store import Store
from ercot_das.workspace.entries import Entry
from ercot_das.workspace.tables import Table, input_tables, stored_types

_SUBJECTS = ("esi_id", "operating_day", "start_date", "uid")
_READS = {"meter_reads", "extract_reads"}


@dataclass(frozen=True)
class Change:
    table: str
    # The name of a DuckDB table, which holds what the changed rows are about.
    subjects: str


def changes_from(store: Store, entries: Iterable[Entry]) -> list[Change]:
    """These files' rows have gone, or come back.

    In a table of keys or names, a row that also stands in another file is no change. One that is a change
    bears on whatever else its key has stood for.
    """
    changes = []
    for name, file_ids in _by_table(entries).items():
        table, rows = input_tables()[name], store.rows_of(name, file_ids)
        if not (table.has("operating_day") or table.has("start_date")):
            columns = ", ".join([*(column.name for column in table.columns), "is_deleted", "version_id"])
            latest = f"partition by {', '.join(table.key)} order by received_at desc, record_id desc"
            others = f"from {store.stored(name)} where file_id not in {file_ids}"
            standing = f"select {columns} {others} qualify row_number() over ({latest}) = 1"
            changed = f"(select {columns} from {rows} except {standing})"
            rivals = f"from ({standing}) semi join {changed} using ({', '.join(table.key)})"
            rows = f"(from {changed} union all {rivals})"
        changes += _changes(store, table, rows)
    return changes


def changes_between(store: Store, old: Sequence[Entry], new: Sequence[Entry]) -> list[Change]:
    """The rows that only one of two readings of a file has."""
    changes = []
    for name, file_ids in _by_table([*old, *new]).items():
        table = input_tables()[name]
        values = ", ".join(column for column in stored_types(table) if column not in ("file_id", "record_id"))
        rows = f"(select *, hash({values}) as content from {store.rows_of(name, file_ids)})"
        in_one = f"(select content from {rows} group by content having count(distinct file_id) = 1)"
        changes += _changes(store, table, f"(from {rows} where content in {in_one})")
    return changes


def places_affected(store: Store, changes: Sequence[Change], entries: Iterable[Entry]) -> set[int]:
    """Of the files that drew on a changed table, unless their own rows are plainly about other premises or days."""
    parts = defaultdict(list)
    for change in changes:
        parts[change.table].append(f"from {change.subjects}")
    changed = {name: f"({' union all '.join(selects)})" for name, selects in parts.items()}

    affected = set()
    doubted: dict[tuple[str, str], dict[int, int]] = defaultdict(dict)
    # Only one of a file's entries lists them, and its other tables may have other days.
    entries = list(entries)
    drew_on = {entry.place: entry.drew_on for entry in entries if entry.drew_on}
    for entry in entries:
        for name in changed.keys() & drew_on.get(entry.place, ()):
            if not (entry.drew_on or _shared_subject(name, str(entry.table_name))):
                continue
            # A row that was not stored has no subject to go by. Only a cancel leaves another file's rows out.
            is_unstored = entry.rows_refused or not entry.rows_loaded
            if is_unstored or (entry.rows_left_out and _has_deletions(store, changed[name])):
                affected.add(entry.place)
            else:
                doubted[name, str(entry.table_name)][entry.file_id] = entry.place
    for (name, own_table), places in doubted.items():
        file_ids = list(places)
        if subject := _shared_subject(name, own_table):
            query = f"""select distinct file_id from {store.rows_of(own_table, file_ids)}
                where ({subject}) in (select {subject} from {changed[name]}) is not false"""
            file_ids = [file_id for (file_id,) in store.db.execute(query).fetchall()]
        affected.update(places[file_id] for file_id in file_ids)
    return affected


def _shared_subject(name: str, other: str) -> str:
    """SQL for what a row of either table is about. Empty if they have nothing in common."""
    tables = input_tables()
    links = [column for column in _SUBJECTS if tables[name].has(column) and tables[other].has(column)]
    # The pieces of a service period start on other days than it does, and each table numbers its own rows.
    if "start_date" in links and not {name, other} <= _READS:
        links.remove("start_date")
    if "uid" in links and len(links) > 1:
        links.remove("uid")
    return " || ' ' || ".join(f"{column}::varchar" for column in links)


def _has_deletions(store: Store, rows: str) -> bool:
    return bool(store.db.execute(f"from {rows} where is_deleted limit 1").fetchall())


def _changes(store: Store, table: Table, rows: str) -> list[Change]:
    subjects, columns = f"changed_{uuid4().hex}", ", ".join([*filter(table.has, _SUBJECTS), "is_deleted"])
    [(count,)] = store.db.execute(
        f"create table {subjects} as select distinct {columns} from {rows}"
    ).fetchall()
    return [Change(table.name, subjects)] if count else []


def _by_table(entries: Iterable[Entry]) -> dict[str, list[int]]:
    file_ids = defaultdict(list)
    for entry in entries:
        if entry.rows_loaded:
            file_ids[str(entry.table_name)].append(entry.file_id)
    return file_ids
