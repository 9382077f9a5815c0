"""The paragraphs, and what dbt's manifest links to each."""

from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import yaml

from ercot_das.documentation.columns import Artifact
from ercot_das.documentation.site import open_project
from ercot_das.engine.options import Engine

Node = dict[str, Any]


@dataclass(frozen=True)
class Paragraph:
    """An entry of paragraphs.yml, which explains the fields."""

    number: str
    part: str
    about: str
    items: list[str] = field(default_factory=list)
    modules: list[str] = field(default_factory=list)
    dbt_tests: list[str] = field(default_factory=list)
    tests: list[str] = field(default_factory=list)
    rulings: list[str] = field(default_factory=list)
    not_software: str = ""
    not_built: str = ""

    @property
    def citations(self) -> set[str]:
        """Its own number and those of its items, which go before the name of a revision."""
        number, space, revision = self.number.partition(" ")
        return {f"{number}{item}{space}{revision}" for item in ["", *self.items]}


def read_paragraphs() -> list[Paragraph]:
    parts = yaml.safe_load(Path(__file__).with_name("paragraphs.yml").read_bytes())
    return [
        Paragraph(number, part, **entry)
        for part, entries in parts.items()
        for number, entry in entries.items()
    ]


def parse_project() -> Artifact:
    with TemporaryDirectory() as scratch, open_project(Path(scratch), Engine()) as dbt:
        return dbt.manifest()


def models(manifest: Artifact) -> list[Node]:
    """Seeds too."""
    nodes = [node for node in manifest["nodes"].values() if node["resource_type"] in ("model", "seed")]
    return sorted(nodes, key=lambda node: node["name"])


def meta(model: Node, name: str) -> list[str]:
    return list(model["config"]["meta"].get(name, []))


def models_of(manifest: Artifact, paragraph: Paragraph) -> list[Node]:
    citing = (
        model for model in models(manifest) if paragraph.citations.intersection(meta(model, "protocol"))
    )
    return [model for model in citing if with_sql(manifest, model) is model]


def with_sql(manifest: Artifact, model: Node) -> Node:
    """The model that holds this one's SQL and tests: its draft, if it is a mart."""
    draft: Node = manifest["nodes"].get(f"model.ercot_das.draft_{model['name']}", model)
    return draft


def children(manifest: Artifact, parents: list[Node], group: str) -> list[Node]:
    ids = {child for parent in parents for child in manifest["child_map"][parent["unique_id"]]}
    return sorted(
        (manifest[group][child] for child in ids & manifest[group].keys()), key=lambda node: node["name"]
    )


def dbt_tests(manifest: Artifact) -> dict[str, Node]:
    """Unit tests and audits, by name."""
    nodes = [*manifest["unit_tests"].values(), *manifest["nodes"].values()]
    return {node["name"]: node for node in nodes if node["resource_type"] in ("unit_test", "test")}


def is_key_test(node: Node) -> bool:
    return bool(node.get("test_metadata", {}).get("name") == "unique_key")
