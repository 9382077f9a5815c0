"""On Spark too, a build from a team's own tables is kept, and its reports equal DuckDB's."""

import json

import duckdb
import pytest

from commands import checkout, dbt, ercot_das
from engines import assert_same
from scenario import Marts
from test_dbt_package import DAY, market

pytestmark = pytest.mark.spark

PRICES = f"""
    select 'LZ_HOUSTON' as settlement_point, 20 + n / 4 as price,
        timestamptz '{DAY} 00:00-05' + to_minutes(15 * n) as interval_end
    from range(1, 97) as intervals (n)
"""


def test_a_kept_run_has_the_same_reports_on_both_engines(tmp_path):
    workspace, project = market().load(tmp_path), checkout(tmp_path / "project")
    assert (
        ercot_das("proxy-days", "--workspace", workspace, "--from", DAY, "--to", DAY, cwd=project).returncode
        == 0
    )
    queries = {file.stem: f"from '{file}'" for file in (tmp_path / "files").glob("*.csv")} | {
        "prices": PRICES
    }
    queries["service_history"] = queries["service_history"].replace(
        "from", "select * replace ('Active' as status) from", 1
    )
    for name, query in queries.items():
        duckdb.execute(f"copy ({query}) to '{tmp_path / name}.parquet'")

    for target, table in {"spark": "parquet.`{}.parquet`", "duckdb": "'{}.parquet'"}.items():
        (tmp_path / target).mkdir()
        variables = {
            "input_tables": {name: table.format(tmp_path / name) for name in queries},
            **{
                "run_id": "kept",
                "from_day": DAY,
                "to_day": DAY,
                "as_of_utc": "2024-07-13",
                "today": "2024-07-13",
            },
            **{"export_tag": "report", "export_dir": str(tmp_path / target)},
        }
        options = "--target", target, "--exclude-resource-type", "unit_test", "--vars", json.dumps(variables)
        done = dbt("build", *options, cwd=project)
        assert done.returncode == 0, done.stdout

    on_spark, on_duckdb = Marts(tmp_path / "spark"), Marts(tmp_path / "duckdb")
    # It says when and on which engine.
    on_spark.names.remove("dim_report_runs"), on_duckdb.names.remove("dim_report_runs")
    assert_same(on_spark, on_duckdb)
    # 0.66 MWh in each interval, at prices that add up to 96 x 20 + 96 x 97 / 8 = 3,084. Each of two LSEs is rounded.
    assert on_spark.rows("select run_id, sum(energy_usd) from rpt_load_costs group by 1") == [
        ("kept", pytest.approx(2035.44, abs=0.011))
    ]
