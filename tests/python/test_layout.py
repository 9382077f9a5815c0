"""The project keeps the shape that docs/development.md describes."""

import re

import pytest
import yaml

import listed_models
import macro_docs
from ercot_das.documentation.site import open_project
from ercot_das.engine.options import Engine
from ercot_das.project import PACKAGE_DIR, PROJECT_DIR, project_vars
from scenario import Marts
from traceability import mart_pages

LAYERS = ["staging", "intermediate", "marts", "reports", "extracts", "comparison"]


def sources(folder, pattern):
    return {path: path.read_text(encoding="utf-8") for path in folder.rglob(pattern)}


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    with open_project(tmp_path_factory.mktemp("project"), Engine()) as dbt:
        yield dbt


@pytest.fixture(scope="module")
def nodes(project):
    return project.manifest()["nodes"]


def parents(nodes, node):
    return [nodes[parent] for parent in node["depends_on"].get("nodes", []) if parent in nodes]


def ancestors(nodes, start):
    found, generation = {}, list(start)
    while generation:
        found |= {node["name"]: node for node in generation}
        above = {parent["name"]: parent for node in generation for parent in parents(nodes, node)}
        generation = [node for name, node in above.items() if name not in found]
    return found


def selected(project, selector):
    return set(project._invoke("ls", "--selector", selector, "--output", "name", manifest=project._manifest))


def test_no_model_reads_a_later_folder(nodes):
    assert [
        (node["name"], parent["name"])
        for node in nodes.values()
        for parent in parents(nodes, node)
        if node["resource_type"] == parent["resource_type"] == "model"
        and LAYERS.index(parent["fqn"][1]) > LAYERS.index(node["fqn"][1])
    ] == []


def test_the_lists_of_marts_and_inputs_are_current():
    stale = [
        path.name for path, text in listed_models.render().items() if path.read_text(encoding="utf-8") != text
    ]

    assert stale == [], "Run `make generated`."


def test_the_gate_of_a_package_comes_after_every_draft_and_all_that_an_audit_reads(nodes):
    gate = (PROJECT_DIR / "models" / "package" / "int_audit_gate.sql").read_text()
    before = ancestors(
        nodes, [nodes[f"model.ercot_das.{name}"] for name in re.findall(r"ref\('(\w+)'\)", gate)]
    )
    upstream = {
        key for node in before.values() for key in [node["unique_id"], *node["depends_on"].get("nodes", [])]
    }
    audited = {
        key
        for node in nodes.values()
        if node["resource_type"] == "test"
        and node["fqn"][1] not in ("reports", "extracts", "comparison")
        and not node["name"].startswith("unique_grain")
        for key in node["depends_on"]["nodes"]
    }

    assert {path.stem for path in PROJECT_DIR.glob("models/marts/*/drafts/*.sql")} <= before.keys()
    assert audited - upstream == set()


def test_a_model_that_may_be_idle_has_a_stand_in_if_a_busy_one_reads_it(project, nodes):
    settled = selected(project, "settle")
    for tag in ("polled", "by_premise"):
        busy = [node for node in nodes.values() if node["name"] in settled and tag not in node["tags"]]
        read = [
            parent for node in busy if node["resource_type"] == "model" for parent in parents(nodes, node)
        ]

        assert [one["name"] for one in read if tag in one["tags"] and "stand_in" not in one["meta"]] == []


@pytest.mark.parametrize("selector", ["report", "post", "extract", "compare"])
def test_a_selector_builds_all_that_its_models_read_and_settles_nothing(project, nodes, selector):
    chosen = selected(project, selector)
    read = {
        parent["name"] for node in nodes.values() if node["name"] in chosen for parent in parents(nodes, node)
    }
    marts = {node["name"] for node in nodes.values() if node["fqn"][1] == "marts"}

    assert (read - marts - chosen, chosen & marts) == (set(), set())


def test_the_selector_settle_is_what_the_command_built(project, nodes, demo):
    chosen = selected(project, "settle")
    audits = {node["name"] for node in nodes.values() if node["resource_type"] == "test"}
    recorded = Marts(demo / "published" / "final").rows("select audit from dim_run_audits")

    # The record of the audits cannot hold its own key tests.
    assert {audit for (audit,) in recorded} == {
        name for name in chosen & audits if not name.startswith("dim_run")
    }
    assert {mart.name for mart in (demo / "published" / "final").iterdir()} == {
        name for name in chosen - audits if name.startswith(("fct_", "dim_", "rpt_"))
    }


