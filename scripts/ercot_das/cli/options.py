"""Options that several commands share."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Annotated, Any

import typer

from ercot_das.arguments import as_day, as_utc
from ercot_das.errors import UsageError


def parse_day(text: str) -> date:
    with usage_errors():
        return as_day(text)


def parse_timestamp(text: str) -> datetime:
    with usage_errors():
        return as_utc(text).replace(tzinfo=UTC)


def parse_settings(pairs: list[str] | None) -> dict[str, str]:
    for pair in pairs or []:
        if "=" not in pair:
            raise typer.BadParameter(f"{pair!r} is not NAME=VALUE.", param_hint="--set")
    return dict(pair.split("=", 1) for pair in pairs or [])


@contextmanager
def usage_errors() -> Iterator[None]:
    """Report a UsageError as wrong usage, with exit status 2."""
    try:
        yield
    except UsageError as error:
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
Reason = Annotated[str | None, typer.Option(metavar="TEXT", help="Why. It is kept in the ledger.")]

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
