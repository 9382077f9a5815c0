"""A first look at a reader's rows: how many there are, and how their dates and numbers are written."""

from dataclasses import dataclass

from ercot_das.loading.casting import Caster, is_number, is_read_as_text
from ercot_das.readers.kit.dates import Dates, not_iso
from ercot_das.readers.kit.numbers import not_bare
from ercot_das.readers.kit.records import Source
from ercot_das.workspace.tables import INTERVAL_COLUMNS, Table, given_columns


@dataclass(frozen=True)
class Survey:
    # The wanted rows, with every column of `Records` that the checks use.
    rows: str
    # The DuckDB type of each column that the reader gave.
    types: dict[str, str]
    caster: Caster
    count: int
    # The rows that give their own time of receipt.
    timed_count: int
    last_ordinal: int
    is_one_day: bool
    left_out: dict[str, int]


def survey(source: Source, table: Table, query: str) -> Survey:
    db = source.db
    types = {name: data_type for name, data_type, *_ in db.execute(f"describe {query}").fetchall()}
    rows = _completed(query, types)
    if "intervals" in types:
        types |= dict.fromkeys(INTERVAL_COLUMNS, types["intervals"].removesuffix("[]"))
    left_out = {}
    if "left_out" in types:
        reasons = f"select left_out, count(*) from {rows} where left_out is not null group by 1 order by 1"
        left_out = dict(db.execute(reasons).fetchall())
        rows = f"(from {rows} where left_out is null)"

    columns = [column for column in given_columns(table) if column.name in types]
    dates = [f"tidy({column.name})" for column in columns if is_read_as_text(column, types[column.name])]
    numbers = [column.name for column in columns if is_number(column.data_type)]
    numbers = [name for name in (*numbers, *INTERVAL_COLUMNS) if types.get(name) == "VARCHAR"]
    one_day = "min(operating_day) = max(operating_day)" if table.partitioned_by_day else "false"
    timed = "count(*) filter (not is_blank(received_at))" if "received_at" in types else "0"
    [(count, timed_count, last_ordinal, is_one_day, odd_dates, odd_numbers)] = db.execute(
        f"select count(*), {timed}, max(ordinal), {one_day}, {not_iso(dates)}, {not_bare(numbers)} from {rows}"
    ).fetchall()
    caster = Caster(
        source.date_survey.dates(rows, dates) if odd_dates else Dates(all_iso=True),
        source.number_survey.numbers(rows, numbers, are_bare=not odd_numbers),
    )
    return Survey(rows, types, caster, count, timed_count, last_ordinal or 0, bool(is_one_day), left_out)


def _completed(query: str, types: dict[str, str]) -> str:
    defaults = {
        "fault": "null::varchar",
        "fault_line": "null::bigint",
        "surplus": "0",
        "interval_lines": "null::bigint[]",
        "ordinal": "source_line",
        "content": "null::varchar",
    }
    if "intervals" in types:
        defaults["surplus"] = f"greatest(len(intervals) - {len(INTERVAL_COLUMNS)}, 0)"
        defaults |= {name: f"intervals[{n}]" for n, name in enumerate(INTERVAL_COLUMNS, 1)}
    added = "".join(f", {value} as {name}" for name, value in defaults.items() if name not in types)
    return f"(select *{added} from ({query}))"
