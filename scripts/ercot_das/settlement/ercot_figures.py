"""Which of its runs ERCOT's figures have come for, and when."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime

import duckdb

from ercot_das.engine.preview import Preview
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.tables import input_tables

# The tables from which a run can take its UFE, and the file that fills each.
SOURCES = {"ercot_segments": "ERCOT's RTM CODE extract", "market_totals": "market_totals"}


@dataclass(frozen=True)
class Figures:
    received_at: datetime
    loaded_at: datetime


def latest_figures(
    ledger: Ledger, where: str, tables: Sequence[str] = tuple(SOURCES)
) -> dict[tuple[date, str], Figures]:
    """For each day and run type that meets the condition, the last that were loaded."""
    loaded_at = {entry.file_id: entry.loaded_at for entry in ledger.standing if entry.table_name in tables}
    if not loaded_at:
        return {}
    with duckdb.connect() as db:
        macros, versions = Preview(db, ledger).macros, []
        for table in tables:
            key = input_tables()[table].key
            db.execute(f"""create table {table} as
                select {", ".join(key)}, received_at, is_deleted, version_id, record_id, file_id
                from {ledger.rows(table)} where {where}""")
            versions.append(f"from {macros.current_versions(table, key)}")
        rows = db.execute(f"""select operating_day, run_type, max((file_id, received_at))
            from ({" union all by name ".join(versions)}) group by all""").fetchall()
    return {
        (day, run_type): Figures(received_at, loaded_at[file_id])
        for day, run_type, (file_id, received_at) in rows
    }
