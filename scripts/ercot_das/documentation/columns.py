"""Gives every column of a dbt manifest its description, so that each description is written once."""

from collections.abc import Iterator
from itertools import chain
from typing import Any

from ercot_das.workspace.tables import INTERVAL_COLUMNS

Artifact = dict[str, Any]


def describe_columns(manifest: Artifact, catalog: Artifact) -> None:
    """Add the columns that the database has and the YAML leaves out.

    A column takes the first of: its own description, the doc block of its name, and the description that
    it has in the nearest node that it comes from or goes to.
    """
    nodes = manifest["nodes"] | manifest["sources"]
    for table in manifest["sources"].values():
        if table["source_name"] == "published":
            mart = nodes[f"model.ercot_das.{table['name']}"]
            table.update(description=mart["description"], columns=mart["columns"])
        elif table["source_name"] in ("compared", "recorded"):
            own = nodes[
                f"source.ercot_das.{'ledger' if table['name'] == 'files' else 'inputs'}.{table['name']}"
            ]
            table.update(description=own["description"], columns=own["columns"])
    built = {node_id: table["columns"] for node_id, table in (catalog["nodes"] | catalog["sources"]).items()}
    written = {
        (node_id, name): column["description"]
        for node_id, node in nodes.items()
        for name, column in node.get("columns", {}).items()
    }
    for node_id, columns in built.items():
        for name, column in columns.items():
            block = manifest["docs"].get(
                f"doc.ercot_das.{'wide_interval' if name in INTERVAL_COLUMNS else name}", {}
            )
            relatives = chain(
                _with_column(name, node_id, manifest["parent_map"], built),
                _with_column(name, node_id, manifest["child_map"], built),
            )
            choices = chain(
                [written.get((node_id, name)), block.get("block_contents")],
                (written.get((relative, name)) for relative in relatives),
            )
            entry = {"name": name, "data_type": column["type"], "meta": {}, "tags": []}
            nodes[node_id]["columns"].setdefault(name, entry)["description"] = next(filter(None, choices), "")


def _with_column(name: str, node_id: str, links: dict[str, list[str]], built: Artifact) -> Iterator[str]:
    """The nodes that the links lead to, nearest first, for as long as each has a column of this name."""
    generation = [node_id]
    while generation := sorted(
        {other for one in generation for other in links[one] if name in built.get(other, ())}
    ):
        yield from generation
