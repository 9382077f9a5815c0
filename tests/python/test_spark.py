"""Spark publishes what DuckDB does, on the demo market."""

import shutil

import pytest

from commands import ercot_das
from scenario import Marts

pytestmark = pytest.mark.spark

# The engines may round a float that lies half-way between two ninth decimals in different directions.
TOLERANCE = 1e-7


def on_both_engines(demo, folder, result, *command, without):
    """What a command writes to `result`, in a copy of the demo, on Spark and then on DuckDB."""
    for target in ("spark", "memory"):
        workspace = shutil.copytree(demo, folder / target, ignore=shutil.ignore_patterns("*reports", without))
        done = ercot_das(*command, "--workspace", workspace, "--target", target, cwd=folder)
        assert done.returncode == 0, done.stdout
        yield Marts(workspace / result)


def test_spark_publishes_the_same_marts(demo, tmp_path):
    settle = (
        *("settle", "--from", "2024-10-31", "--to", "2024-11-06", "--set", "esi_id_days=always"),
        *("--run-id", "final", "--run-type", "final", "--as-of", "2024-12-31 12:00:00"),
    )
    assert_same(*on_both_engines(demo, tmp_path, "published/final", *settle, without="published"))


def test_spark_builds_the_same_reports(demo, tmp_path):
    assert_same(
        *on_both_engines(demo, tmp_path, "reports", "report", "--today", "2024-12-31", without="invented")
    )


def assert_same(on_spark, on_duckdb):
    assert on_spark.names == on_duckdb.names
    for mart in on_duckdb.names:
        columns = [row[:2] for row in on_duckdb.rows(f"describe {on_duckdb.reproducible(mart)}")]
        assert [row[:2] for row in on_spark.rows(f"describe {on_spark.reproducible(mart)}")] == columns, mart
        numbers = [name for name, kind in columns if kind.startswith(("DECIMAL", "DOUBLE"))]
        labels = [name for name, _ in columns if name not in numbers]
        query = f"select {', '.join(labels + numbers)} from {mart} order by all"
        for got, expected in zip(on_spark.rows(query), on_duckdb.rows(query), strict=True):
            assert got[: len(labels)] == expected[: len(labels)], mart
            got, expected = got[len(labels) :], expected[len(labels) :]
            assert got == expected or got == pytest.approx(expected, abs=TOLERANCE, rel=0), mart
