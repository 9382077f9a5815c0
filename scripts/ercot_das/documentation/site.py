"""Writes the lineage pages. They describe the project and hold none of a workspace's data."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

from dbt.task.docs import DOCS_INDEX_FILE_PATH

from ercot_das import loading
from ercot_das.documentation.columns import Artifact, describe_columns
from ercot_das.documentation.lineage import column_lineage
from ercot_das.engine.dbt import Dbt, open_dbt
from ercot_das.engine.options import Engine
from ercot_das.workspace.disk import move_into_place
from ercot_das.workspace.folder import Workspace

COLUMN_LINEAGE = "columns.html"
FIRST_VIEW = f"{COLUMN_LINEAGE}?model=model.ercot_das.int_segment_losses&column=nlal_mwh&parents=1&children=1"
# With this the browser itself refuses every request, whatever a later release of either page attempts.
OFFLINE = """<meta http-equiv="Content-Security-Policy"
    content="default-src 'unsafe-inline' 'unsafe-eval' data: blob:">"""


def write_docs(workspace: Workspace, engine: Engine) -> Path:
    """Returns the front page. The caller holds the workspace's lock."""
    with workspace.scratch() as scratch:
        manifest, catalog = _artifacts(scratch, engine)
        describe_columns(manifest, catalog)
        overview = manifest["docs"]["doc.ercot_das.__overview__"]
        overview["block_contents"] += f"\n\n## Columns\n\n[Follow a column to its inputs]({FIRST_VIEW})."
        for name, artifact in {"manifest.json": manifest, "catalog.json": catalog}.items():
            (scratch / name).write_text(json.dumps(artifact))
        pages = {
            COLUMN_LINEAGE: column_lineage(manifest, scratch / "catalog.json", scratch / "colibri"),
            "index.html": _dbt_docs(manifest, catalog),
        }
        for name, page in pages.items():
            (scratch / name).write_text(page.replace("<head>", f"<head>{OFFLINE}", 1), encoding="utf-8")
        for name in ("manifest.json", "catalog.json", *pages):
            move_into_place(scratch / name, workspace.root / "docs" / name)
    return workspace.root / "docs" / "index.html"


@contextmanager
def open_project(scratch: Path, engine: Engine) -> Iterator[Dbt]:
    """dbt on an all but empty workspace, where every model builds at once."""
    holiday = scratch / "holidays.csv"
    holiday.write_text("holiday_date\n2000-01-01\n")
    loading.load([holiday], scratch / "empty", received_at=datetime(2000, 1, 1))
    with open_dbt(Workspace.open(scratch / "empty"), scratch, engine) as dbt:
        yield dbt


def _artifacts(scratch: Path, engine: Engine) -> tuple[Artifact, Artifact]:
    with open_project(scratch, engine) as dbt:
        # Only a build tells the columns and their types.
        dbt.build(["--select", "resource_type:model", "resource_type:seed"], {"attach_all": True})
        manifest, catalog = dbt.artifacts()
    for node in manifest["nodes"].values():
        node.pop("root_path", None)
    return manifest, catalog


def _dbt_docs(manifest: Artifact, catalog: Artifact) -> str:
    """As `dbt docs generate --static`, but escaped, so that no description can end the script."""
    page = Path(DOCS_INDEX_FILE_PATH).read_text(encoding="utf-8")
    for name, artifact in {"MANIFEST": manifest, "CATALOG": catalog}.items():
        page = page.replace(f'"{name}.JSON INLINE DATA"', json.dumps(artifact).replace("<", "\\u003c"))
    return page