def test_a_report_reads_staging_as_reported_and_a_run_reads_inputs_as_checked(nodes):
    """In a package, `ref` would give a report only the days of the build, and `source` a run the rows of the last."""
    of_a_run = {node["name"] for node in nodes.values() if node["fqn"][1] in ("staging", "intermediate")}
    reports = sources(PROJECT_DIR / "models" / "reports", "*.sql")
    others = sources(PROJECT_DIR / "models", "*.sql") | sources(PROJECT_DIR / "tests" / "audits", "*.sql")

    assert of_a_run.intersection(re.findall(r"\bref\('(\w+)'", "".join(reports.values()))) == set()
    assert [
        path.name for path, sql in others.items() if "source('inputs'" in sql and path not in reports
    ] == []


def test_every_public_model_has_a_test_of_its_own_and_describes_its_columns(nodes):
    public = {key: node for key, node in nodes.items() if node.get("access") == "public"}
    tested = {node.get("attached_node") for node in nodes.values()}

    assert (len(public) > 70, public.keys() - tested) == (True, set())
    for node in public.values():
        assert node["config"]["contract"]["enforced"] or node["columns"], node["name"]
        assert all(column["description"] for column in node["columns"].values()), node["name"]


def test_a_marts_page_has_its_formula_paragraphs_rulings_and_audits(nodes):
    pages = {node["name"]: node["description"] for node in nodes.values()}
    is_current = mart_pages.PAGES.read_text(encoding="utf-8") == mart_pages.render()

    assert is_current, "models/pages.md is stale. Run `make generated`."
    assert [
        name for name in re.findall(r"docs page_(\w+)", mart_pages.render()) if "#### " not in pages[name]
    ] == []
    for words in [
        "AML = NLAL + UFE",
        "NLAL = Max(0, NDLAL) / (1 - TLF)",
        "**NDLAL, NLAL, AML.**",
        "11.5.1.1(1)(a): An LSE's Load Ratio Share",
        "**R24.** An LSE's Load Ratio Share is its AML over all zones",
        "`shares_add_up`: R24. In market scope",
    ]:
        assert words in pages["fct_lse_intervals"]


def test_lineage_runs_from_a_report_back_to_the_meter_data(nodes):
    assert {"int_segment_losses", "stg_meter_reads"} <= ancestors(
        nodes, [nodes["model.ercot_das.rpt_four_cp"]]
    ).keys()


@pytest.mark.parametrize("half", ["meters", "segments"])
def test_each_half_of_the_main_path_in_the_docs_is_one_unbroken_graph(nodes, half):
    link = re.search(rf"\?{half}#.*g_i=([\w%]+)", (PROJECT_DIR / "models" / "overview.md").read_text())[1]
    path = {key: nodes[key] for key in (f"model.ercot_das.{name}" for name in link.split("%20"))}

    assert len(ancestors(path, [*path.values()][-1:])) == len(path)


def test_every_var_is_declared_under_a_comment():
    code = [
        text
        for folder in ("models", "macros", "tests/audits")
        for text in sources(PROJECT_DIR / folder, "*.sql").values()
    ]
    used = set(re.findall(r"\bvar\('(\w+)'", "".join(code))) | project_vars()["settings"].keys()
    described = re.findall(r"^  # .*\n  (\w+):", (PROJECT_DIR / "dbt_project.yml").read_text(), re.MULTILINE)

    assert used <= set(described) == project_vars().keys()


def test_every_macro_is_described_from_its_comment():
    written = macro_docs.DESCRIPTIONS.read_text(encoding="utf-8")
    is_current = written == macro_docs.render()

    assert is_current, "macros/macros.yml is stale. Run `make generated`."
    assert [macro["name"] for macro in yaml.safe_load(written)["macros"] if not macro["description"]] == []


def test_readers_know_nothing_of_loading_and_the_top_of_the_package_stays_small():
    assert [
        path for path, text in sources(PACKAGE_DIR / "readers", "*.py").items() if "ercot_das.loading" in text
    ] == []
    assert len([path for path in PACKAGE_DIR.iterdir() if path.is_file()]) <= 10
