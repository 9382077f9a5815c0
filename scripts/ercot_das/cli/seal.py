from typing import Annotated

import typer

import ercot_das
from ercot_das.cli.console import out, some
from ercot_das.cli.options import WorkspaceDir
from ercot_das.cli.progress import file_progress


def seal(
    workspace: WorkspaceDir,
    removed: Annotated[
        list[str] | None,
        typer.Option(metavar="RUN_ID", help="Put on record that this run was removed on purpose."),
    ] = None,
    afresh: Annotated[
        bool, typer.Option("--afresh", help="Set the seals aside and seal everything anew, if some are lost.")
    ] = False,
) -> None:
    """Seal what an earlier release stored, as it now is. `load` and `settle` seal their own work."""
    with file_progress() as on_file:
        done = ercot_das.seal(workspace, removed=removed or (), afresh=afresh, on_file=on_file)
    if done.removed:
        out.print(f"On record as removed: {', '.join(done.removed)}.")
    elif done.load_ids or done.runs:
        sealed = f"{some(len(done.load_ids), 'load')} and {some(len(done.runs), 'run')}"
        out.print(f"Sealed {sealed} as they now are. That proves nothing of the time before.")
    else:
        out.print("Every load and run is sealed already.")
    for run_id, its_seal in done.runs.items():
        out.print(f"  {run_id}: {its_seal}")
    if done.seal:
        out.print(f"Last seal: {done.seal}")
