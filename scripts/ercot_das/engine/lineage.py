"""What dbt's graph says of the project, so that Python need keep no list of models."""

from collections.abc import Collection, Mapping
from typing import Any

from ercot_das.errors import UserError

# dbt's models, seeds and audits, by their unique IDs.
Nodes = Mapping[str, Any]

_META = ("grain", "protocol", "rulings", "audience", "posted_if", "folder", "kept", "context_of", "stand_in")


def models(nodes: Nodes) -> list[Any]:
    """An unknown key in a `meta` is refused, since a misspelled `posted_if` would give rows away."""
    found = [node for node in nodes.values() if node.resource_type == "model"]
    for model in found:
        if unknown := sorted(model.config.meta.keys() - _META):
            raise UserError(f"{model.name} has `{unknown[0]}` in its meta. The keys are {', '.join(_META)}.")
    return found


def published(nodes: Nodes, tag: str) -> dict[str, Any]:
    """The models that are published as a `mart` of a run, or as a `report`, by the name of their folder."""
    return {folder_of(node): node for node in models(nodes) if tag in node.tags and "step" not in node.tags}


def folder_of(model: Any) -> str:
    return str(model.config.meta.get("folder", model.name))


def lacks(model: Any, column: str) -> bool:
    """Only a contract lists every column."""
    return bool(model.config.contract.enforced) and column not in model.columns


def needed_for(nodes: Nodes, wanted: Collection[str], built: Collection[str]) -> list[str]:
    """These models, the unbuilt ones that they read, and the audits of all those.

    Lineage leads on to the marts, but a report reads those from the published runs.
    """
    found: set[str] = set()
    waiting = [node.unique_id for node in models(nodes) if node.name in wanted]
    while waiting:
        node = nodes.get(key := waiting.pop())
        if node and key not in found and node.name not in built and "mart" not in node.tags:
            found.add(key)
            waiting += node.depends_on_nodes
    selected = [nodes[key].name for key in sorted(found)]
    for node in nodes.values():
        is_audit = node.resource_type == "test" and node.fqn[1] in ("reports", "comparison")
        if is_audit and found.issuperset(node.depends_on.nodes):
            selected.append(node.name)
    return selected


def parents(nodes: Nodes, names: Collection[str]) -> set[str]:
    """The unique IDs of all that these models and audits read directly."""
    named = [node for node in nodes.values() if node.name in names]
    return set().union(*(node.depends_on.nodes for node in named if node.resource_type != "seed"))


def inputs_read(nodes: Nodes, names: Collection[str]) -> set[str]:
    prefix = "source.ercot_das.inputs."
    return {key.removeprefix(prefix) for key in parents(nodes, names) if key.startswith(prefix)}
