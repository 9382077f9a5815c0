"""A first look at a reader's rows: how many there are, and how their dates and numbers are written."""

from dataclasses import dataclass

from ercot_das.loading.casting import Caster, is_number, is_read_as_text
from ercot_das.readers.kit.bundles import LINES_IN_A_FILE, MEMBER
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
    # These three are by the number of a bundle's member.
    counts: dict[int, int]
    # The rows that give their own time of receipt.
    timed_counts: dict[int, int]
    left_out: dict[tuple[int, str], int]
    last_ordinal: int
    is_one_day: bool


def survey(source: Source, table: Table, query: str) -> Survey:
    db = source.db
    types = {name: data_type for name, data_type, *_ in db.execute(f"describe {query}").fetchall()}
    rows = _completed(query, types)
    if "intervals" in types:
        types |= dict.fromkeys(INTERVAL_COLUMNS, types["intervals"].removesuffix("[]"))
    left_out = {}
    if "left_out" in types:
        reasons = f"select ({MEMBER}, left_out), count(*) from {rows} where left_out is not null group by 1 order by 1"
        left_out = dict(db.execute(reasons).fetchall())
        rows = f"(from {rows} where left_out is null)"

    columns = [column for column in given_columns(table) if column.name in types]
    dates = [f"tidy({column.name})" for column in columns if is_read_as_text(column, types[column.name])]
    numbers = [column.name for column in columns if is_number(column.data_type)]
    numbers = [name for name in (*numbers, *INTERVAL_COLUMNS) if types.get(name) == "VARCHAR"]
    day = "operating_day" if table.partitioned_by_day else "null"
    timed = "count(*) filter (not is_blank(received_at))" if "received_at" in types else "0"
    [(counts, timed_counts, last_ordinal, is_one_day, odd_dates, odd_numbers)] = db.execute(f"""
        select list((member, count)), list((member, timed)), max(ordinal), min(first_day) = max(last_day),
            bool_or(odd_dates), bool_or(odd_numbers)
        from (select {MEMBER} as member, count(*) as count, {timed} as timed, max(ordinal) as ordinal,
                  min({day}) as first_day, max({day}) as last_day,
                  {not_iso(dates)} as odd_dates, {not_bare(numbers)} as odd_numbers
              from {rows} group by 1)""").fetchall()
    caster = Caster(
        source.date_survey.dates(rows, dates) if odd_dates else Dates(all_iso=True),
        source.number_survey.numbers(rows, numbers, are_bare=not odd_numbers),
    )
    tallies = dict(counts or ()), dict(timed_counts or ()), left_out
    return Survey(rows, types, caster, *tallies, last_ordinal or 0, bool(is_one_day))


def _completed(query: str, types: dict[str, str]) -> str:
    defaults = {
        "fault": "null::varchar",
        "fault_line": "null::bigint",
        "surplus": "0",
        "interval_lines": "null::bigint[]",
        "ordinal": f"source_line % {LINES_IN_A_FILE}",
        "content": "null::varchar",
    }
    if "intervals" in types:
        defaults["surplus"] = f"greatest(len(intervals) - {len(INTERVAL_COLUMNS)}, 0)"
        defaults |= {name: f"intervals[{n}]" for n, name in enumerate(INTERVAL_COLUMNS, 1)}
    added = "".join(f", {value} as {name}" for name, value in defaults.items() if name not in types)
    return f"(select *{added} from ({query}))"
