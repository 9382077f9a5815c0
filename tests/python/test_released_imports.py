"""A program written against release 0.1.0 still runs."""

import pytest

from commands import python
from scenario import Scenario

RELEASED = {
    "batches": "batches",
    "cli": "about app main",
    "clock": "to_utc to_central now_utc midnight_utc interval_count days_between",
    "console": "out",
    "dbt_driver": "Target Engine Step Dbt open_dbt export_to forget_database as_vars",
    "demo": "demo_runs load_demo run_demo",
    "errors": "UserError",
    "host_project": "write_proxy_day_seeds",
    "loading": "Entry Refusal Summary load",
    "progress": "step_progress",
    "project": "PROJECT_DIR",
    "proxy_days": "WeatherDay Candidate is_eligible rank_candidates write_seeds",
    "record": "PublishedRun published_runs new_record",
    "reporting": "Report report",
    "resources": "Resources",
    "run": "RunType setting_choices check_settings with_defaults check_days Run",
    "schedule": "due_runs first_registration",
    "settlement": "settle write_proxy_day_seeds",
    "sql": "literal escape_glob read_mart parquet_in",
    "summary": "print_summary print_reports print_findings",
    "tables": "Column Table input_tables",
    "workspace": "Workspace move_into_place",
}
PROGRAM = """
import sys
from datetime import date
from pathlib import Path

import duckdb
from ercot_das import loading, settlement
from ercot_das.dbt_driver import Engine
from ercot_das.record import published_runs
from ercot_das.run import Run
from ercot_das.sql import read_mart
from ercot_das.workspace import Workspace

files, folder = map(Path, sys.argv[1:])
assert loading.load([files], folder).ok
day = date(2024, 7, 10)
with Workspace.locked(folder) as workspace:
    settlement.settle(workspace, Run("old", day, day, settings={"scope": "losses_only"}), Engine())
    [run] = published_runs(workspace)
mart = read_mart(workspace.published / run.run_id, "fct_load_segment_intervals")
print(run.run_id, *duckdb.sql(f"select sum(nlal_mwh)::double from {mart}").fetchall()[0])
"""


@pytest.mark.parametrize(
    "statement",
    [
        "from ercot_das.{module} import {name}",
        "from ercot_das import {module} as module; module.{name}",
        "import ercot_das.{module}; ercot_das.{module}.{name}",
    ],
)
def test_every_released_name_imports_in_each_way(statement):
    lines = [
        statement.format(module=module, name=name)
        for module, names in RELEASED.items()
        for name in names.split()
    ]

    assert python("\n".join([*lines, "print('imported')"])).stdout == "imported\n"


@pytest.mark.slow
def test_a_released_program_settles(tmp_path):
    """400 kWh in each of 96 intervals is 38.4 MWh, and 96 after losses of a half and a fifth."""
    market = Scenario()
    market.represented("L1")
    market.losses("2024-07-10", "2024-07-10", tlf=0.2, dlf=0.5)
    market.metered(1, "2024-07-10", 400)

    assert python(PROGRAM, market.write(tmp_path / "files"), tmp_path / "ws").stdout == "old 96.0\n"
