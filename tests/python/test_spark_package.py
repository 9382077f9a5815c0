"""A team on Spark keeps two nights in a catalog that outlasts each command, and gets DuckDB's reports."""

import json
import re

import pytest
import yaml

from commands import dbt, ercot_das
from engines import assert_same
from ercot_das.project import PROJECT_DIR
from scenario import Marts
from test_dbt_package import DAY, FILES, PROXY_DAYS, TABLES, Team

pytestmark = pytest.mark.spark

PRICES = f"""
    create table raw.prices as select 'LZ_HOUSTON' as settlement_point, 20 + n / 4 as price,
        timestamptz '{DAY} 00:00-05' + to_minutes(15 * n) as interval_end
    from range(1, 97) as intervals (n);
    create table raw.rates as select date '2024-01-01' as start_date, 0.5 as fee_usd_per_mwh;
    create table raw.customers as select distinct esi_id, date '2024-01-01' as start_date, 'Acme' as customer
    from raw.premises
"""


def with_prices_and_spark(team):
    """Spark gets a copy of each raw table, and Hive's catalog in the team's folder."""
    team.sql(f"{PRICES}; update raw.premises set status = 'Active'")
    settings = team.folder / "dbt_project.yml"
    settings.write_text(
        settings.read_text().replace(
            "input_tables:",
            "input_tables:\n      prices: raw.prices\n      admin_fee_rates: raw.rates\n      customers: raw.customers",
        )
    )

    spark = yaml.safe_load((PROJECT_DIR / "profiles.yml").read_text())["ercot_das"]["outputs"]["spark"]
    spark["schema"] = "main"
    spark["server_side_parameters"]["spark.sql.catalogImplementation"] = "hive"
    profiles = yaml.safe_load(FILES["profiles.yml"])
    profiles["team"]["outputs"]["spark"] = spark
    (team.folder / "profiles.yml").write_text(yaml.dump(profiles))

    statements = ["create schema raw"]
    for table in [*TABLES.values(), "prices", "rates", "customers"]:
        team.sql(f"copy raw.{table} to '{team.folder / table}.parquet'")
        statements.append(f"create table raw.{table} using parquet location '{team.folder / table}.parquet'")
    (team.folder / "macros/load.sql").write_text(
        f"{{% macro load() %}}{{% for one in {statements} %}}{{% do run_query(one) %}}{{% endfor %}}{{% endmacro %}}"
    )
    done = dbt("run-operation", "load", "--target", "spark", cwd=team.folder)
    assert done.returncode == 0, done.stdout
    return team


def two_nights(team, target):
    """The first settles alone, as docs/spark.md offers. The second has the correction, and exports the reports.

    Then July and August are closed.
    """
    (team.folder / target).mkdir()
    seeded = ercot_das(*PROXY_DAYS[1:], cwd=team.folder, env={"DBT_TARGET": target})
    assert seeded.returncode == 0, seeded.stdout
    exporting = {"export_tag": "report", "export_dir": str(team.folder / target)}
    close = "run-operation", "ercot_das.close_month", "--target", target, "--args"
    booked = []
    for night, options in [
        ({"run_id": "first", "as_of_utc": "2024-07-12"}, ("--exclude", "tag:report+")),
        ({"run_id": "second", "as_of_utc": "2024-07-13", **exporting}, ()),
    ]:
        variables = json.dumps({"from_day": DAY, "to_day": DAY, "today": "2024-07-13", **night})
        done = dbt("build", "--target", target, "--vars", variables, *options, cwd=team.folder)
        assert done.returncode == 0, done.stdout
    for month in ("2024-07", "2024-08"):
        done = dbt(*close, f"{{month: {month}}}", cwd=team.folder)
        assert done.returncode == 0, done.stdout
        booked.append(re.search(r"books \$([\d.]+\d)", done.stdout)[1])
    reports = Marts(team.folder / target)
    reports.names.remove("dim_report_runs")  # It says when, and on which engine.
    return reports, booked


def test_two_kept_runs_have_the_same_reports_on_both_engines(tmp_path, repository):
    team = with_prices_and_spark(Team(tmp_path, repository).load_tables())

    (on_duckdb, booked), (on_spark, booked_on_spark) = two_nights(team, "dev"), two_nights(team, "spark")

    assert_same(on_spark, on_duckdb)
    # 0.66 MWh in each interval, at prices that add up to 96 x 20 + 96 x 97 / 8 = 3,084. Each of two LSEs is rounded.
    assert on_spark.rows("select run_id, sum(energy_usd)::double from rpt_load_costs group by 1") == [
        ("second", pytest.approx(2035.44, abs=0.011))
    ]
    assert on_spark.rows("select energy_usd::double from rpt_customer_months") == [(2035.44,)]
    # July adds a fee of $0.50 on 96 x 0.66 MWh, and nothing is left for August.
    assert booked_on_spark == booked
    assert list(map(float, booked)) == [pytest.approx(2035.44 + 31.68, abs=0.021), 0]
    # The correction takes 999 - 76 kWh from each of 96 intervals.
    assert on_spark.rows("select sum(load_change_mwh)::double from rpt_run_changes") == [(-88.608,)]
