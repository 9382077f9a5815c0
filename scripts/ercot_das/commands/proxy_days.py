from pathlib import Path
from typing import Annotated

import typer

from ercot_das.clock import now_utc
from ercot_das.commands import options
from ercot_das.console import out
from ercot_das.errors import UserError
from ercot_das.run import Run
from ercot_das.workspace import Workspace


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
    with options.usage_errors():
        run = Run("proxy_days", from_day, to_day, as_of_utc=as_of or now_utc())

    from ercot_das import host_project, settlement
    from ercot_das.dbt_driver import Engine

    if project_dir and not workspace:
        days: dict[str, object] = {"from_day": from_day, "to_day": to_day}
        seeds = host_project.write_proxy_day_seeds(
            project_dir, days | ({"as_of_utc": as_of} if as_of else {})
        )
    elif workspace and not project_dir:
        if not seeds.is_dir():
            raise UserError(
                f"There is no folder {seeds}. Run this in your dbt project, or name its seeds with --seeds."
            )
        with Workspace.locked(workspace) as opened:
            settlement.write_proxy_day_seeds(opened, run, Engine(), seeds)
    else:
        raise typer.BadParameter("Give either --workspace or --project-dir.")
    out.print(f"Wrote the proxy days of {from_day} to {to_day} into {seeds}")
