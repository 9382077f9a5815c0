"""The rows and files that `load` refused, as CSV."""

from pathlib import Path

import duckdb

from ercot_das.postings.files import write_csv
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import parquet_in


def write_refusals(workspace: Workspace, db: duckdb.DuckDBPyConnection, path: Path) -> int:
    """Those of the files that still count. Returns how many there are."""
    standing, stored = Ledger.of(workspace).standing, workspace.inputs / "refused_rows"
    db.execute("""create table refusals (
        path varchar, source_line bigint, table_name varchar, column_name varchar, cause varchar, esi_id varchar,
        content varchar, file_id int)""")
    if file_ids := [entry.file_id for entry in standing if entry.rows_refused]:
        columns = ", ".join(db.table("refusals").columns)
        db.execute(f"""insert into refusals
            select {columns} from {parquet_in(stored, pattern="*/*")} where file_id in {file_ids}""")
    for entry in standing:
        if entry.error:
            whole = [entry.path, entry.table_name, entry.error, entry.file_id]
            db.execute("insert into refusals (path, table_name, cause, file_id) values (?, ?, ?, ?)", whole)
    write_csv(db.table("refusals"), path)
    return len(db.table("refusals"))
