"""How a query becomes a table of the page. A column's heading gives its unit, from which it takes its format."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import ROUND_HALF_UP, Decimal, localcontext

from ercot_das.reporting.queries import Reports, whole_sum
from ercot_das.workspace.shell import pasteable

_DECIMALS = {", $": 2, ", $/MWh": 2, ", MWh": 4, ", kWh": 1, ", kW": 1, ", %": 2}
_DEADLINES = ("Next deadline", "Last date to dispute")


@dataclass(frozen=True)
class Cell:
    text: str
    is_number: bool = False
    # A deadline that was still to come on the report's date.
    due: date | None = None
    # Those of a command.
    words: Sequence[str] = ()


@dataclass(frozen=True)
class Rows:
    headings: list[Cell]
    body: list[list[Cell]]
    # The sums of the rows that are left out, and of all.
    foot: list[list[Cell]]


@dataclass(frozen=True)
class Table:
    """One with no rows shows `if_empty` in its place. A column whose name starts with `_` is not shown."""

    name: str
    title: str
    note: str
    if_empty: str
    query: str
    order: str
    # Which rows are shown, where `_place` counts them from 1.
    shown: str = "true"
    summed: Sequence[str] = ()

    def rows(self, reports: Reports, today: date) -> Rows:
        reports.rows(f"""create or replace temp table listed as select *, {self.shown} as _is_shown
            from (select *, row_number() over (order by {self.order}) as _place from ({self.query}))""")
        headings, body = reports.table(
            "select columns(lambda name: name[1] != '_') from listed where _is_shown order by _place"
        )
        sums = ", ".join(whole_sum(f'"{name}"') if name in self.summed else "''" for name in headings[1:])
        foot = reports.rows(f"""select format('{{:,}} more, not shown', count(*)), {sums}
            from listed where not _is_shown having count(*) > 0""")
        if self.summed:
            foot += reports.rows(f"select 'Total', {sums} from listed having count(*) > 1")
        body_cells, foot_cells = (
            [
                [_cell(heading, value, today) for heading, value in zip(headings, row, strict=True)]
                for row in rows
            ]
            for rows in (body, foot)
        )
        is_number = [any(row[column].is_number for row in body_cells) for column in range(len(headings))]
        return Rows(list(map(Cell, headings, is_number)), body_cells, foot_cells)


def figure(heading: str, value: float | Decimal | None) -> str:
    """A half is rounded away from zero, as Excel and the browser do."""
    if value is None:
        return "\N{EN DASH}"
    decimals = next((count for unit, count in _DECIMALS.items() if heading.endswith(unit)), 0)
    with localcontext(rounding=ROUND_HALF_UP):
        return f"{Decimal(str(value)):z,.{decimals}f}"


def _cell(heading: str, value: object, today: date) -> Cell:
    match value:
        case None | int() | float() | Decimal():
            return Cell(figure(heading, value), value is not None or heading.endswith(tuple(_DECIMALS)))
        case list():
            return Cell(pasteable(value), words=value)
        case date() if heading in _DEADLINES:
            return Cell(f"{value}, passed") if value < today else Cell(str(value), due=value)
        case _:
            return Cell(str(value))
