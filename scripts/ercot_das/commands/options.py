"""Options that several commands share."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime
from pathlib import Path
from typing import Annotated, Any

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


def parse_settings(pairs: list[str] | None) -> dict[str, str]:
    for pair in pairs or []:
        if "=" not in pair:
            raise typer.BadParameter(f"{pair!r} is not NAME=VALUE.", param_hint="--set")
    return dict(pair.split("=", 1) for pair in pairs or [])


@contextmanager
def usage_errors() -> Iterator[None]:
    """Report a ValueError as wrong usage, with exit status 2."""
    try:
        yield
    except ValueError as error:
        raise typer.BadParameter(str(error)) from None


def day_option(flag: str, help_text: str) -> Any:
    return typer.Option(flag, parser=parse_day, metavar="DAY", help=help_text)


def timestamp_option(help_text: str) -> Any:
    return typer.Option(
        parser=parse_timestamp, metavar="TIMESTAMP", help=f"{help_text} Central time unless it has an offset."
    )


WorkspaceDir = Annotated[Path, typer.Option("--workspace", file_okay=False, help="The workspace folder.")]
FromDay = Annotated[date, day_option("--from", "The first operating day.")]
ToDay = Annotated[date, day_option("--to", "The last operating day.")]
AsOf = Annotated[datetime | None, timestamp_option("Use only what had arrived by then; now by default.")]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="A setting, such as scope=participant."),
]

_MACHINE = "Machine"
DbtTarget = Annotated[
    str,
    typer.Option(
        "--target",
        help="The dbt target: memory, spark, or duckdb to keep every step in ./ercot_das.duckdb.",
        rich_help_panel=_MACHINE,
    ),
]
ProfilesDir = Annotated[
    Path | None,
    typer.Option(
        exists=True,
        file_okay=False,
        resolve_path=True,
        envvar="ERCOT_DAS_PROFILES_DIR",
        help="A folder with your own profiles.yml, for a target of your own.",
        rich_help_panel=_MACHINE,
    ),
]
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
