"""The terminal. Markup is off, so that brackets in a path or an ID are printed as they are."""

import logging

from rich.console import Console

out = Console(markup=False, emoji=False, highlight=False, soft_wrap=True)
err = Console(markup=False, emoji=False, highlight=False, soft_wrap=True, stderr=True)


class Messages(logging.Handler):
    """Shows what the functions log: what they are doing, and their warnings."""

    def emit(self, record: logging.LogRecord) -> None:
        err.print(record.getMessage(), style="yellow" if record.levelno >= logging.WARNING else None)
