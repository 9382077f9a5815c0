"""What the table must not hide. `make test` fails for each of these."""

from collections.abc import Iterator

from ercot_das.documentation.columns import Artifact
from ercot_das.project import PROJECT_DIR
from traceability import links
from traceability.links import Node, Paragraph

MODULES = "scripts/ercot_das"
TESTS = "tests/python"
PUBLISHED = ("models/marts/", "models/reports/", "models/comparison/")


def problems(manifest: Artifact, paragraphs: list[Paragraph]) -> Iterator[str]:
    known = {citation for paragraph in paragraphs for citation in paragraph.citations}
    for paragraph in paragraphs:
        yield from (f"{paragraph.number} {problem}" for problem in _of_paragraph(manifest, paragraph))
    for model in links.models(manifest):
        yield from (f"{model['name']} {problem}" for problem in _of_model(manifest, model, known))


def _of_paragraph(manifest: Artifact, paragraph: Paragraph) -> Iterator[str]:
    models = links.models_of(manifest, paragraph)
    if not models and not paragraph.modules:
        if not paragraph.not_software and not paragraph.not_built:
            yield "has no model, no module and no reason."
    elif not (paragraph.tests or paragraph.dbt_tests):
        yield "has no test."
    for name in sorted(set(paragraph.dbt_tests) - links.dbt_tests(manifest).keys()):
        yield f"names {name}, which is no unit test or audit."
    for module in paragraph.modules:
        if not (PROJECT_DIR / MODULES / module).is_file():
            yield f"names {module}, which is not in {MODULES}."
    for test in paragraph.tests:
        file, _, function = test.partition("::")
        path = PROJECT_DIR / TESTS / file
        if not path.is_file() or (function and f"def {function}(" not in path.read_text(encoding="utf-8")):
            yield f"names {test}, which is not in {TESTS}."


def _of_model(manifest: Artifact, model: Node, known: set[str]) -> Iterator[str]:
    for citation in links.meta(model, "protocol"):
        if citation not in known:
            yield f"cites {citation}, which is not in paragraphs.yml."
    if model["original_file_path"].replace("\\", "/").startswith(PUBLISHED) and "step" not in model["tags"]:
        if not model["config"]["contract"]["enforced"]:
            yield "has no enforced contract."
        if not any(
            map(links.is_key_test, links.children(manifest, [links.with_sql(manifest, model)], "nodes"))
        ):
            yield "has no key test."
