"""Types and checks rows against their table's declaration, as two queries: the good and the refused."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ercot_das.loading.survey import Survey
from ercot_das.project import project_vars
from ercot_das.readers.kit.bundles import LINES_IN_A_FILE, MEMBER
from ercot_das.sql import literal
from ercot_das.workspace.tables import (
    INTERVAL_COLUMNS,
    RECORDS_IN_A_FILE,
    VERSION_COLUMNS,
    Column,
    Table,
    given_columns,
)

_SHORTEST_DAY = 92
_FORMATS_OF_ALL_TEXT = ("present", "short", "text")
_FAULT_LINE = "coalesce(fault_line, source_line)"
_EXPECTED = {
    "string": "is not usable text",
    "date": "is not a date. Write it as 2024-07-31",
    "timestamp": "is not a timestamp. Write it as 2024-07-31 06:00:00",
    "boolean": "is not true or false",
    "int": "is not a whole number",
    "bigint": "is not a whole number",
}
# What a row may say of its own intervals.
_STATED = {"stated_total": "TOTAL", "stated_count": "INTERVALCOUNT"}
# The most by which rounding 100 values, kWh to three decimals or MWh to four, can move their sum.
_TOTAL_TOLERANCE = {"decimal(18,4)": 0.05, "decimal(18,9)": 0.005}
_NOT_A_NUMBER = "is not a number in this file's notation, or is too large"


@dataclass(frozen=True)
class Check:
    """Each field is SQL over the typed columns, and over `given_<name>`, the cells as they came."""

    fails: str
    column: str
    cause: str
    line: str = "source_line"


class Checker:
    def __init__(self, table: Table, survey: Survey, names: Mapping[str, str], received_at: str) -> None:
        """`received_at` is SQL for the time of receipt of a row that gives none."""
        self.table = table
        self.survey = survey
        self.names = names
        self.received_at = received_at
        self.intervals = INTERVAL_COLUMNS if table.wide else ()
        self.stored_total = next((column.name for column in table.columns if column.derived == "sum"), None)
        self.checks = list(self._checks())
        self.is_refused = f"case {' '.join(f'when {c.fails} then true' for c in self.checks)} else false end"

    def good_rows(self, file_id: int, first_record_id: int) -> str:
        """The rows to store, in the stored columns' order. The IDs are those of a bundle's first member."""
        stored = [column.name for column in (*self.table.columns, *VERSION_COLUMNS)]
        intervals = list(self.intervals)
        if "is_deleted" in self.survey.types:
            intervals = [f"case when not is_deleted then {name} end as {name}" for name in intervals]
        ids = [
            f"({file_id} + {MEMBER})::int as file_id",
            f"source_line % {LINES_IN_A_FILE} as source_line",
            f"{first_record_id} + {MEMBER} * {RECORDS_IN_A_FILE} + ordinal as record_id",
        ]
        select = ", ".join([*stored, *ids, *intervals])
        return f"select {select} from {self._typed()} where not ({self.is_refused})"

    def refused_rows(self) -> str:
        """Each refused row with its first fault: source_line, column_name, cause, esi_id, content, sender."""
        cases = [f"when {c.fails} then ({c.line}, ({c.column})::varchar, {c.cause})" for c in self.checks]
        esi_id = "given_esi_id::varchar" if "esi_id" in self.survey.types else "null::varchar"
        sender = "tidy(given_sender)" if self.table.has("sender") else "null::varchar"
        rows = f"(from {self._typed()} where {self.is_refused})"
        if self.table.wide:
            given = ", ".join(f"given_{name}::varchar" for name in self.intervals)
            rows = f"""(select *,
                list_position(list_transform([{", ".join(self.intervals)}][:day_length],
                    lambda v: v is null), true) as first_bad,
                coalesce(list_max(list_transform(cells,
                    lambda v, n: if(v is null or n > day_length and is_blank(v), 0, n))), 0) + surplus as last_value
                from (select *, list_transform([{given}], lambda v: tidy(v)) as cells from {rows}))"""
        return f"""select found[1]::bigint as source_line, found[2] as column_name, found[3] as cause,
            esi_id, content, sender
            from (select case {" ".join(cases)} end as found, {esi_id} as esi_id, content, {sender} as sender
                  from {rows})"""

    def _typed(self) -> str:
        types, caster = self.survey.types, self.survey.caster
        select = ["source_line, ordinal, fault, fault_line, surplus, interval_lines, content"]
        for column in given_columns(self.table):
            name, data_type = column.name, column.data_type
            cell = f"given.{name}" if name in types else "null::varchar"
            value = caster.cast(column, cell, f"tidied_{name}", types[name]) if name in types else "null"
            if column.default is not None or column.optional:
                usual = "null" if column.default is None else f"{literal(column.default)}::{data_type}"
                usual = self.received_at if name == "received_at" else usual
                value = f"if({self._is_empty(column, cell)}, {usual}, {value})"
            select.append(f"{cell} as given_{name}, ({value})::{data_type} as {name}")
        for name in self.intervals:
            cell = f"given.{name}" if name in types else "null::varchar"
            select.append(f"{cell} as given_{name}, {self._interval(cell, types.get(name))} as {name}")
        for name in _STATED.keys() & types.keys():
            value = caster.number(f"given.{name}", types[name], "double")
            select.append(f"given.{name} as given_{name}, {value} as {name}")
        # Within a `case`, DuckDB would tidy a cell again each time that it is named.
        present = [column.name for column in given_columns(self.table) if column.name in types]
        tidied = "".join(f", tidy({name}) as tidied_{name}" for name in present)
        typed = f"(select {', '.join(select)} from (select *{tidied} from {self.survey.rows}) as given)"
        if not self.table.wide:
            return typed
        derived = "".join(f", {self._derived(c)} as {c.name}" for c in self.table.columns if c.derived)
        return f"(select *, interval_count(operating_day) as day_length{derived} from {typed})"

    def _is_empty(self, column: Column, cell: str) -> str:
        """Where a value may be left out, so may a mark for a missing one stand, such as NaN."""
        may_be_left_out = column.optional or column.default is not None
        if self.survey.types.get(column.name) not in ("VARCHAR", "DOUBLE", "FLOAT"):
            return f"{cell} is null"
        return f"is_blank({cell})" if may_be_left_out else f"tidy({cell}) is null"

    def _interval(self, cell: str, given: str | None) -> str:
        data_type, caster = str(self.table.wide), self.survey.caster
        if given is None:
            return f"null::{data_type}"
        if "factor" in self.survey.types:
            return f"try(({caster.number(cell, given, 'decimal(18,9)')} * factor)::{data_type})"
        return caster.number(cell, given, data_type, self.table.unit)

    def _derived(self, column: Column) -> str:
        value = f"least({', '.join(self.intervals)})" if column.derived == "min" else self._total()
        value = f"try_cast({value} as {column.data_type})"
        return f"case when not is_deleted then {value} end" if "is_deleted" in self.survey.types else value

    def _total(self) -> str:
        last = [f"coalesce({name}, 0)" for name in self.intervals[_SHORTEST_DAY:]]
        return f"try({_sum([*self.intervals[:_SHORTEST_DAY], *last])})"

    def _checks(self) -> Iterator[Check]:
        count = "format('has {} values, and {} has {} intervals', last_value, operating_day, day_length)"
        if self.table.wide:
            cause = f"if(contains(fault, ' values'), fault, concat_ws('; ', fault, {count}))"
            yield Check("surplus > 0 and day_length is not null", "null", cause, _FAULT_LINE)
        yield Check("fault is not null", "null", "fault", _FAULT_LINE)
        columns = given_columns(self.table)
        for column in columns:
            yield from self._column_checks(column)
        if {"start_date", "stop_date"} <= {column.name for column in columns}:
            cause = "stop_date || ' is not after the start, ' || start_date"
            yield Check("not is_deleted and stop_date <= start_date", self._name("stop_date"), cause)
        for column in columns:
            if column.after:
                cause = f"{column.name} || ' is not after ' || {self._name(column.after)} || ', ' || {column.after}"
                yield Check(
                    f"not is_deleted and {column.name} <= {column.after}", self._name(column.name), cause
                )
        if self.table.wide:
            yield self._interval_check(count)
            yield from self._interval_range_checks()
            yield from self._stated_checks()
        for column in self.table.columns:
            if column.derived:
                yield Check(f"not is_deleted and {column.name} is null", "null", "'its total is too large'")

    def _column_checks(self, column: Column) -> Iterator[Check]:
        name, given = column.name, f"tidy(given_{column.name})"
        # A deleted row needs only its key.
        applies = "true" if name in self.table.key or column in VERSION_COLUMNS else "not is_deleted"

        def check(fails: str, cause: str) -> Check:
            shown = f"coalesce('''' || left(ltrim({given}, '~'), 60) || ''' ', '')"
            return Check(f"{applies} and {fails}", self._name(name), f"{shown} || {literal(cause)}")

        if not column.optional and column.default is None:
            yield check(f"{name} is null and {given} is null", "is empty")
        if name not in self.survey.types:
            return
        expected = _EXPECTED.get(column.data_type, _NOT_A_NUMBER)
        if column.choices:
            expected = f"is not one of {', '.join(column.choices)}"
        yield check(f"{name} is null and not ({self._is_empty(column, f'given_{name}')})", expected)
        if column.data_type in ("date", "timestamp"):
            yield check(f"year({name}) not between 1900 and 9999", expected)
        formats = project_vars()["input_formats"]
        rules = [column.format] if "valid" in formats.get(column.format, ()) else []
        if column.data_type == "string" and not column.choices:
            if self.survey.types[name] in ("DOUBLE", "FLOAT"):
                yield check(f"{name} is not null", formats["text"]["cause"])
            rules = [*_FORMATS_OF_ALL_TEXT, *rules]
        for rule in rules:
            valid = formats[rule]["valid"].format(value=name, intervals="interval_count(operating_day)")
            yield check(f"not ({valid})", formats[rule]["cause"])
        for comparison, cause in _out_of_range(column):
            yield check(f"{name} {comparison}", cause)

    def _interval_check(self, count: str) -> Check:
        gap = " or ".join(f"{name} is null" for name in self.intervals[:_SHORTEST_DAY])
        # A row that has its total has no gap, which spares it the questions.
        faults = [f"({self.stored_total} is null and ({gap}))" if self.stored_total else gap]
        for number, name in enumerate(self.intervals[_SHORTEST_DAY:], _SHORTEST_DAY + 1):
            faults.append(f"if(day_length >= {number}, {name} is null, not is_blank(given_{name}))")
        miscounted = "last_value <> day_length"
        return Check(
            f"not is_deleted and ({' or '.join(faults)})",
            f"if(last_value > day_length, null, {self._interval_name('first_bad')})",
            f"""case when {miscounted} then {count} when cells[first_bad] is null then 'is empty'
                else '''' || left(cells[first_bad], 60) || ''' ' || {literal(_NOT_A_NUMBER)} end""",
            "coalesce(interval_lines[first_bad], source_line)",
        )

    def _interval_range_checks(self) -> Iterator[Check]:
        assert self.table.intervals
        for comparison, cause in _out_of_range(self.table.intervals):
            place = f"list_position(list_transform([{', '.join(self.intervals)}], lambda v: v {comparison}), true)"
            quoted = f"concat('''', cells[{place}], ''' ', {literal(cause)})"
            line = f"coalesce(interval_lines[{place}], source_line)"
            yield Check(f"not is_deleted and {place} is not null", self._interval_name(place), quoted, line)

    def _interval_name(self, number: str) -> str:
        if "intervals" in self.names:
            return f"{self._name('intervals')} || ', interval ' || {number}"
        return f"printf('int%03d', {number})"

    def _stated_checks(self) -> Iterator[Check]:
        total = self.stored_total or self._total()
        for name, value, tolerance, what in (
            ("stated_count", "day_length", 0, "count"),
            ("stated_total", total, _TOTAL_TOLERANCE.get(str(self.table.wide)), "sum"),
        ):
            if name in self.survey.types:
                yield Check(
                    f"coalesce(abs({name} - {value}) > {tolerance}, tidy(given_{name}) is not null)",
                    literal(_STATED[name]),
                    f"""concat('''', left(tidy(given_{name}), 60),
                        ''' is not the {what} of the values, which is ', {value})""",
                )

    def _name(self, column: str) -> str:
        return literal(self.names.get(column, column))


def _out_of_range(column: Column) -> Iterator[tuple[str, str]]:
    """Each comparison that an impossible value meets, with its cause."""
    if column.minimum is not None:
        yield f"< {column.minimum}", f"is less than {column.minimum:,}"
    if column.below is not None:
        advice = ". Write 2.5% as 0.025, or with its percent sign" if column.unit == "fraction" else ""
        yield f">= {column.below}", f"is not below {column.below:,}{advice}"


def _sum(terms: list[str]) -> str:
    """A balanced tree, which DuckDB plans much faster than a chain of a hundred."""
    half = len(terms) // 2
    return f"({_sum(terms[:half])} + {_sum(terms[half:])})" if half else terms[0]
