"""`docs` describes everything, follows columns to their inputs, and opens with no network."""

import base64
import json
import os
import re
import shutil

import pytest
import sqlglot
import yaml
from sqlglot import exp

from commands import ercot_das
from ercot_das.documentation.columns import describe_columns
from ercot_das.project import PROJECT_DIR
from ercot_das.workspace.tables import INTERVAL_COLUMNS
from stored_workspace import VERSION_1

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def docs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("docs") / "a [b] {{c}}'s é"
    workspace = shutil.copytree(VERSION_1, folder)
    done = ercot_das("docs", "--workspace", workspace)
    assert (done.returncode, done.stdout.splitlines()[1:]) == (
        0,
        [f"Wrote {workspace / 'docs' / 'index.html'}"],
    )
    return workspace / "docs"


def artifact(docs, name):
    return json.loads((docs / f"{name}.json").read_text())


def undescribed(manifest):
    """The models, seeds, sources and columns that have no description."""
    return [
        name
        for node in (manifest["nodes"] | manifest["sources"]).values()
        if node["resource_type"] in ("model", "seed", "source")
        for name, part in [
            (node["name"], node),
            *((f"{node['name']}.{column['name']}", column) for column in node["columns"].values()),
        ]
        if not part["description"].strip()
    ]


def column_lineage(docs):
    page = (docs / "columns.html").read_text(encoding="utf-8")
    return json.loads(base64.b64decode(re.search(r'colibriData = JSON.parse\(atob\("([^"]*)', page)[1]))


def test_every_model_and_column_is_described(docs):
    manifest, catalog = artifact(docs, "manifest"), artifact(docs, "catalog")

    assert undescribed(manifest) == [], "Describe these in models/columns.md, or in their own YAML."
    assert {node_id.split(".")[-1] for node_id in catalog["nodes"]} >= {
        model.stem for model in PROJECT_DIR.glob("models/**/*.sql")
    } - {model.stem for model in PROJECT_DIR.glob("models/package/**/*.sql")}
    assert catalog["sources"].keys() == manifest["sources"].keys()
    assert {"int100", "record_id"} <= manifest["sources"]["source.ercot_das.inputs.interval_usage"][
        "columns"
    ].keys()


def test_plain_dbt_describes_each_column_that_a_model_computes(docs):
    """The YAML alone must do it, as plain `dbt docs generate` inherits nothing."""
    catalog, undescribed_in_yaml = artifact(docs, "catalog"), []
    for node_id, node in artifact(docs, "manifest")["nodes"].items():
        if node["resource_type"] == "model":
            aliases = sqlglot.parse_one(node["compiled_code"], dialect="duckdb").find_all(exp.Alias)
            computed = {each.alias for each in aliases if each.this.name != each.alias} - {*INTERVAL_COLUMNS}
            models = yaml.safe_load((PROJECT_DIR / node["patch_path"].split("://")[1]).read_bytes())["models"]
            described = {column["name"] for model in models for column in model.get("columns", [])}
            lacking = computed.intersection(catalog["nodes"][node_id]["columns"]) - described
            undescribed_in_yaml += [f"{node['name']}.{name}" for name in lacking]

    assert undescribed_in_yaml == []


def test_a_new_column_needs_a_description_and_a_models_own_wins(docs):
    manifest, catalog = artifact(docs, "manifest"), artifact(docs, "catalog")
    losses = "model.ercot_das.int_segment_losses"
    catalog["nodes"][losses]["columns"]["mystery_mwh"] = {"type": "DOUBLE"}
    manifest["nodes"][losses]["columns"] = {"dlf": {"name": "dlf", "description": "Its own."}}

    describe_columns(manifest, catalog)

    columns = manifest["nodes"][losses]["columns"]
    assert undescribed(manifest) == ["int_segment_losses.mystery_mwh"]
    assert (columns["dlf"]["description"], "LSEGTL" in columns["nlal_mwh"]["description"]) == (
        "Its own.",
        True,
    )


@pytest.mark.parametrize("model", ["fct_lse_intervals", "fct_latest_lse_intervals"])
def test_an_lses_aml_leads_back_to_meter_data_and_loss_factors(docs, model):
    parents = {}
    for edge in column_lineage(docs)["lineage"]["edges"]:
        parents.setdefault((edge["target"], edge["targetColumn"]), []).append(
            (edge["source"], edge["sourceColumn"])
        )
    found, generation = set(), {(f"model.ercot_das.{model}", "aml_mwh")}
    while generation := {parent for column in generation for parent in parents.get(column, [])} - found:
        found |= generation

    inputs = {(node.removeprefix("source.ercot_das.inputs."), column) for node, column in found}
    assert inputs >= {
        ("interval_usage", "int001"),
        ("meter_reads", "kwh"),
        ("dlf_coefficients", "f1"),
        ("generation", "int001"),
    }


def test_every_model_with_inputs_has_column_lineage_and_shows_its_own_sql(docs):
    lineage = column_lineage(docs)
    traced = {edge["target"] for edge in lineage["lineage"]["edges"] if edge["targetColumn"]}

    for node_id, node in artifact(docs, "manifest")["nodes"].items():
        if node["resource_type"] == "model" and node["depends_on"]["nodes"]:
            assert node_id in traced
            assert lineage["nodes"][node_id]["compiledCode"] == node["compiled_code"]


def test_the_pages_name_no_local_path_and_have_tracking_off(docs):
    content = (docs / "index.html").read_text(encoding="utf-8") + json.dumps(column_lineage(docs))

    assert str(docs.parents[1]) not in content and f"{PROJECT_DIR}{os.sep}models" not in content
    assert artifact(docs, "manifest")["metadata"]["send_anonymous_usage_stats"] is False
    assert "window.colibriTelemetry = false" in (docs / "columns.html").read_text(encoding="utf-8")


def test_docs_needs_a_workspace(tmp_path):
    done = ercot_das("docs", "--workspace", tmp_path)

    assert (done.returncode, "is not a workspace" in done.stdout, [*tmp_path.iterdir()]) == (1, True, [])
