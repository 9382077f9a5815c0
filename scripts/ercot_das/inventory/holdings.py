"""How many rows each input table has, and for which days."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from itertools import pairwise

import duckdb

from ercot_das.clock import ONE_DAY, day_ranges
from ercot_das.workspace.ledger import Ledger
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
    found = []
    for name, count in sorted(rows.items()):
        ranges = day_ranges(_periods(db, ledger, input_tables()[name]))
        gaps = [(before[1] + ONE_DAY, after[0] - ONE_DAY) for before, after in pairwise(ranges)]
        found.append(
            Holding(name, count, ranges[0][0] if ranges else None, ranges[-1][1] if ranges else None, gaps)
        )
    return found


def _periods(db: duckdb.DuckDBPyConnection, ledger: Ledger, table: Table) -> list[tuple[date, date]]:
    if table.has("operating_day"):
        days = "operating_day, operating_day"
    elif table.has("start_date") and table.has("stop_date"):
        days = "start_date, coalesce(nullif(stop_date, date '9999-12-31') - 1, date '9999-12-31')"
    else:
        return []
    return db.execute(
        f"select distinct {days} from {ledger.rows(table.name)} where not is_deleted"
    ).fetchall()
