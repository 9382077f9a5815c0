"""The rows that have come or gone with a withdrawal, and which other files they may bear on."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from uuid import uuid4

from ercot_das.loading.store import Store
from ercot_das.workspace.entries import Entry
from ercot_das.workspace.tables import Table, input_tables, stored_types

# A file's entries, one for each table that it fed.
Reading = list[Entry]

_SUBJECTS = ("esi_id", "operating_day", "start_date", "uid")
_READS = {"meter_reads", "extract_reads"}


@dataclass
class Changes:
    store: Store
    # For each input table, DuckDB tables of the subjects of its changed rows.
    parts: dict[str, list[str]] = field(default_factory=dict)

    def copy(self) -> "Changes":
        return Changes(self.store, {name: list(parts) for name, parts in self.parts.items()})

    def add(self, entries: Iterable[Entry]) -> None:
        """These files' rows have gone, or come back.

        In a table of keys or names, a row that also stands in another file is no change. One that is a change
        bears on whatever else its key has stood for.
        """
        for name, file_ids in _by_table(entries).items():
            table, rows = input_tables()[name], self.store.rows_of(name, file_ids)
            if not (table.has("operating_day") or table.has("start_date")):
                columns = ", ".join([*(column.name for column in table.columns), "is_deleted", "version_id"])
                latest = f"partition by {', '.join(table.key)} order by received_at desc, record_id desc"
                others = f"from {self.store.stored(name)} where file_id not in {file_ids}"
                standing = f"select {columns} {others} qualify row_number() over ({latest}) = 1"
                changed = f"(select {columns} from {rows} except {standing})"
                rivals = f"from ({standing}) semi join {changed} using ({', '.join(table.key)})"
                rows = f"(from {changed} union all {rivals})"
            self._add(table, rows)

    def add_difference(self, old: Reading, new: Reading) -> bool:
        """Add the rows that only one of two readings of a file has, and say whether they differ at all."""
        counts = [
            {(e.table_name, e.rows_loaded, e.rows_refused, e.rows_left_out) for e in r} for r in (old, new)
        ]
        differ = counts[0] != counts[1]
        for name, file_ids in _by_table([*old, *new]).items():
            table = input_tables()[name]
            values = ", ".join(
                column for column in stored_types(table) if column not in ("file_id", "record_id")
            )
            rows = f"(select *, hash({values}) as content from {self.store.rows_of(name, file_ids)})"
            in_one = f"(select content from {rows} group by content having count(distinct file_id) = 1)"
            differ |= self._add(table, f"(from {rows} where content in {in_one})")
        return differ

    def bear_on(self, readings: Iterable[Reading]) -> list[Reading]:
        """Those that drew on a changed table, unless their own rows are plainly about other premises or days."""
        found: dict[int, Reading] = {}
        doubted: dict[tuple[str, str], dict[int, Reading]] = defaultdict(dict)
        for reading in readings:
            for own in (entry for entry in reading if entry.drew_on):
                for name in self.parts.keys() & own.drew_on:
                    # A row that was not stored has no subject to go by. Only a cancel leaves another file's rows out.
                    if (
                        own.rows_refused
                        or not own.rows_loaded
                        or (own.rows_left_out and self._has_deletions(name))
                    ):
                        found[own.file_id] = reading
                    else:
                        doubted[name, str(own.table_name)][own.file_id] = reading
        for (name, own_table), candidates in doubted.items():
            found |= {
                file_id: candidates[file_id] for file_id in self._sharing(name, own_table, list(candidates))
            }
        return list(found.values())

    def _sharing(self, name: str, own_table: str, file_ids: list[int]) -> list[int]:
        shared = [
            column for column in _SUBJECTS if all(input_tables()[t].has(column) for t in (name, own_table))
        ]
        # The pieces of a service period start on other days than it does, and each table numbers its own rows.
        links = [c for c in shared if c != "uid" and (c != "start_date" or {name, own_table} <= _READS)]
        links = links or [column for column in shared if column == "uid"]
        if not links:
            return file_ids
        subject = " || ' ' || ".join(f"{column}::varchar" for column in links)
        query = f"""select distinct file_id from {self.store.rows_of(own_table, file_ids)}
            where ({subject}) in (select {subject} from {self._rows(name)}) is not false"""
        return [file_id for (file_id,) in self.store.db.execute(query).fetchall()]

    def _has_deletions(self, name: str) -> bool:
        return bool(self.store.db.execute(f"from {self._rows(name)} where is_deleted limit 1").fetchall())

    def _rows(self, name: str) -> str:
        return f"({' union all '.join(f'from {part}' for part in self.parts[name])})"

    def _add(self, table: Table, rows: str) -> bool:
        part, columns = f"changed_{uuid4().hex}", ", ".join([*filter(table.has, _SUBJECTS), "is_deleted"])
        [(count,)] = self.store.db.execute(
            f"create table {part} as select distinct {columns} from {rows}"
        ).fetchall()
        if count:
            self.parts.setdefault(table.name, []).append(part)
        return bool(count)


def _by_table(entries: Iterable[Entry]) -> dict[str, list[int]]:
    file_ids = defaultdict(list)
    for entry in entries:
        if entry.rows_loaded:
            file_ids[str(entry.table_name)].append(entry.file_id)
    return file_ids
