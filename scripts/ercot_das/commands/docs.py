from ercot_das.commands.options import WorkspaceDir
from ercot_das.console import out
from ercot_das.progress import step_progress
from ercot_das.workspace import Workspace


def docs(workspace: WorkspaceDir) -> None:
    """Write the lineage of every model and column to the workspace's docs folder. It opens with no network."""
    from ercot_das.dbt_driver import Engine
    from ercot_das.documentation.site import write_docs

    with Workspace.locked(workspace) as opened, step_progress("Documenting the models") as on_step:
        page = write_docs(opened, Engine(on_step=on_step))
    out.print(f"Wrote {page}")
