from datetime import date
from typing import Annotated

import typer

import ercot_das
from ercot_das.cli import options
from ercot_das.cli.console import out
from ercot_das.settlement.run import with_defaults


def settings(
    workspace: options.WorkspaceDir,
    settings: options.Settings = None,
    accrue: options.Accrue = None,
    cut_off: options.CutOff = None,
    from_day: Annotated[
        date | None, options.day_option("--from", "The first day that settle-due takes.")
    ] = None,
    clear: Annotated[bool, typer.Option("--clear", help="First forget what is kept.")] = False,
) -> None:
    """Keep settings in the workspace, so that settle, settle-due and status need no --set. Or show those it keeps."""
    kept = ercot_das.settings(
        workspace,
        settings=options.parse_settings(settings),
        accrue=accrue,
        cut_off=cut_off,
        from_day=from_day,
        clear=clear,
    )
    for name, value in with_defaults(kept.settings).items():
        out.print(f"{name}={value}" + " (the default)" * (name not in kept.settings))
    out.print(
        f"settle-due starts at {kept.from_day or 'the first published day'}, cuts off at {kept.cut_off:%H:%M} Central, "
        f"and {'accrues' if kept.accrue else 'does not accrue'}."
    )
