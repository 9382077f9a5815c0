"""`views.sql`, which gives any DuckDB client a view of each report and mart."""

from pathlib import Path
from typing import Any

from ercot_das.engine.lineage import Nodes, published
from ercot_das.sql import escape_glob, literal
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.parquet import no_rows, read_mart

_HEADING = """\
-- Written by `ercot-das report`. After moving the workspace, run that again for the new paths.
-- A mart of the runs has a day once for each run of it, so filter by run_id or use its fct_latest_ report.
"""


def write_views(edition: Path, workspace: Workspace, nodes: Nodes) -> None:
    """The views go through the link `reports`, so they follow each new edition."""
    run_ids = workspace.run_ids()
    marts = {name: _of_all_runs(workspace, run_ids, mart) for name, mart in published(nodes, "mart").items()}
    reports = {mart.name: read_mart(workspace.reports, mart.name) for mart in edition.glob("*/")}
    views = [
        f"create or replace view {name} as select * from {rows};\n"
        for name, rows in sorted((marts | reports).items())
    ]
    (edition / "views.sql").write_text(_HEADING + "".join(views), encoding="utf-8")


def _of_all_runs(workspace: Workspace, run_ids: list[str], mart: Any) -> str:
    """DuckDB refuses a pattern that matches no file."""
    if not any((workspace.published / run_id / mart.name).exists() for run_id in run_ids):
        return no_rows({column.name: column.data_type for column in mart.columns.values()})
    files = literal(f"{escape_glob(workspace.published)}/*/{mart.name}/*.parquet")
    return f"read_parquet({files}, hive_partitioning = false, union_by_name = true)"
