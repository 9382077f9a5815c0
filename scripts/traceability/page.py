"""The table as Markdown."""

from collections import Counter
from itertools import groupby

from ercot_das.documentation.columns import Artifact
from ercot_das.project import PROJECT_DIR
from traceability import links
from traceability.checks import MODULES, TESTS
from traceability.links import Node, Paragraph

PAGE = PROJECT_DIR / "docs" / "traceability.md"
_KINDS = {"unit_test": "Unit", "test": "Audit"}
INTRODUCTION = """\
# Traceability

Each paragraph of Sections 11 and 13 and of NPRR271, with the code that implements it, its tests and the
[rulings](rulings.md) that its models follow. The summaries are ours, and no substitute for the Protocols. A number
that ends in a revision, such as NPRR995, is that revision's boxed text. NPRR271 is numbered by the paragraphs of its
weather responsiveness test. That test and 13.4.2 seem to have left today's Protocols.

`make traceability` writes this page. [Auditing](auditing.md#from-a-paragraph-to-its-code) says from what."""


def render(manifest: Artifact, paragraphs: list[Paragraph]) -> str:
    statuses = {paragraph.number: _status(manifest, paragraph) for paragraph in paragraphs}
    lines = [INTRODUCTION, "", "| Status | Paragraphs |", "|---|---|"]
    lines += [f"| {status} | {count} |" for status, count in Counter(statuses.values()).most_common()]
    if gaps := [paragraph for paragraph in paragraphs if paragraph.not_built]:
        lines += ["", "## Software that is not built", "", "| Paragraph | What is missing |", "|---|---|"]
        lines += [f"| {paragraph.number} | {paragraph.not_built} |" for paragraph in gaps]
    for part, members in groupby(paragraphs, key=lambda paragraph: paragraph.part):
        lines += [
            "",
            f"## {part}",
            "",
            "| Paragraph | About | Status | Code | Tests | Rulings |",
            "|---" * 6 + "|",
        ]
        lines += [_row(manifest, paragraph, statuses[paragraph.number]) for paragraph in members]
    return "\n".join(lines) + "\n"


def _status(manifest: Artifact, paragraph: Paragraph) -> str:
    if links.models_of(manifest, paragraph) or paragraph.modules:
        return "Partly built" if paragraph.not_built else "Built"
    return "Not software" if paragraph.not_software and not paragraph.not_built else "Not built"


def _row(manifest: Artifact, paragraph: Paragraph, status: str) -> str:
    models = links.models_of(manifest, paragraph)
    reasons = {"Not built": paragraph.not_built, "Not software": paragraph.not_software}
    code = [*map(_link, models), *(f"[{module}](../{MODULES}/{module})" for module in paragraph.modules)]
    named = [test for name, test in links.dbt_tests(manifest).items() if name in paragraph.dbt_tests]
    named.sort(key=lambda test: paragraph.dbt_tests.index(test["name"]))
    tests = [
        *(f"{_KINDS[test['resource_type']]}: {_link(test)}" for test in named),
        *(f"pytest: [{test.split('::')[-1]}](../{TESTS}/{test.split('::')[0]})" for test in paragraph.tests),
    ]
    rulings = {*paragraph.rulings, *(ruling for model in models for ruling in links.meta(model, "rulings"))}
    cells = [
        paragraph.number + (f", with {', '.join(paragraph.items)}" if paragraph.items else ""),
        paragraph.about,
        "<br>".join(
            [
                f"**{status}**",
                *(why if kind == status else f"{kind}: {why}" for kind, why in reasons.items() if why),
            ]
        ),
        "<br>".join(code),
        "<br>".join(tests),
        ", ".join(sorted(rulings, key=lambda ruling: int(ruling.removeprefix("R")))),
    ]
    return f"| {' | '.join(cells)} |"


def _link(node: Node) -> str:
    path = node["original_file_path"].replace("\\", "/")
    return f"[{node['name']}](../{path})"
