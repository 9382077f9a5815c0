"""Writes the part of each mart's and report's description that an auditor needs, as dbt's doc blocks.

A formula comes from the comment that opens its model, the paragraphs and rulings from `meta`, their words from
paragraphs.yml and the docs, and the audits from lineage. It reads the files, as dbt cannot parse without it.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from ercot_das.project import PROJECT_DIR
from traceability.links import read_paragraphs

PAGES = PROJECT_DIR / "models" / "pages.md"
_HEADING = (
    "`make generated` writes this file. Edit a model's opening comment, its `meta`, or docs/rulings.md.\n"
)
_STEPS_SHOWN = 9
_READ = re.compile(r"\b(?:ref|reported|published|latest)\('(\w+)'\)")


@dataclass(frozen=True)
class Step:
    """A model or an audit."""

    name: str
    comment: str
    parents: list[str]
    described: dict[str, Any]

    @classmethod
    def of(cls, path: Path, described: dict[str, Any]) -> "Step":
        sql = path.read_text(encoding="utf-8")
        comment = re.sub(r"(?m)^-- ?", "", sql.split("\n\n")[0]) if sql.startswith("--") else ""
        return cls(path.stem, comment, list(dict.fromkeys(_READ.findall(sql))), described)

    @property
    def is_public(self) -> bool:
        return self.name.startswith(("fct_", "dim_", "rpt_"))

    @property
    def columns(self) -> dict[str, str]:
        """Its YAML lists all columns of a mart, with their types, and of another model those that it computes."""
        return {column["name"]: column.get("data_type", "") for column in self.described.get("columns", [])}

    @property
    def terms(self) -> list[str]:
        """The abbreviations in its formulas, which are the comment's indented lines."""
        return re.findall(r"\b[A-Z]{3,}\b", " ".join(re.findall(r"(?m)^ +.*", self.comment)))

    def meta(self, name: str) -> list[str]:
        return list(self.described.get("config", {}).get("meta", {}).get(name, []))


def render() -> str:
    models = _models()
    audits = [Step.of(path, {}) for path in sorted(PROJECT_DIR.glob("tests/audits/*/*.sql"))]
    paragraphs = {cited: one.about for one in read_paragraphs() for cited in one.citations}
    rulings, blocks = _rulings(), [_HEADING]
    for mart in [model for model in models.values() if model.is_public]:
        behind = _behind(mart, models)
        steps, earlier = behind[:_STEPS_SHOWN], behind[_STEPS_SHOWN:]
        sections = {
            "Formulas, from the result back": _formulas(steps),
            "Earlier steps": [", ".join(_link(step) for step in earlier)],
            "Terms": _terms(steps),
            "Protocol paragraphs": [f"- {cited}: {paragraphs[cited]}" for cited in _cited(steps, "protocol")],
            "Rulings": [f"**{cited}.** {rulings[cited]}\n" for cited in _cited(steps, "rulings")],
            "Audits": _audits(steps, audits),
        }
        text = "".join(_section(title, list(lines)) for title, lines in sections.items())
        blocks.append(f"{{% docs page_{mart.name} %}}\n{text.strip()}\n{{% enddocs %}}\n")
    return "\n".join(blocks)


def _models() -> dict[str, Step]:
    folder, described = PROJECT_DIR / "models", {}
    for path in folder.rglob("*.yml"):
        for model in yaml.load(path.read_bytes(), yaml.CSafeLoader).get("models", []):
            described[model["name"]] = model
    return {path.stem: Step.of(path, described.get(path.stem, {})) for path in sorted(folder.rglob("*.sql"))}


def _page(name: str) -> str:
    """Its links would lead nowhere in dbt's docs, so each names its page instead."""
    text = (PROJECT_DIR / "docs" / name).read_text(encoding="utf-8")
    return re.sub(r"\[([^]]+)\]\(([^)#]*)[^)]*\)", lambda link: f"{link[1]} (docs/{link[2] or name})", text)


def _rulings() -> dict[str, str]:
    """A ruling is a paragraph that opens with its number, or a section with its number in the title."""
    page = _page("rulings.md")
    found = re.findall(r"(?ms)^\*\*(R\d+)\.\*\* (.*?)\n\n", page)
    return dict(found + re.findall(r"(?ms)^## [^\n]*\((R\d+)\)\n\n(.*?)\n\n## ", page))


def _terms(steps: list[Step]) -> Iterator[str]:
    """The glossary's entries for the abbreviations that the formulas use."""
    used = {term for step in steps for term in step.terms}
    for entry, names in re.findall(r"(?m)^(- \*\*([^*]+)\.\*\* .*(?:\n  .*)*)", _page("overview.md")):
        if used.intersection(names.split(", ")):
            yield entry


def _behind(mart: Step, models: dict[str, Step]) -> list[Step]:
    """The model with the mart's SQL, and then those that compute its figures, nearest first.

    The way ends at another mart, which has its own page.
    """
    first = models.get(f"draft_{mart.name}", mart)
    figures = {name for name, kind in mart.columns.items() if kind.startswith(("decimal", "double"))}
    found = [first]
    for step in found:
        if step is first or not step.is_public:
            found += [models[name] for name in step.parents if name in models and models[name] not in found]
    computing = [first]
    for step in found[1:]:
        if figures & step.columns.keys() and not step.name.startswith("stg_"):
            computing.append(step)
            # A formula's terms, such as NLAL, are figures to follow too.
            figures |= {f"{term.lower()}_mwh" for term in step.terms}
    return computing


def _formulas(steps: list[Step]) -> Iterator[str]:
    for step in steps:
        if step is not steps[0] and step.is_public:
            yield f"Figures from {_link(step)} have their formulas there.\n"
        elif step.comment:
            yield f"{_link(step)}\n\n```text\n{step.comment}\n```\n"


def _link(step: Step) -> str:
    return f"[{step.name}](#!/model/model.ercot_das.{step.name})"


def _cited(steps: list[Step], key: str) -> list[str]:
    cited = {one for step in steps if step is steps[0] or not step.is_public for one in step.meta(key)}
    return sorted(cited, key=lambda one: ([int(number) for number in re.findall(r"\d+", one)], one))


def _audits(steps: list[Step], audits: list[Step]) -> Iterator[str]:
    for test in steps[0].described.get("data_tests", []):
        key = test["unique_key"]
        yield f"- `{key['name']}`: No two rows have the same {', '.join(key['arguments']['columns'])}."
    names = {step.name for step in steps}
    for audit in audits:
        if names.intersection(audit.parents):
            yield f"- `{audit.name}`: {' '.join(audit.comment.split())}"
    if steps[0].name.startswith("draft_"):
        yield (
            "\nThose read this mart's draft or a step above, and `dbt test --select` runs one by its name."
            " The mart is filled only if the run's other audits pass too."
        )


def _section(title: str, lines: Iterable[str]) -> str:
    text = "\n".join(lines).strip()
    return f"#### {title}\n\n{text}\n\n" if text else ""


if __name__ == "__main__":
    PAGES.write_text(render(), encoding="utf-8")
