"""Spark accepts every model and audit, and settles a small market as DuckDB does."""

import json
import shutil

import pytest

from commands import ENVIRONMENT, checkout, dbt, ercot_das
from engines import assert_same
from scenario import Marts, settle
from test_shadow_settlement import LATE_DATA, PROXY, four_days

# Spark analyses the model, and an empty view takes its place. Planning and running it would take minutes.
HOLLOW = """
{% macro hollow() %}
    {% if config.get('contract').enforced %}{% do get_assert_columns_equivalent(compiled_code) %}{% endif %}
    {% call statement('main') %}
        create or replace view {{ this }} as select
        {% for name, type, _ in run_query('describe query ' ~ compiled_code) %}
            cast(null as {{ type }}) as {{ name }}{{ ',' if not loop.last }}
        {% endfor %}
        where false
    {% endcall %}
    {{ return({'relations': [this.incorporate(type='view')]}) }}
{% endmacro %}

{% materialization quick_table, adapter='spark' %}{{ return(hollow()) }}{% endmaterialization %}
{% materialization quick_view, adapter='spark' %}{{ return(hollow()) }}{% endmaterialization %}
{% materialization table_in_a_workspace, adapter='spark' %}{{ return(hollow()) }}{% endmaterialization %}
"""


@pytest.fixture(autouse=True)
def spark_for_few_rows(monkeypatch):
    """Splitting a task and compiling its code cost more than these rows do. test_spark.py does both."""
    options = "-XX:ActiveProcessorCount=1 -Dspark.sql.codegen.factoryMode=NO_CODEGEN -Dspark.broadcast.compress=false"
    monkeypatch.setitem(ENVIRONMENT, "JAVA_TOOL_OPTIONS", options)


@pytest.mark.spark
def test_spark_publishes_the_rows_that_duckdb_does(tmp_path):
    """Four days with both kinds of proxy day, profiles, exports and the autumn change of the clocks."""
    workspace = four_days().load(tmp_path)
    copy = shutil.copytree(workspace, tmp_path / "spark")
    run = "--from", LATE_DATA, "--to", PROXY, "--run-id", "run", "--as-of", "2024-11-11 00:00Z"

    done = ercot_das("settle", "--workspace", copy, *run, "--target", "spark", cwd=tmp_path)

    assert done.returncode == 0, done.stdout
    on_spark = Marts(copy / "published" / "run")
    assert_same(on_spark, settle(workspace, LATE_DATA, PROXY, as_of="2024-11-11"))
    assert on_spark.rows(
        "select count(distinct method), max(interval_number) from fct_load_segment_intervals"
    ) == [(4, 100)]


@pytest.mark.portability
def test_spark_accepts_every_model_and_audit(demo, tmp_path):
    """And it gives each mart the types of its contract. No row is worked out."""
    project = checkout(tmp_path)
    (project / "macros" / "hollow.sql").write_text(HOLLOW)
    # An audit may well find that rows are missing. One that Spark cannot run is still an error.
    with (project / "dbt_project.yml").open("a") as settings:
        settings.write("data_tests: {+severity: warn}\n")
    variables = json.dumps({"workspace": str(demo), "esi_id_days": "always"})

    done = dbt(
        *("build", "--target", "spark", "--exclude-resource-type", "unit_test", "--vars", variables),
        cwd=project,
    )

    assert done.returncode == 0, done.stdout
    results = json.loads((project / "target" / "run_results.json").read_text())["results"]
    assert {result["unique_id"].split(".")[2] for result in results} >= {
        path.stem for folder in ("models", "tests/audits/stops") for path in (project / folder).rglob("*.sql")
    } - {path.stem for path in (project / "models" / "package").rglob("*.sql")}
