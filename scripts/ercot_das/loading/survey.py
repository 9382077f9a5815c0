"""A first look at a reader's rows: how many there are, and how their dates and numbers are written."""

from dataclasses import dataclass, replace

from ercot_das.loading.casting import Caster, is_number, is_read_as_text
from ercot_das.readers.kit.bundles import LINES_IN_A_FILE, MEMBER
from ercot_das.readers.kit.dates import ISO_DATE, Dates, not_iso
from ercot_das.readers.kit.numbers import Numbers, not_bare
from ercot_das.readers.kit.records import Source
from ercot_das.readers.kit.tidying import Sample
from ercot_das.sql import literal
from ercot_das.workspace.tables import INTERVAL_COLUMNS, Table, given_columns

_FORESEEN = {"date": rf"{ISO_DATE}( 00:00:00)?", "timestamp": rf"{ISO_DATE}( \d\d:\d\d:\d\d)?"}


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
    left_out: dict[int, dict[str, int]]
    last_ordinal: int
    # Of a table that is stored by day, SQL for the day of all the rows, if they have the same.
    only_day: str | None
    # If so, the counts take in any rows that are left out.
    is_foreseen: bool = False


def survey(source: Source, table: Table, query: str) -> Survey:
    db, (rows, types) = source.db, _shaped(source, query)
    left_out, rows = _left_out(source, rows, types), _wanted(rows, types)
    columns = [column for column in given_columns(table) if column.name in types]
    dates = [f"tidy({column.name})" for column in columns if is_read_as_text(column, types[column.name])]
    numbers = [column.name for column in columns if is_number(column.data_type)]
    numbers = [name for name in (*numbers, *INTERVAL_COLUMNS) if types.get(name) == "VARCHAR"]
    day = "operating_day" if table.partitioned_by_day else "null"
    timed = "count(*) filter (not is_blank(received_at))" if "received_at" in types else "0"
    [(counts, timed_counts, last_ordinal, same_day, odd_dates, odd_numbers)] = db.execute(f"""
        select list((member, count)), list((member, timed)), max(ordinal),
            if(min(first_day) = max(last_day), min(first_day)::varchar, null),
            bool_or(odd_dates), bool_or(odd_numbers)
        from (select {MEMBER} as member, count(*) as count, {timed} as timed, max(ordinal) as ordinal,
                  min({day}) as first_day, max({day}) as last_day,
                  {not_iso(dates)} as odd_dates, {not_bare(numbers)} as odd_numbers
              from {rows} group by 1)""").fetchall()
    caster = Caster(
        source.date_survey.dates(rows, dates) if odd_dates else Dates(all_iso=True),
        source.number_survey.numbers(rows, numbers, are_bare=not odd_numbers),
    )
    counts, timed_counts = dict(counts or ()), dict(timed_counts or ())
    only_day = same_day and _as_day(caster, table, same_day, types["operating_day"])
    return Survey(rows, types, caster, counts, timed_counts, left_out, last_ordinal or 0, only_day)


def _as_day(caster: Caster, table: Table, written: str, given: str) -> str:
    [column] = (column for column in table.columns if column.name == "operating_day")
    cell = f"{literal(written)}::{given}"
    return caster.cast(column, cell, f"tidy({cell})", given)


def foresee(source: Source, table: Table, query: str, sample: Sample) -> Survey | None:
    """The survey that a sample promises, which spares a pass over a large file. None if it promises nothing.

    Reading its rows raises `duckdb.InvalidInputException` at the first that breaks the promise.
    """
    types, typed, day = _types(source, query), {}, None
    columns = [column for column in given_columns(table) if column.name in types]
    for column in columns:
        name, pattern = column.name, _FORESEEN.get(column.data_type)
        if is_number(column.data_type):
            return None
        if pattern:
            is_alike = f"regexp_full_match({name}::varchar, '{pattern}')"
            [(are_alike, first, last)] = source.db.execute(
                f"select bool_and(coalesce({is_alike}, false)), min({name}), max({name}) from ({sample.sql})"
            ).fetchall()
            if not are_alike:
                return None
            if name == "operating_day" and first == last:
                day, is_alike = f"try_cast('{first}' as date)", f"{name} = '{first}'"
            elif types[name].lower() == column.data_type:
                is_alike = f"{name} is not null"
            typed[name] = f"if({is_alike}, {name}, error('unforeseen'))::{column.data_type} as {name}"
    query = f"select * replace ({', '.join(typed.values())}) from ({query})"
    (rows, types), counts = _shaped(source, query), {0: sample.count}
    timed_counts = counts if "received_at" in types else {}
    caster = Caster(Dates(all_iso=True), Numbers())
    return Survey(
        _wanted(rows, types), types, caster, counts, timed_counts, {}, sample.last_line, day, is_foreseen=True
    )


def of_the_rest(source: Source, found: Survey, query: str) -> Survey:
    """The same survey with other `rows`: those that were not stored. A foreseen one learns which were left out."""
    rows, types = _shaped(source, query)
    rest = replace(found, rows=_wanted(rows, types), types=types)
    if not found.is_foreseen:
        return rest
    left_out = _left_out(source, rows, types)
    counts = {0: found.counts[0] - sum(left_out.get(0, {}).values())}
    return replace(rest, counts=counts, timed_counts=found.timed_counts and counts, left_out=left_out)


def _shaped(source: Source, query: str) -> tuple[str, dict[str, str]]:
    types = _types(source, query)
    rows = _completed(query, types)
    if "intervals" in types:
        types |= dict.fromkeys(INTERVAL_COLUMNS, types["intervals"].removesuffix("[]"))
    return rows, types


def _left_out(source: Source, rows: str, types: dict[str, str]) -> dict[int, dict[str, int]]:
    left_out: dict[int, dict[str, int]] = {}
    if "left_out" in types:
        reasons = f"select {MEMBER}, left_out, count(*) from {rows} where left_out is not null group by all"
        for member, reason, count in sorted(source.db.execute(reasons).fetchall()):
            left_out.setdefault(member, {})[reason] = count
    return left_out


def _wanted(rows: str, types: dict[str, str]) -> str:
    return f"(from {rows} where left_out is null)" if "left_out" in types else rows


def _types(source: Source, query: str) -> dict[str, str]:
    return {name: data_type for name, data_type, *_ in source.db.execute(f"describe {query}").fetchall()}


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
