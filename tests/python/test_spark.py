"""Spark publishes what DuckDB does, on a small copy of the demo's market."""

import shutil

import pytest
from filelock import FileLock

from cluster import cluster
from commands import ercot_das
from engines import assert_same
from ercot_das.demo.build import run_demo
from ercot_das.demo.market import Market
from scenario import Marts

pytestmark = pytest.mark.spark


@pytest.fixture(scope="module")
def demo(shared):
    """Every kind of premise and site, in fewer segments. Spark takes minutes over the whole demo's."""
    with FileLock(shared / "small.lock"):
        if not (shared / "small" / "reports").exists():
            run_demo(shared / "small", Market(premises=200, lses=3))
    return shared / "small"


def on_both_engines(demo, folder, result, *command, without, spark=("--target", "spark")):
    """What a command writes to `result`, in a copy of the demo, on Spark and then on DuckDB."""
    for name, target in {"spark": spark, "duckdb": ()}.items():
        workspace = shutil.copytree(
            demo, folder / name, ignore=shutil.ignore_patterns("*reports", ".kept", without)
        )
        done = ercot_das(*command, "--workspace", workspace, *target, cwd=folder)
        assert done.returncode == 0, done.stdout
        yield Marts(workspace / result)


def test_a_cluster_publishes_the_same_marts_in_one_build(demo, tmp_path):
    settle = (
        *("settle", "--from", "2024-10-31", "--to", "2024-11-06", "--set", "esi_id_days=always"),
        *("--run-id", "final", "--run-type", "final", "--as-of", "2024-12-31 12:00:00"),
    )
    with cluster(tmp_path / "cluster") as profiles:
        # On DuckDB, this little memory would make several builds of the week.
        spark = "--profiles-dir", profiles, "--target", "cluster", "--memory-limit", "50MB"
        on_spark, on_duckdb = on_both_engines(
            demo, tmp_path, "published/final", *settle, without="published", spark=spark
        )

    assert_same(on_spark, on_duckdb)
    assert {file.name[:9] for file in on_spark.folder.glob("*/*.parquet")} == {"part-0000"}
    assert all(
        "Asked to launch executor" in (profiles / f"{worker}.log").read_text()
        for worker in ("first", "second")
    )


def test_spark_builds_the_same_reports(demo, tmp_path):
    assert_same(
        *on_both_engines(demo, tmp_path, "reports", "report", "--today", "2024-12-31", without="invented")
    )
