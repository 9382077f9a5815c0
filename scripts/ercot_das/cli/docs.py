import ercot_das
from ercot_das.cli.console import out
from ercot_das.cli.options import WorkspaceDir
from ercot_das.cli.progress import step_progress


def docs(workspace: WorkspaceDir) -> None:
    """Write the lineage of every model and column to the workspace's docs folder. It opens with no network."""
    with step_progress() as on_step:
        page = ercot_das.docs(workspace, on_step=on_step)
    out.print(f"Wrote {page}")
