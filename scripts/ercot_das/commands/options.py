"""Options that several commands share."""

import re
from datetime import date, datetime
from pathlib import Path
from typing import Annotated

import typer

from ercot_das.clock import to_utc


def parse_day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise typer.BadParameter(f"{text!r} is not a day. Write it as 2024-07-31.") from None


def parse_timestamp(text: str) -> datetime:
    """Read an ISO timestamp into naive UTC."""
    try:
        return to_utc(datetime.fromisoformat(text))
    except (ValueError, OverflowError):
        raise typer.BadParameter(f"{text!r} is not a timestamp. Write it as '2024-07-31 06:00:00'.") from None


def parse_memory(text: str) -> str:
    if not re.fullmatch(r"\d+(\.\d+)? ?[MGT]i?B", text, re.IGNORECASE):
        raise typer.BadParameter(f"{text!r} is not an amount of memory. Write it as 4GiB or 500MB.")
    return text


WorkspaceDir = Annotated[Path, typer.Option("--workspace", file_okay=False, help="The workspace folder.")]

_MACHINE = "Machine"
MemoryLimit = Annotated[
    str,
    typer.Option(
        parser=parse_memory,
        metavar="SIZE",
        envvar="ERCOT_DAS_MEMORY_LIMIT",
        help="DuckDB spills to disk beyond this.",
        rich_help_panel=_MACHINE,
    ),
]
Threads = Annotated[
    int | None,
    typer.Option(
        min=1, envvar="ERCOT_DAS_THREADS", help="One for each core by default.", rich_help_panel=_MACHINE
    ),
]
SpillDir = Annotated[
    Path | None,
    typer.Option(
        file_okay=False,
        resolve_path=True,
        envvar="ERCOT_DAS_SPILL_DIR",
        help="Where DuckDB spills. Inside the workspace by default.",
        rich_help_panel=_MACHINE,
    ),
]
