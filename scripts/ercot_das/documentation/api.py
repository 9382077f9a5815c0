"""`ercot_das.docs`."""

import logging
from pathlib import Path

from ercot_das.arguments import StrPath, command
from ercot_das.documentation.site import write_docs
from ercot_das.engine.options import Engine, OnStep
from ercot_das.workspace.folder import Workspace


@command
def docs(workspace: StrPath, *, on_step: OnStep | None = None) -> Path:
    """Write the lineage of every model and column into the workspace. Returns the front page."""
    with Workspace.locked(Path(workspace)) as opened:
        logging.getLogger(__name__).info("Documenting the models")
        return write_docs(opened, Engine(on_step=on_step))
