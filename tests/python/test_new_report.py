"""A developer adds a report as one SQL file and its YAML, and edits nothing else."""

import shutil

import duckdb
import pytest

import ercot_das as product
from commands import checkout, ercot_das
from ercot_das.project import PACKAGE_DIR
from scenario import Scenario
from stored_workspace import DAY, copy_to

pytestmark = pytest.mark.slow

FILES = {
    "rpt_load_and_heat.sql": """
        select operating_day, lse, {{ mwh('sum(aml_mwh)') }} as aml_mwh, cast(max(hottest_f) as double) as hottest_f
        from {{ latest('fct_lse_intervals') }} as loads
        left join (
            select operating_day, max(temperature_f) as hottest_f from {{ reported('stg_temperatures') }} group by 1
        ) as weather using (operating_day)
        group by operating_day, lse
    """,
    "rpt_load_and_heat.yml": """
        models:
          - name: rpt_load_and_heat
            config: {meta: {kept: {part: runs, by: day}}}
            columns:
              - {name: operating_day, data_type: date}
              - {name: lse, data_type: string}
              - {name: aml_mwh, data_type: "decimal(18,9)"}
              - {name: hottest_f, data_type: double}
    """,
}


def test_it_is_built_kept_up_to_date_and_in_the_views_and_is_posted_to_nobody(tmp_path):
    """The stored run has 1.25 MWh in each of 96 intervals. No other kept report reads the temperatures."""
    project, workspace = checkout(tmp_path / "checkout"), copy_to(tmp_path)
    shutil.copytree(PACKAGE_DIR, project / "scripts" / "ercot_das")
    for name, text in FILES.items():
        (project / "models" / "reports" / "weather" / name).write_text(text.rstrip())

    def run(*words):
        own = {"PYTHONPATH": str(project / "scripts"), "XDG_CACHE_HOME": str(tmp_path / "cache")}
        done = ercot_das(*words, "--workspace", workspace, cwd=tmp_path, env=own)
        assert done.returncode == 0, done.stdout

    def reported_after(day, degrees):
        weather = Scenario()
        weather.weather(day, [degrees])
        assert product.load(weather.write(tmp_path / day), workspace).ok
        run("report")
        with duckdb.connect() as db:
            db.execute((workspace / "reports" / "views.sql").read_text())
            rows = db.sql("select lse, aml_mwh, hottest_f from rpt_load_and_heat").fetchall()
        return rows, (workspace / "reports" / "rpt_load_and_heat" / f"{DAY[:7]}.parquet").stat().st_ino

    assert reported_after("2024-07-01", 70)[0] == [("L1", 120, None)]
    rows, file = reported_after(DAY, 95)
    assert rows == [("L1", 120, 95)]
    assert reported_after("2024-07-02", 99) == (rows, file), (
        "Another day's weather leaves this day's file alone"
    )

    run("post", "--all", "--out", "posted")
    posted = {file.stem for file in (tmp_path / "posted").rglob("*.csv")}
    assert ("fct_lse_intervals" in posted, "rpt_load_and_heat" in posted) == (True, False)
