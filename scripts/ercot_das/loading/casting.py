"""The SQL that gives a cell its declared type, or null where it has none."""

import re
from dataclasses import dataclass

from ercot_das.project import project_vars
from ercot_das.readers.kit.dates import Dates
from ercot_das.readers.kit.notation import boolean
from ercot_das.readers.kit.numbers import Numbers
from ercot_das.sql import literal
from ercot_das.workspace.tables import Column

_EXACT_TYPES = re.compile(r"U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|DECIMAL\(.*\)")
# A double holds 0.00015 as 0.000149999...; two steps away from zero put it on the side it was written.
_NUDGE = "1.0000000000000004::double"
_NUDGED_UP_TO_SCALE = 6
# An open end is written as the last instant that a tool has: pandas', which DuckDB shows as infinity, or that of
# 9999 in Central time, once it is UTC.
_LAST_INSTANT = "^(2262-04-11|infinity$|10000-01-01 )"
_MOMENTS = {"TIMESTAMP WITH TIME ZONE": "{}::timestamp", "TIMESTAMP": "to_utc({})"}


def is_read_as_text(column: Column, given: str) -> bool:
    """Whether a date or a timestamp has to be parsed."""
    return {"date": given != "DATE", "timestamp": given not in _MOMENTS}.get(column.data_type, False)


def is_number(data_type: str) -> bool:
    return data_type.startswith(("decimal", "double", "int", "bigint"))


@dataclass(frozen=True)
class Caster:
    dates: Dates
    numbers: Numbers

    def cast(self, column: Column, cell: str, text: str, given: str) -> str:
        """`text` is the cell once tidied, and `given` is its DuckDB type."""
        match column.data_type:
            case "string":
                return _string(column, text)
            case "date":
                day = cell if given == "DATE" else self.dates.day(text)
                return _open_ended(day, text) if column.name == "stop_date" else day
            case "timestamp":
                return _MOMENTS.get(given, "").format(cell) or self.dates.utc(text)
            case "boolean":
                return cell if given == "BOOLEAN" else boolean(text)
            case "int" | "bigint":
                number = self.number(cell, given, "decimal(28,9)")
                return f"case when {number} % 1 = 0 then try_cast({number} as {column.data_type}) end"
            case _:
                return self.number(cell, given, column.data_type, column.unit)

    def number(self, cell: str, given: str, data_type: str, unit: str | None = None) -> str:
        """Decimals are rounded half away from zero, as they were written."""
        if given == "VARCHAR":
            value = self.numbers.read(cell, data_type, unit)
        elif _EXACT_TYPES.fullmatch(given) or (given, data_type) == ("DOUBLE", "double"):
            value = f"try_cast({cell} as {data_type})"
        elif given == "DOUBLE" and int(data_type.rstrip(")").split(",")[1]) <= _NUDGED_UP_TO_SCALE:
            value = f"try_cast({cell} * {_NUDGE} as {data_type})"
        else:
            value = f"try_cast({cell}::varchar as {data_type})"
        return f"case when isfinite({value}) then {value} end" if data_type == "double" else value


def _open_ended(day: str, text: str) -> str:
    return f"if(regexp_matches({text}, '{_LAST_INSTANT}'), date '9999-12-31', {day})"


def _string(column: Column, text: str) -> str:
    if column.choices:
        spellings = " ".join(f"when plain_code({literal(c)}) then {literal(c)}" for c in column.choices)
        return f"""case when {text} in ({", ".join(map(literal, column.choices))}) then {text}
            else case plain_code({text}) {spellings} end end"""
    if column.default:
        return f"if(lower({text}) = lower({literal(column.default)}), {literal(column.default)}, {text})"
    rules = project_vars()["input_formats"].get(column.format, {})
    return str(rules.get("tidy", "{value}")).format(value=text)
