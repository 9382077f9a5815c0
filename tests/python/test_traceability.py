"""The traceability table is whole and current, and each of its checks can fail."""

import json
from dataclasses import replace

import pytest

from traceability.checks import problems
from traceability.links import Paragraph, parse_project, read_paragraphs
from traceability.page import PAGE, render

PARAGRAPHS = read_paragraphs()


@pytest.fixture(scope="module")
def parsed():
    return json.dumps(parse_project())


@pytest.fixture
def manifest(parsed):
    return json.loads(parsed)


def config(manifest, model):
    return manifest["nodes"][f"model.ercot_das.{model}"]["config"]


def test_every_paragraph_is_traced_and_every_mart_has_a_contract_and_a_key_test(manifest):
    assert list(problems(manifest, PARAGRAPHS)) == []


def test_the_committed_table_is_current(manifest):
    is_current = PAGE.read_text(encoding="utf-8") == render(manifest, PARAGRAPHS)

    assert is_current, "docs/traceability.md is stale. Run `make traceability`."


def test_a_changed_ruling_makes_the_table_stale(manifest):
    before = render(manifest, PARAGRAPHS)
    config(manifest, "int_segment_losses")["meta"]["rulings"].append("R77")

    assert ("R77" in before, "R77" in render(manifest, PARAGRAPHS)) == (False, True)


def test_a_mistyped_citation_is_unknown_and_leaves_its_paragraph_bare(manifest):
    config(manifest, "int_segment_losses")["meta"]["protocol"] = ["11.4.5(2)", "11.4.5(9)"]

    assert list(problems(manifest, PARAGRAPHS)) == [
        "11.4.5(3) has no model, no module and no reason.",
        "int_segment_losses cites 11.4.5(9), which is not in paragraphs.yml.",
    ]


@pytest.mark.parametrize("model", ["fct_lse_intervals", "rpt_run_changes"])
def test_a_mart_or_a_report_needs_a_contract_and_a_key_test(manifest, model):
    config(manifest, model)["contract"]["enforced"] = False
    manifest["nodes"] = {
        key: node for key, node in manifest["nodes"].items() if node["name"] != f"{model}_key"
    }

    assert list(problems(manifest, PARAGRAPHS)) == [
        f"{model} has no enforced contract.",
        f"{model} has no key test.",
    ]


@pytest.mark.parametrize(
    ("changes", "problem"),
    [
        ({"tests": []}, "has no test."),
        ({"dbt_tests": ["gone"]}, "names gone, which is no unit test or audit."),
        ({"modules": ["gone.py"]}, "names gone.py, which is not in scripts/ercot_das."),
        (
            {"tests": ["test_demo.py::test_gone"]},
            "names test_demo.py::test_gone, which is not in tests/python.",
        ),
    ],
)
def test_a_paragraph_in_python_needs_a_module_and_a_test_that_exist(manifest, changes, problem):
    sound = Paragraph("99(1)", "Invented", "A rule", modules=["demo/build.py"], tests=["test_demo.py"])

    assert list(problems(manifest, [*PARAGRAPHS, replace(sound, **changes)])) == [f"99(1) {problem}"]


def test_software_that_is_missing_is_shown_as_not_built(manifest):
    missing = Paragraph("99(1)", "Invented", "A rule", not_software="Half is policy.", not_built="The rest.")

    page = render(manifest, [missing])

    assert "| Not built | 1 |" in page and "| 99(1) | The rest. |" in page
