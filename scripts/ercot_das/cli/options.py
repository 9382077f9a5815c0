"""Options that several commands share."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import UTC, date, datetime
from functools import partial
from inspect import Parameter, Signature, signature
from pathlib import Path
from typing import Annotated, Any

import typer

from ercot_das.arguments import as_day, as_utc
from ercot_das.engine.resources import DEFAULT_MEMORY_LIMIT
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
Accrue = Annotated[
    bool | None,
    typer.Option("--accrue/--no-accrue", help="Accrue each past day on NLAL until it can be settled."),
]
CutOff = Annotated[
    str | None,
    typer.Option(metavar="HH:MM", help="The time of day of each cut-off, in Central time. 00:00 by default."),
]
Reason = Annotated[str | None, typer.Option(metavar="TEXT", help="Why. It is kept in the ledger.")]


def _machine(name: str, kind: object, default: object = None, **given: Any) -> Parameter:
    envvar = None if name == "target" else f"ERCOT_DAS_{name.upper()}"
    option = typer.Option(envvar=envvar, rich_help_panel="Machine", **given)
    return Parameter(name, Parameter.KEYWORD_ONLY, default=default, annotation=Annotated[kind, option])


_folder = partial(_machine, kind=Path | None, file_okay=False)
_LIMITS = [
    _machine(
        "memory_limit", str, DEFAULT_MEMORY_LIMIT, metavar="SIZE", help="DuckDB spills to disk beyond this."
    ),
    _machine("threads", int | None, min=1, help="One for each core by default."),
    _folder(
        "spill_dir", help="Where DuckDB spills. By default in the workspace, or TMPDIR if it only reads."
    ),
]
_TARGET = [
    _machine(
        "target",
        str,
        "memory",
        help="The dbt target: memory, spark, or duckdb to keep every step in ./ercot_das.duckdb.",
    ),
    _folder(
        "profiles_dir", exists=True, help="A folder with your own profiles.yml, for a target of your own."
    ),
]
_SHARED = {"memory": _LIMITS[:1], "limits": _LIMITS, "machine": _TARGET + _LIMITS}


def as_command(function: Callable[..., None]) -> Callable[..., None]:
    """Its last parameter, if that is `**memory`, `**limits` or `**machine`, stands for those shared options."""
    command = usage_errors()(function)
    *own, last = signature(function).parameters.values()
    command.__signature__ = Signature([*own, *_SHARED.get(last.name, [last])])  # type: ignore[attr-defined]
    return command
