"""Spark accepts every model and audit, and gives each mart the types of its contract. No row is worked out."""

import json

import pytest

from commands import checkout, dbt

pytestmark = pytest.mark.portability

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

{% materialization table, adapter='spark' %}{{ return(hollow()) }}{% endmaterialization %}
{% materialization view, adapter='spark' %}{{ return(hollow()) }}{% endmaterialization %}
"""


def test_spark_accepts_every_model_and_audit(demo, tmp_path):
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
    } - {"int_audit_gate"}
