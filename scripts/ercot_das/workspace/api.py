"""`ercot_das.runs`."""

from pathlib import Path

from ercot_das.arguments import StrPath, command
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.runs import PublishedRun, published_runs


@command
def runs(workspace: StrPath) -> list[PublishedRun]:
    """The published runs, oldest first. It does not wait for a command that is running."""
    return published_runs(Workspace.open(Path(workspace)))
