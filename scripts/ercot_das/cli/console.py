"""The terminal. Markup is off, so that brackets in a path or an ID are printed as they are."""

import logging
import re

from rich.console import Console
from rich.table import Table

out = Console(markup=False, emoji=False, highlight=False, soft_wrap=True)
err = Console(markup=False, emoji=False, highlight=False, soft_wrap=True, stderr=True)


class Messages(logging.Handler):
    """Shows what the functions log: what they are doing, and their warnings."""

    def emit(self, record: logging.LogRecord) -> None:
        err.print(record.getMessage(), style="yellow" if record.levelno >= logging.WARNING else None)


def visible(text: str) -> str:
    """Show control characters from a file or its name, which a terminal would obey."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", lambda match: repr(match[0])[1:-1], text)


def some(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def print_table(table: Table) -> None:
    """Wider than any row, so that a narrow terminal never cuts a name short."""
    Console(width=500, markup=False, emoji=False, highlight=False).print(table)
