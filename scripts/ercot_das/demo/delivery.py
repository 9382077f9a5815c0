"""Writes invented rows as ERCOT delivers them: a zip of CSV files with no header row, and a counts file."""

import zipfile
from collections.abc import Mapping
from datetime import date
from pathlib import Path

import duckdb

from ercot_das.readers.extracts.columns import COLUMNS
from ercot_das.sql import literal
from ercot_das.workspace.tables import INTERVAL_COLUMNS

DUNS = "0000000999999992"
_TIMES = "dateformat '%m/%d/%Y 00:00:00', timestampformat '%m/%d/%Y %H:%M:%S'"
_VALUES = f"[{', '.join(INTERVAL_COLUMNS)}]"
# A select list of a wide row's intervals, and of what ERCOT says about them.
CUT = f"""operating_day as starttime, operating_day + time '23:59:59' as stoptime, 900 as spi, '01' as uomcode,
    list_sum({_VALUES}) as total, list_count({_VALUES}) as intervalcount, {", ".join(INTERVAL_COLUMNS)}"""


def dated(day: date) -> str:
    return f"{{}}-{day:%d-%b-%y}".upper() + ".csv"


def write_delivery(db: duckdb.DuckDBPyConnection, path: Path, name: str, tables: Mapping[str, str]) -> None:
    """`tables` has a query for each table, with some of its columns. In `name`, `{}` stands for the table."""
    counts, draft = "", path.with_suffix(".csv")
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for table, query in tables.items():
            given = [column.upper() for column in db.sql(query).columns]
            # A table whose order is not known has a header row.
            select = [column if column in given else "null" for column in COLUMNS.get(table, given)]
            [(count,)] = db.execute(
                f"""copy (select {", ".join(select)} from ({query}) order by 1)
                to {literal(draft)} (header {table not in COLUMNS}, {_TIMES})"""
            ).fetchall()
            archive.write(draft, name.format(table))
            counts += f'{count},"{name.format(table)}"\n'
        archive.writestr(name.format("COUNTS"), counts)
    draft.unlink()
