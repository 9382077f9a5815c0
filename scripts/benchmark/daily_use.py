"""A small retailer's invented workspace as daily use leaves it: a load and three one-day runs for every day.

Thousands of real commands would take hours. So all the days are loaded and settled once, and then dealt out into
files that are written as `load` and `settle` write theirs, and sealed.
"""

import hashlib
import os
import shutil
from datetime import date, datetime, time, timedelta
from pathlib import Path

import duckdb

import ercot_das
from ercot_das.clock import days_between
from ercot_das.readers.kit.notation import MACROS
from ercot_das.sql import literal
from ercot_das.workspace.entries import Entry
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import stage_ledger
from ercot_das.workspace.marker import write_marker
from ercot_das.workspace.parquet import COMPACT, parquet_in, read_input, read_mart
from ercot_das.workspace.tables import INTERVAL_COLUMNS, RECORDS_IN_A_FILE, input_tables

PREMISES, LAST_DAY, SETTINGS = 20, date(2025, 3, 31), {"scope": "losses_only"}
_DAYS_UNTIL = {"initial": 5, "final": 55, "true_up": 180}
_PREMISE_ROWS = (
    f"(select '1099999' || lpad(n::varchar, 10, '0') as esi_id, n from range({PREMISES}) as t (n))"
)
_FOR_GOOD = {
    "admin_fee_rates": "select date '2020-01-01' as start_date, 0.63 as fee_usd_per_mwh",
    "lse_qse": "select 'L1' as lse, date '2020-01-01' as start_date, 'Q1' as qse",
    "service_history": f"""select esi_id, date '2020-01-01' as start_date, 'active' as status, 'L1' as lse,
        'WIRES' as tdsp, 'LZ_NORTH' as settlement_point, 'U1' as ufe_zone, 'A' as loss_code,
        if(n % 2 = 0, 'RESLOWR', 'BUSLOLF') || '_NCENT_IDR_NWS_NOTOU' as profile_id from {_PREMISE_ROWS}""",
}
# Each daily table's rows of a day, and an interval's value.
_DAILY = {
    "interval_usage": (f"select esi_id, 'load' as channel from {_PREMISE_ROWS}", "{random} % 3000 / 1000"),
    "posted_dlf": ("select 'WIRES' as tdsp, 'A' as loss_code, 'actual' as basis", "0.05"),
    "posted_tlf": ("select 'actual' as basis", "0.02"),
    "prices": ("select 'LZ_NORTH' as settlement_point", "20 + {random} % 3000 / 100"),
}
_FIRST_DAILY_FILE = len(_FOR_GOOD) + 1


def write_days(first: date, last: date, folder: Path) -> Path:
    folder.mkdir(parents=True)
    days = f"(select unnest(generate_series(date '{first}', date '{last}', interval 1 day))::date as operating_day)"
    with duckdb.connect() as db:
        db.execute(MACROS)
        for name, (keys, value) in _DAILY.items():
            values = [
                f"if({n} <= length, {value.format(random=f'hash(keys, operating_day, {n})')}, null) as {column}"
                for n, column in enumerate(INTERVAL_COLUMNS, 1)
            ]
            rows = f"from ({keys}) as keys, (select *, interval_count(operating_day) as length from {days})"
            query = f"select keys.*, operating_day, {', '.join(values)} {rows}"
            db.execute(f"copy ({query}) to {literal(folder / f'{name}.parquet')}")
    return folder


def received_at(day: date) -> datetime:
    return datetime.combine(day + timedelta(2), time(11))


def daily_use(day_count: int, folder: Path) -> Path:
    workspace, draft = folder / f"daily-use-{day_count}-days", folder / "draft-daily-use"
    if not workspace.exists():
        shutil.rmtree(draft, ignore_errors=True)
        days = days_between(LAST_DAY - timedelta(day_count - 1), LAST_DAY)
        once, dealt = Workspace(draft / "once"), Workspace(draft / "dealt")
        for files in (_for_good(draft / "for-good"), write_days(days[0], days[-1], draft / "days")):
            ercot_das.load(files, once.root, received_at="2020-01-01")
        ercot_das.settle(once.root, from_day=days[0], to_day=days[-1], run_id="all", settings=SETTINGS)
        with duckdb.connect() as db:
            _deal_loads(db, once, dealt, days)
            _deal_runs(db, once, dealt, days)
        write_marker(dealt.root, draft)
        ercot_das.seal(dealt.root)
        dealt.root.rename(workspace)
        shutil.rmtree(draft)
    return workspace


