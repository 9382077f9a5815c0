"""A workspace's record of what was loaded, taken back and closed. It is only ever added to."""

import json
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from functools import cached_property
from pathlib import Path
from typing import Any

import duckdb

from ercot_das.clock import now_utc
from ercot_das.sql import escape_glob, literal
from ercot_das.workspace.entries import ORIGINALS, REFUSED_ROWS, Entry
from ercot_das.workspace.folder import LEDGER, Workspace
from ercot_das.workspace.packs import Pack, stored_files
from ercot_das.workspace.parquet import COMPACT, day_of, fetch, parquet_scan, scan_input

WITHDRAWALS, RETIREMENTS, CLOSES, REOPENINGS = "withdrawals", "retirements", "closes", "reopenings"
# What a close freezes. dbt works their rows out.
CLOSED_DAYS, CLOSED_INTERVALS, JOURNALS = "closed_days", "closed_intervals", "journals"
OF_CLOSES = (CLOSES, REOPENINGS, CLOSED_DAYS, CLOSED_INTERVALS, JOURNALS)
# The tables that no file fills, and that nothing can make again.
LEDGER_TABLES = (LEDGER, WITHDRAWALS, RETIREMENTS, *OF_CLOSES)
COLUMNS = {
    "file_id": "int",
    "table_name": "varchar",
    "path": "varchar",
    "sha256": "varchar",
    "layout": "varchar",
    "loaded_at": "timestamp",
    "default_received_at": "timestamp",
    "first_received_at": "timestamp",
    "rows_read": "bigint",
    "rows_loaded": "bigint",
    "rows_refused": "bigint",
    "error": "varchar",
    "rows_left_out": "bigint",
    "size_bytes": "bigint",
    "place": "int",
    "options": "varchar",
    "is_retry": "boolean",
    "warnings": "varchar[]",
    "drew_on": "varchar[]",
}
_TABLES = {
    LEDGER: COLUMNS,
    WITHDRAWALS: {"file_id": "int", "withdrawn_at": "timestamp", "reason": "varchar"},
    RETIREMENTS: {"run_id": "varchar", "run_number": "int", "retired_at": "timestamp", "reason": "varchar"},
    CLOSES: {
        "close_number": "int",
        "accounting_month": "date",
        "as_of_utc": "timestamp",
        "closed_at_utc": "timestamp",
        "code_version": "varchar",
        "file_id": "int",
    },
    REOPENINGS: {"close_number": "int", "reopened_at_utc": "timestamp", "reason": "varchar"},
}


@dataclass(frozen=True)
class Withdrawal:
    file_id: int
    withdrawn_at: datetime
    reason: str | None = None


@dataclass(frozen=True)
class Retirement:
    run_id: str
    run_number: int
    retired_at: datetime
    reason: str | None = None


@dataclass(frozen=True)
class Close:
    close_number: int
    accounting_month: date
    as_of_utc: datetime
    closed_at_utc: datetime
    code_version: str
    # Its own number in the ledger, which leads to its seal.
    file_id: int


@dataclass(frozen=True)
class Reopening:
    close_number: int
    reopened_at_utc: datetime
    reason: str | None = None


