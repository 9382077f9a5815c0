"""Spark publishes what DuckDB does, on the demo market."""

import shutil

import pytest

from commands import ercot_das
from scenario import Marts

pytestmark = pytest.mark.spark

# The engines may round a float that lies half-way between two ninth decimals in different directions.
TOLERANCE = 1e-7


def test_spark_publishes_the_same_marts(demo, tmp_path):
    workspace = shutil.copytree(
        demo, tmp_path / "demo", ignore=shutil.ignore_patterns("published", "reports")
    )

    done = ercot_das(
        *(
            "settle",
            "--workspace",
            workspace,
            "--from",
            "2024-10-31",
            "--to",
            "2024-11-06",
            "--target",
            "spark",
        ),
        *("--run-id", "final", "--run-type", "final", "--as-of", "2024-12-31 12:00:00"),
        cwd=tmp_path,
    )

    assert done.returncode == 0, done.stdout
    on_spark, on_duckdb = Marts(workspace / "published" / "final"), Marts(demo / "published" / "final")
    assert on_spark.names == on_duckdb.names
    for mart in on_duckdb.names:
        columns = [row[:2] for row in on_duckdb.rows(f"describe {on_duckdb.reproducible(mart)}")]
        assert [row[:2] for row in on_spark.rows(f"describe {on_spark.reproducible(mart)}")] == columns, mart
        numbers = [name for name, kind in columns if kind.startswith(("DECIMAL", "DOUBLE"))]
        labels = [name for name, _ in columns if name not in numbers]
        query = f"select {', '.join(labels + numbers)} from {mart} order by all"
        for got, expected in zip(on_spark.rows(query), on_duckdb.rows(query), strict=True):
            assert got == expected or got == pytest.approx(expected, abs=TOLERANCE, rel=0), mart