def _for_good(folder: Path) -> Path:
    folder.mkdir(parents=True)
    for name, query in _FOR_GOOD.items():
        duckdb.execute(f"copy ({query}) to {literal(folder / f'{name}.csv')}")
    return folder


def _deal_loads(db: duckdb.DuckDBPyConnection, once: Workspace, dealt: Workspace, days: list[date]) -> None:
    for part in once.inputs.glob("*/load_id=1"):
        shutil.copytree(part, dealt.inputs / part.relative_to(once.inputs))
    for place, name in enumerate(_DAILY):
        by = "load_id, operating_day" if input_tables()[name].partitioned_by_day else "load_id"
        rows = f"""select *, operating_day - date '{days[0]}' + 2 as load_id,
            {_FIRST_DAILY_FILE + place} + {len(_DAILY)} * (load_id - 2) as new_id
            from {read_input(name, once.inputs)}"""
        renumbered = f"""new_id::int as file_id, new_id::bigint * {RECORDS_IN_A_FILE} + source_line as record_id,
            operating_day + interval '2 days 11 hours' as received_at"""
        query = f"select * exclude (new_id) replace ({renumbered}) from ({rows}) order by load_id"
        db.execute(
            f"copy ({query}) to {literal(dealt.inputs / name)} (format parquet, {COMPACT}, partition_by ({by}))"
        )
    for number, day in enumerate(days):
        first_id = _FIRST_DAILY_FILE + len(_DAILY) * number
        stage_ledger(
            dealt.root / "staged", 0, [_entry(first_id + n, name, day) for n, name in enumerate(_DAILY)]
        )
        (dealt.root / "staged/files").rename(dealt.inputs / f"files/load_id={number + 2}")
    (dealt.root / "staged").rmdir()


def _entry(file_id: int, name: str, day: date) -> Entry:
    path, at = f"inbox/{day}/{name}.parquet", received_at(day)
    sha256, rows = hashlib.sha256(path.encode()).hexdigest(), PREMISES if name == "interval_usage" else 1
    return Entry(
        file_id, path, at, at, name, f"{name} table", sha256, 30_000, at, rows, place=file_id, options="{}"
    )


def _deal_runs(db: duckdb.DuckDBPyConnection, once: Workspace, dealt: Workspace, days: list[date]) -> None:
    db.execute(f"""create table runs as
        select concat(run_type, '_', operating_day) as run_id, run_type, operating_day,
            operating_day + to_days(days_until) + interval 12 hour as as_of_utc,
            row_number() over (order by as_of_utc, operating_day)::int as run_number
        from (select unnest({list(map(str, days))}::date[]) as operating_day),
            (values {", ".join(map(str, _DAYS_UNTIL.items()))}) as types (run_type, days_until);
        create table files as from {parquet_in(dealt.inputs / "files", pattern="*/*")}""")
    run_ids = [run_id for (run_id,) in db.execute("select run_id from runs").fetchall()]
    for mart in (once.published / "all").iterdir():
        rows, split = read_mart(mart.parent, mart.name), once.root / "split" / mart.name
        split.mkdir(parents=True)
        options = f"format parquet, {COMPACT}, dictionary_size_limit 2000"
        db.execute(f"copy (from {rows} limit 0) to {literal(split / 'empty')} ({options})")
        options += ", partition_by (run_id), write_partition_columns, overwrite_or_ignore"
        db.execute(f"copy ({_of_each_run(mart.name, rows)}) to {literal(split)} ({options})")
        for run_id in run_ids:
            (folder := dealt.published / run_id / mart.name).mkdir(parents=True)
            for file in list((split / f"run_id={run_id}").glob("*")) or [split / "empty"]:
                os.link(file, folder / f"part-0000-{file.stem}.parquet")


def _of_each_run(mart: str, rows: str) -> str:
    match mart:
        case "dim_runs":
            seen = "(select count(*) from files where first_received_at <= runs.as_of_utc)"
            query = f"""select own.* replace (runs.run_id as run_id, runs.run_number as run_number,
                runs.run_type as run_type, operating_day as from_day, operating_day as to_day,
                {seen} as input_file_count,
                runs.as_of_utc as as_of_utc, runs.as_of_utc as published_at_utc) from runs, {rows} as own"""
        case "dim_run_files":
            query = """select run_id, file_id, table_name, path, sha256, loaded_at as loaded_at_utc, rows_loaded
                from runs join files on first_received_at <= as_of_utc"""
        case "dim_run_audits":
            query = f"select own.* replace (runs.run_id as run_id) from runs, {rows} as own"
        case _:
            query = f"select own.* replace (runs.run_id as run_id) from {rows} as own join runs using (operating_day)"
    return f"from ({query}) order by all"
