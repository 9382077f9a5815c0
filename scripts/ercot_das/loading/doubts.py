"""Looks over the rows that a command is about to store, for what is possible but probably wrong."""

from collections.abc import Iterator
from itertools import starmap

import duckdb

from ercot_das.clock import ONE_DAY
from ercot_das.loading.celsius import CELSIUS
from ercot_das.loading.customers import doubtful_customers
from ercot_das.loading.draft import Draft, Remark
from ercot_das.loading.intake import Intake
from ercot_das.loading.scale import out_of_scale
from ercot_das.loading.store import Store
from ercot_das.readers.prices.kinds import is_given
from ercot_das.sql import literal
from ercot_das.workspace.parquet import read_input
from ercot_das.workspace.tables import INTERVAL_COLUMNS, Table, input_tables

_LARGEST_PRICE = f"greatest({', '.join(f'abs({name})' for name in INTERVAL_COLUMNS)})"
# As many as `int_holiday_rules` gives a year.
_HOLIDAYS_A_YEAR = 9
# Values that are each plausible, but together are not. {rows} stands for the table's new rows.
_UNLIKELY = {
    "temperatures": CELSIUS,
    "prices": f"""
        select file_id, 'no price reaches $1. If these are per kWh, withdraw the file and convert them to $/MWh'
        from {{rows}} group by file_id having max({_LARGEST_PRICE}) < 1 and max({_LARGEST_PRICE}) > 0""",
    # Half of each usual delay, and somewhat over the year that a true-up may wait.
    "statement_dates": """
        select file_id, concat('line ', min(source_line), ' has a statement ',
            arg_min(statement_day - operating_day, source_line), ' days after its operating day, which is far from ',
            'the usual 5, 55 or 180. If it is wrong, withdraw the file')
        from {rows} where statement_day - operating_day
            not between case run_type when 'initial' then 2 when 'final' then 27 when 'true_up' then 90 end and 400
            and run_type <> 'resettlement'
        group by file_id""",
}


def find_doubts(intake: Intake, draft: Draft) -> Iterator[Remark]:
    store = intake.store.without(draft.withdrawn_ids)
    names = {str(entry.table_name) for entry in draft.new_entries if entry.rows_loaded}
    for name in sorted(names):
        table = input_tables()[name]
        given = is_given("point_type") if table.has("point_type") else "true"
        rows = f"(from {read_input(name, store.staged)} where not is_deleted and {given})"
        queries = list(_implausible(table, rows))
        if name in _UNLIKELY:
            queries.append(_UNLIKELY[name].format(rows=rows))
        for query in queries:
            yield from starmap(Remark, store.db.execute(query).fetchall())
        yield from _given_twice(store.db, draft, table, rows)
        yield from _from_the_future(intake, rows)
    if "holidays" in names:
        yield from _short_years(store)
    if "customers" in names:
        yield from doubtful_customers(store)
    has_other_files = len(intake.ledger.entries) + len(draft.new_entries) > 1
    if has_other_files:
        yield from out_of_scale(store, names)


def _implausible(table: Table, rows: str) -> Iterator[str]:
    for column in (*table.columns, table.intervals):
        if column and column.plausible:
            low, high = column.plausible
            cells = ", ".join(INTERVAL_COLUMNS) if column is table.intervals else column.name
            named = f"{table.name} ({table.unit})" if column is table.intervals else column.name
            yield f"""
                select file_id, concat({literal(named)}, ' is ', arg_min(odd, record_id)::double, ' on line ',
                    arg_min(source_line, record_id), if(count(*) > 1, ' (' || count(*) || ' such rows)', ''),
                    ', and is usually {low:,} to {high:,}. Check the unit, and withdraw the file if it is wrong')
                from (select *, list_filter([{cells}], lambda v: v <> 0 and v not between {low} and {high})[1] as odd
                      from {rows})
                where odd is not null group by file_id"""


