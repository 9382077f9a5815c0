"""The table of changes in cost that `settle-due`, `diff` and `close` print."""

from collections.abc import Mapping
from decimal import Decimal

from rich.table import Table

from ercot_das.books.outcome import HEADINGS, Change, total
from ercot_das.cli.console import print_table, visible


def print_changes(title: str, lines: Mapping[str, Change]) -> None:
    table = Table(title, box=None, pad_edge=False)
    for heading in HEADINGS.values():
        table.add_column(f"{heading}, $", justify="right")
    totals = {"Total": total(lines.values())} if len(lines) > 1 else {}
    for name, change in {**lines, **totals}.items():
        amounts = (dollars(getattr(change, column)) for column in HEADINGS)
        table.add_row(visible(name), *amounts, style="bold" if name in totals else None)
    print_table(table)


def dollars(amount: Decimal | None) -> str:
    return "not known" if amount is None else f"{amount:,.2f}"
