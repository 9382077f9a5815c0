"""A night in a dbt project that has ercot-das as a package, beside the same night in a workspace."""

import json
import shutil
from contextlib import chdir
from dataclasses import replace
from datetime import date
from pathlib import Path

import duckdb

from benchmark.markets import DAY, RETAILER, Loaded
from benchmark.measure import Measure, heading, measure, quickest, row
from ercot_das.clock import ONE_DAY
from ercot_das.project import PROJECT_DIR, project_files
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.tables import INTERVAL_COLUMNS, Table, given_columns, input_tables

_SCOPE = "losses_only"
_MANY_RUNS = 90


def night(premises: int, folder: Path, scratch: Path) -> None:
    """Each is the quickest of three, taken in turns, after the night before."""
    loaded = Loaded.invent(replace(RETAILER, premises=premises // 40), folder)
    before = loaded.up_to(DAY - ONE_DAY, scratch / "workspace")
    _in_workspace(before, DAY - ONE_DAY)
    due = loaded.up_to(DAY, scratch / "workspace")
    team = _project(due, scratch / "team")
    _in_package(team, DAY - ONE_DAY)
    one, many = (Path(shutil.copy(team / "team.duckdb", scratch / name)) for name in ("one", "many"))
    _repeat_kept_run(many, _MANY_RUNS)

    turns = []
    for turn in range(3):
        times = [_in_workspace(due.copy(scratch / str(turn)), DAY)]
        for database in (one, many):
            shutil.copy(database, team / "team.duckdb")
            times.append(_in_package(team, DAY))
        turns.append(times)
    workspace, with_one, with_many = (quickest(runs) for runs in zip(*turns, strict=True))
    heading(f"A night of {loaded.market.premises:,} ESI IDs in `{_SCOPE}` scope", "the workspace")
    row("`settle` and `report`", workspace, workspace)
    row("`proxy-days` and `dbt build`, with 1 run kept", with_one, workspace)
    row(f"With {_MANY_RUNS} runs kept", with_many, workspace)


def _together(*steps: Measure) -> Measure:
    return Measure(sum(step.seconds for step in steps), max(step.peak_gib for step in steps))


def _in_workspace(loaded: Loaded, day: date) -> Measure:
    settled = loaded.settle(str(day), "--set", f"scope={_SCOPE}", first_day=day)
    return _together(settled, loaded.report(day + ONE_DAY))


def _in_package(team: Path, day: date) -> Measure:
    variables = {"run_id": day, "from_day": day, "to_day": day, "today": day + ONE_DAY}
    with chdir(team):
        return _together(
            measure("ercot-das", "proxy-days", "--project-dir", ".", "--from", day, "--to", day),
            measure("dbt", "build", "--vars", json.dumps(variables, default=str)),
        )


def _project(loaded: Loaded, team: Path) -> Path:
    """A project whose own tables hold the workspace's inputs, set up as docs/dbt.md says."""
    for name, file in project_files(PROJECT_DIR).items():
        (copy := team / "dbt_packages" / "ercot_das" / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(file, copy)
    ledger = Ledger.of(Workspace.open(loaded.workspace))
    tables = [table for table in input_tables().values() if (ledger.inputs / table.name).exists()]
    with duckdb.connect(team / "team.duckdb") as db:
        db.execute("create schema raw")
        for table in tables:
            db.execute(f"create table raw.{table.name} as {_own_rows(table, ledger.rows(table.name))}")
    named = {table.name: f"raw.{table.name}" for table in tables}
    settings = {
        "name": "team",
        "profile": "team",
        "flags": {"send_anonymous_usage_stats": False},
        "vars": {"ercot_das": {"scope": _SCOPE, "input_tables": named}},
        "unit_tests": {"ercot_das": {"+enabled": False}},
    }
    target = {"type": "duckdb", "path": "team.duckdb", "threads": 2}
    (team / "dbt_project.yml").write_text(json.dumps(settings))
    (team / "profiles.yml").write_text(json.dumps({"team": {"target": "dev", "outputs": {"dev": target}}}))
    return team


def _own_rows(table: Table, stored: str) -> str:
    """A workspace's times are UTC. A table has no order of loading, to tell two versions of one time apart."""
    columns = list(INTERVAL_COLUMNS if table.wide else ())
    for column in given_columns(table):
        is_time = column.data_type == "timestamp"
        columns.append(f"timezone('UTC', {column.name}) as {column.name}" if is_time else column.name)
    last = f"select max(record_id) from {stored} group by {', '.join(table.key)}, received_at"
    return f"select {', '.join(columns)} from {stored} where record_id in ({last})"


def _repeat_kept_run(database: Path, count: int) -> None:
    """Copies the one kept run to each of the days before it, as building them all would take an hour."""
    moved = {
        **{name: f"{name} - back" for name in ("operating_day", "from_day", "to_day")},
        **{name: f"{name} || back" for name in ("run_id", "build_id")},
        "run_number": "run_number + back",
        "interval_start_utc": "interval_start_utc - to_days(back)",
    }
    with duckdb.connect(database) as db:
        db.execute("use ercot_das_kept")
        for (table,) in db.execute("show tables from ercot_das_kept").fetchall():
            columns = ", ".join(moved.get(name, name) for name in db.table(table).columns)
            db.execute(f"create or replace temp table first as from {table}")
            for back in range(1, count):
                db.execute(f"insert into {table} select {columns} from first, (select {back} as back)")
