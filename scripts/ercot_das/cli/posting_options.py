"""Options of the commands that hand data to market participants."""

from pathlib import Path
from typing import Annotated, Any

import typer

from ercot_das.postings.files import FileFormat, Layout


def _names(what: str) -> Any:
    return typer.Option(metavar="NAME", help=f"{what}. May be repeated.", rich_help_panel="For whom")


OutDir = Annotated[
    Path, typer.Option("--out", file_okay=False, resolve_path=True, help="The folder to write into.")
]
Format = Annotated[FileFormat, typer.Option("--format", case_sensitive=False)]
Shape = Annotated[Layout, typer.Option("--layout", help="A row an interval, or ERCOT's row a day.")]
Lses = Annotated[list[str] | None, _names("An LSE")]
Qses = Annotated[list[str] | None, _names("A QSE")]
Tdsps = Annotated[list[str] | None, _names("A TDSP")]
Mres = Annotated[list[str] | None, _names("A meter reading entity")]
ResourceEntities = Annotated[list[str] | None, _names("A resource entity")]
Everyone = Annotated[bool, typer.Option("--all", help="All of these.", rich_help_panel="For whom")]