@dataclass
class Ledger:
    """As it stood when it was read. A load that was then under way is no part of it, so it needs no lock."""

    inputs: Path
    # In the order of loading, withdrawn or not.
    entries: list[Entry] = field(default_factory=list)
    withdrawals: dict[int, Withdrawal] = field(default_factory=dict)
    retirements: list[Retirement] = field(default_factory=list)
    last_file_id: int = 0
    # The load that brought each file.
    load_ids: dict[int, int] = field(default_factory=dict)
    packs: Sequence[Pack] = ()
    # Oldest first, reopened or not.
    closes: list[Close] = field(default_factory=list)
    reopenings: dict[int, Reopening] = field(default_factory=dict)
    # As `last_file_id`, but for closes and reopenings, which change no day's figures.
    last_change_id: int = 0

    @classmethod
    def of(cls, workspace: Workspace) -> "Ledger":
        packs, last_load_id = workspace.packs, workspace.last_load_id()
        files, withdrawals, retirements, closes, reopenings = (
            _read(workspace.inputs, name, packs, last_load_id) for name in _TABLES
        )
        packed = {pack.block.load_ids[-1]: pack for pack in packs}
        entries = [_entry(row) for _, row in files]
        return cls(
            workspace.inputs,
            [entry for entry in entries if entry.table_name not in LEDGER_TABLES],
            {row["file_id"]: Withdrawal(**row) for _, row in withdrawals},
            [Retirement(**row) for _, row in retirements],
            max((entry.file_id for entry in entries), default=0),
            {
                row["file_id"]: packed[load_id].load_of(row["file_id"]) if load_id in packed else load_id
                for load_id, row in files
            },
            packs,
            [Close(**row) for _, row in closes],
            {row["close_number"]: Reopening(**row) for _, row in reopenings},
            max((entry.file_id for entry in entries if entry.table_name not in OF_CLOSES), default=0),
        )

    @property
    def standing_closes(self) -> list[Close]:
        return [close for close in self.closes if close.close_number not in self.reopenings]

    @cached_property
    def standing(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.file_id not in self.withdrawals]

    @cached_property
    def gone(self) -> list[int]:
        """The files that are withdrawn, and have been neither restored nor read again."""
        places = {entry.place for entry in self.standing}
        return sorted({entry.file_id for entry in self.entries if entry.place not in places})

    @property
    def usage_records_a_day(self) -> int:
        """The mean over the stored days, by which work is sized to the memory."""
        records = sum(entry.rows_loaded for entry in self.standing if entry.table_name == "interval_usage")
        return records // (len(set(map(day_of, self.files("interval_usage")))) or 1)

    @cached_property
    def files_with_rows(self) -> set[int]:
        """Withdrawn or not."""
        return {entry.file_id for entry in self.entries if entry.rows_loaded}

    def with_only(self, file_ids: Collection[int]) -> "Ledger":
        """As if these files stood, and no other had come."""
        others = self.load_ids.keys() - file_ids
        return replace(self, withdrawals={file_id: Withdrawal(file_id, datetime.min) for file_id in others})

    def rows_in(self, folder: Path) -> Counter[int]:
        """How many rows each file has in a load's folder. In that of the originals, a file's copy counts as one."""
        table, counts = folder.parent.name, Counter[int]()
        for entry in self.entries:
            if f"load_id={self.load_ids[entry.file_id]}" == folder.name:
                of_tables = {entry.table_name: entry.rows_loaded, REFUSED_ROWS: entry.rows_refused}
                counts[entry.file_id] += (
                    bool(entry.drew_on) if table == ORIGINALS else of_tables.get(table, 0)
                )
        return +counts

    def files(self, table: str) -> list[str]:
        return stored_files(self.inputs, table, self.packs)

    def rows(self, table: str) -> str:
        """A relation of every version of an input table's rows, less those of withdrawn files."""
        return self.counted(scan_input(table, self.files(table)))

    def counted(self, rows: str) -> str:
        return (
            f"(from {rows} where file_id <= {self.last_file_id} and file_id not in {list(self.withdrawals)})"
        )


def stage_ledger(
    staged: Path,
    next_file_id: int,
    entries: Sequence[Entry] = (),
    *,
    frozen: Mapping[str, int] | None = None,
    **decisions: Sequence[Withdrawal | Retirement | Close | Reopening],
) -> None:
    """Write a command's part of the ledger into the folder that it will commit.

    The decisions go by their table's name. `frozen` counts the rows of those that a close has put there already.
    """
    now, counts = now_utc(), {name: len(rows) for name, rows in decisions.items()} | dict(frozen or {})
    # The table `files` says which tables have rows, the ledger's own included.
    listed = [
        Entry(next_file_id, "", now, now, name, rows_loaded=count) for name, count in counts.items() if count
    ]
    tables: dict[str, Sequence[object]] = {LEDGER: [*entries, *listed], **decisions}
    for name, rows in tables.items():
        if rows:
            _write(staged / name, rows)


def _write(folder: Path, rows: Sequence[object]) -> None:
    folder.mkdir(parents=True)
    columns, draft = _TABLES[folder.name], folder / "draft.json"
    draft.write_text(
        json.dumps([{name: getattr(row, name) for name in columns} for row in rows], default=str)
    )
    typed = f"read_json({literal(escape_glob(draft))}, columns = {columns}, hive_partitioning = false)"
    fetch(f"copy (from {typed}) to {literal((folder / 'part.parquet').as_posix())} ({COMPACT})")
    draft.unlink()


def _read(
    inputs: Path, table: str, packs: Sequence[Pack], last_load_id: int
) -> list[tuple[int, dict[str, Any]]]:
    """Each row, after the number of its load, or of the last load of its pack."""
    if not (parts := stored_files(inputs, table, packs)):
        return []
    rows = fetch(
        f"""select *, split_part(parse_path(filename)[-2], '=', 2)::int as load_id
        from {parquet_scan(parts, "hive_partitioning = false, union_by_name = true")}
        where load_id <= {last_load_id} order by 1"""
    )
    return [(row.pop("load_id"), row) for row in rows]


def _entry(row: Mapping[str, Any]) -> Entry:
    """An earlier release's row lacks some columns."""
    given = {name: row[name] for name in COLUMNS if row.get(name) is not None and name != "rows_read"}
    return Entry(**{"place": row["file_id"]} | given)


def read_entries(db: duckdb.DuckDBPyConnection, inputs: Path) -> list[Entry]:
    """Release 0.1.0 offered this as `ercot_das.loading.ledger.read_entries`."""
    return Ledger.of(Workspace(inputs.parent)).entries
