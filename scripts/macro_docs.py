"""Writes macros/macros.yml from the comment above each macro, because dbt's docs read only YAML."""

import re
from collections.abc import Iterator

import yaml

from ercot_das.project import PROJECT_DIR

DESCRIPTIONS = PROJECT_DIR / "macros" / "macros.yml"
_MACRO = re.compile(r"(?:^\{#((?:(?!#\}).)*)#\}\n)?^\{% macro (\w+)\(", re.MULTILINE | re.DOTALL)
_ENGINES = {"default": "DuckDB", "duckdb": "DuckDB", "spark": "Spark"}


def described_macros() -> Iterator[dict[str, str]]:
    for path in sorted((PROJECT_DIR / "macros").rglob("*.sql")):
        for comment, name in _MACRO.findall(path.read_text(encoding="utf-8")):
            engine, _, dispatched = name.partition("__")
            words = f"`{dispatched}` on {_ENGINES[engine]}. {comment}" if dispatched else comment
            yield {"name": name, "description": " ".join(words.split())}


def render() -> str:
    macros = yaml.safe_dump(
        {"macros": list(described_macros())}, sort_keys=False, width=110, allow_unicode=True
    )
    return f"# `make generated` writes this file. Edit the comment above the macro.\n{macros}"


if __name__ == "__main__":
    DESCRIPTIONS.write_text(render(), encoding="utf-8")