def _short_years(store: Store) -> Iterator[Remark]:
    """The holidays that are loaded for a year take the place of all its built-in ones (R15)."""
    new = read_input("holidays", store.staged)
    for file_id, year, count, at_weekends in store.db.execute(f"""
        with listed as (
            select holiday_date, year(holiday_date) as year from {store.stored("holidays")}
            group by all having not arg_max(is_deleted, (received_at, record_id))
        )
        select file_id, year, count(*),
            string_agg(holiday_date, ', ' order by holiday_date) filter (isodow(holiday_date) > 5)
        from listed join (select year(holiday_date) as year, max(file_id) as file_id from {new} group by 1) using (year)
        group by all order by year""").fetchall():
        if count < _HOLIDAYS_A_YEAR:
            yield Remark(
                file_id,
                f"{year} now has only {count} of its usual {_HOLIDAYS_A_YEAR} holidays, as a year's list replaces "
                "the whole built-in one. Unless ERCOT has no more that year, load the others too",
            )
        if at_weekends:
            advice = (
                "List the weekday on which ERCOT observes each, or deadlines will count it as a Business Day"
            )
            yield Remark(
                file_id, f"holidays at a weekend are not moved: {at_weekends}. {advice}", is_warning=False
            )


def _from_the_future(intake: Intake, rows: str) -> Iterator[Remark]:
    """A day's grace allows for clocks and time zones."""
    for file_id, count, line, received_at in intake.store.db.execute(
        f"""select file_id, count(*), arg_min(source_line, record_id), arg_min(received_at, record_id)
        from {rows} where received_at > timestamp '{intake.now + ONE_DAY}' group by file_id"""
    ).fetchall():
        more = f" ({count:,} such rows)" if count > 1 else ""
        yield Remark(
            file_id,
            f"line {line} counts as received on {received_at:%Y-%m-%d}{more}, and no run will see it until then. "
            "If that is wrong, withdraw the file, and load it with the true time",
        )


def _given_twice(db: duckdb.DuckDBPyConnection, draft: Draft, table: Table, rows: str) -> Iterator[Remark]:
    """One key with different values and one time of receipt, so that only the order of the lines decides.

    The market's files correct each other as a matter of course, so each of those is held only against itself.
    """
    arrivals = [reading.arrival for reading in draft.readings if reading.arrival.matches]
    paths = {arrival.file_id: arrival.blank.path for arrival in arrivals}
    own = [arrival.file_id for arrival in arrivals if arrival.layout.is_own]
    series = dict.fromkeys([*table.key, *filter(table.has, ["point_type"])])
    version = f"{', '.join(series)}, received_at, version_id, if(file_id in {own}, 0, file_id)"
    # Hashes of the keys are cheap to compare, and spare nearly every load the reading of its values.
    # Two ESI IDs may share one, so the keys themselves decide.
    repeated = f"""select found from (select found, lag(found) over (order by found) as previous
        from (select hash({version}) as found from {rows})) where found = previous"""
    if not db.execute(f"create or replace table repeated as {repeated}").fetchall()[0][0]:
        return
    key = ", ".join(f"{name}::varchar" for name in table.key)
    # One line may give a key several rows, which is no slip. The same line of two sheets is.
    tabbed = [arrival.file_id for arrival in arrivals if len(arrival.matches) > 1]
    sender = "sender" if table.has("sender") else "null"
    # Of two senders only the premise's TDSP counts, in either order. A row that names none may be its.
    clashes = db.execute(f"""
        with candidates as (
            select file_id, source_line, record_id, hash({", ".join(table.values)}) as content,
                row({version}) as found, concat_ws(', ', {key}) as key,
                coalesce({sender}, arg_max({sender}, record_id) over (partition by found)) as party
            from {rows} where hash({version}) in (from repeated)
        ),
        ranked as (
            select *, arg_max((file_id, source_line, content), record_id) over (partition by found, party) as used
            from candidates
        )
        select used[1], count(distinct found), arg_min((file_id, source_line, used[2], key), record_id)
        from ranked where content <> used[3] and ((file_id, source_line) <> (used[1], used[2]) or file_id in {tabbed})
        group by all""").fetchall()
    for file_id, count, (lost_id, lost_line, used_line, repeated_key) in clashes:
        lost, used = f"line {lost_line}", f"line {used_line}"
        if lost_id != file_id:
            lost, used = f"{lost} of {paths[lost_id]}", f"{used} of this file"
        elif file_id in tabbed:
            used += ", on the same sheet or a later one,"
        more = f" ({count:,} such keys)" if count > 1 else ""
        yield Remark(
            file_id,
            f"{lost} and {used} have the same key ({repeated_key}) and different values, so only the second "
            f"counts{more}. If both should, withdraw the file, combine them in one row and load it again",
        )
