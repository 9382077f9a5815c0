"""Sums up a file's refused rows for the user: the first of them, and a count of each cause."""

from collections import defaultdict
from dataclasses import replace
from itertools import starmap

from ercot_das.loading.store import Store
from ercot_das.sql import literal
from ercot_das.workspace.entries import (
    EXAMPLES_OF_A_CAUSE,
    REFUSALS_SHOWN,
    REFUSED_ROWS,
    Cause,
    Entry,
    Refusal,
)
from ercot_das.workspace.parquet import parquet_scan

_MOST_CAUSES = 1_000
_REFUSAL = "(path, source_line, column_name, cause)"
# What differs between two refusals of one cause: quoted values, numbers, and a key that a lookup lacks.
_VALUES = r"'.*'|\S+ is in no |\w*\d\w*"


def with_refusals(store: Store, entries: list[Entry]) -> list[Entry]:
    file_ids = [entry.file_id for entry in entries if entry.rows_refused]
    if not file_ids:
        return entries
    parts = [
        *store.inputs.glob(f"{REFUSED_ROWS}/*/*.parquet"),
        *store.staged.glob(f"{REFUSED_ROWS}/*.parquet"),
    ]
    rows = f"{parquet_scan(parts)} where file_id in {file_ids}"

    firsts = {}
    query = f"select (file_id, table_name), min({_REFUSAL}, {REFUSALS_SHOWN}) from {rows} group by all"
    for key, first in store.db.execute(query).fetchall():
        firsts[key] = list(starmap(Refusal, first))

    causes = defaultdict(list)
    query = f"""select (file_id, table_name) as entry,
            regexp_replace(concat_ws(': ', column_name, cause), {literal(_VALUES)}, '#', 'g') as pattern,
            count(*), min({_REFUSAL}, {EXAMPLES_OF_A_CAUSE})
        from {rows} group by entry, pattern
        qualify row_number() over (partition by entry order by pattern) <= {_MOST_CAUSES} order by all"""
    for key, pattern, count, examples in store.db.execute(query).fetchall():
        causes[key].append(Cause(pattern, count, list(starmap(Refusal, examples))))

    described = []
    for entry in entries:
        key = entry.file_id, entry.table_name
        described.append(replace(entry, first_refusals=firsts.get(key, []), causes=causes[key]))
    return described
