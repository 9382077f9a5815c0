"""How many rows each input table has, and for which days."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from itertools import pairwise

import duckdb

from ercot_das.clock import ONE_DAY, day_ranges
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.packs import PERIODS, loose_files, periods
from ercot_das.workspace.parquet import parquet_scan, scan_input
from ercot_das.workspace.tables import Table, input_tables


@dataclass(frozen=True)
class Holding:
    table: str
    # Every version of every row, less those of withdrawn files.
    rows: int
    # None for a table without days. An open-ended period lasts to 9999-12-31.
    first_day: date | None
    last_day: date | None
    # The first and the last day of each stretch between those for which it has nothing.
    gaps: list[tuple[date, date]]


def holdings(db: duckdb.DuckDBPyConnection, ledger: Ledger) -> list[Holding]:
    """The loader's own copies of ERCOT's tables are left out."""
    rows: Counter[str] = Counter()
    for entry in ledger.standing:
        if entry.rows_loaded and not str(entry.table_name).startswith("extract_"):
            rows[str(entry.table_name)] += entry.rows_loaded
    found, packed = [], _packed_periods(db, ledger)
    for name, count in sorted(rows.items()):
        ranges = day_ranges(packed.get(name, []) + _loose_periods(db, ledger, input_tables()[name]))
        gaps = [(before[1] + ONE_DAY, after[0] - ONE_DAY) for before, after in pairwise(ranges)]
        found.append(
            Holding(name, count, ranges[0][0] if ranges else None, ranges[-1][1] if ranges else None, gaps)
        )
    return found


def _loose_periods(db: duckdb.DuckDBPyConnection, ledger: Ledger, table: Table) -> list[tuple[date, date]]:
    files = loose_files(ledger.inputs, table.name, ledger.packs)
    query = periods(table, ledger.counted(scan_input(table.name, files))) if files else None
    return db.execute(f"select distinct first_day, last_day from ({query})").fetchall() if query else []


def _packed_periods(db: duckdb.DuckDBPyConnection, ledger: Ledger) -> dict[str, list[tuple[date, date]]]:
    rows = ledger.counted(parquet_scan([pack.folder / PERIODS for pack in ledger.packs]))
    query = f"select table_name, list(distinct (first_day, last_day)) from {rows} group by table_name"
    return dict(db.execute(query).fetchall()) if ledger.packs else {}
