from pathlib import Path
from typing import Annotated

import typer

import ercot_das
from ercot_das.cli import options
from ercot_das.cli.console import out


def proxy_days(
    from_day: options.FromDay,
    to_day: options.ToDay,
    workspace: Annotated[
        Path | None, typer.Option(file_okay=False, help="Take the temperatures from this workspace.")
    ] = None,
    project_dir: Annotated[
        Path | None,
        typer.Option(
            file_okay=False, help="Or from the tables of this dbt project, which has ercot_das as a package."
        ),
    ] = None,
    as_of: options.AsOf = None,
    seeds: Annotated[Path, typer.Option(file_okay=False, help="With --workspace, the seed folder.")] = Path(
        "seeds"
    ),
) -> None:
    """Write the proxy-day seeds that plain `dbt build` needs. `settle` does this by itself."""
    folder = ercot_das.proxy_days(
        workspace, from_day=from_day, to_day=to_day, project_dir=project_dir, as_of=as_of, seeds=seeds
    )
    out.print(f"Wrote the proxy days of {from_day} to {to_day} into {folder}")
