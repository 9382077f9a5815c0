"""Keeps a file's refused rows, and sums them up for the user."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from ercot_das.loading.store import Store
from ercot_das.readers.kit.bundles import LINES_IN_A_FILE, MEMBER
from ercot_das.sql import literal
from ercot_das.workspace.entries import EXAMPLES_OF_A_CAUSE, REFUSED_ROWS, Cause, Entry, Refusal

_REFUSALS_SHOWN, _MOST_CAUSES = 10, 1_000
_REFUSAL = "(path, source_line, column_name, cause)"
# What differs between two refusals of one cause: quoted values, numbers, and a key that a lookup lacks.
_VALUES = r"'.*'|\S+ is in no |\w*\d\w*"


def stage_refusals(
    store: Store, refused: str, first_id: int, entries: Iterable[Entry], sheet: str | None
) -> None:
    """`refused` has the rows of a bundle that starts with `first_id`."""
    suffix = f" [{sheet}]" if sheet else ""
    origins = ", ".join(f"({e.file_id}, '{e.table_name}', {literal(e.path + suffix)})" for e in entries)
    rows = f"""select file_id, table_name, path, source_line % {LINES_IN_A_FILE} as source_line,
            refused.* exclude (source_line)
        from ({refused}) as refused
        join (values {origins}) as origins (file_id, table_name, path) on file_id = {first_id} + {MEMBER}"""
    store.write(REFUSED_ROWS, rows, first_id)


def with_refusals(store: Store, entries: dict[int, Entry]) -> dict[int, Entry]:
    """Each entry with the count, the first and the causes of the refusals of that file ID. All are of one table."""
    table = literal(next(iter(entries.values())).table_name)
    rows = f"{store.refusals()} where file_id in {list(entries)} and table_name = {table}"
    causes = defaultdict(list)
    for file_id, pattern, count, examples in store.db.execute(
        f"""select file_id,
            regexp_replace(concat_ws(': ', column_name, cause), {literal(_VALUES)}, '#', 'g') as pattern,
            count(*), min({_REFUSAL}, {EXAMPLES_OF_A_CAUSE})
        from {rows} group by file_id, pattern
        qualify row_number() over (partition by file_id order by pattern) <= {_MOST_CAUSES} order by all"""
    ).fetchall():
        causes[file_id].append(Cause(pattern, count, [Refusal(*row) for row in examples]))
    described = dict(entries)
    query = f"select file_id, count(*), min({_REFUSAL}, {_REFUSALS_SHOWN}) from {rows} group by all"
    for file_id, count, first in store.db.execute(query).fetchall():
        entry, shown = entries[file_id], [Refusal(*row) for row in first]
        described[file_id] = replace(entry, rows_refused=count, first_refusals=shown, causes=causes[file_id])
    return described
