"""The studies of `load`. Each prints a Markdown table."""

import shutil
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

import ercot_das
from benchmark.drops import KINDS, write_drop
from benchmark.ercot_files import write_actual_load, write_ams, write_esi_ids
from benchmark.markets import DAY, MARKET, Loaded, load
from benchmark.measure import baseline, heading, quickest, row
from ercot_das.clock import days_between
from writers.lse import invented_days, write_lse

_ROWS, _FILES, _ZIPS = 50_000, 1_000, 200


def many_files(premises: int, folder: Path, scratch: Path) -> None:
    heading(f"`load` of {_ROWS:,} rows", "one file")
    for kind in KINDS:
        loads = {}
        for count in (1, _FILES):
            loads[count] = load(scratch / "workspace", write_drop(kind, _ROWS, count, scratch / "drop"))
            shutil.rmtree(scratch / "drop")
            row(f"{kind}, as {count:,} file{'s' * (count > 1)}", loads[count], loads[1])


def lse_drop(premises: int, folder: Path, scratch: Path) -> None:
    write_lse(invented_days(premises // 16, DAY), drop := scratch / "drop.lse")
    scan, _ = baseline("scan_lse", drop)
    heading(f"An `.lse` file of {premises // 16:,} cuts, {drop.stat().st_size / 1e9:.1f} GB", "the scan")
    row("DuckDB scanning it and summing its values", scan, scan)
    row("`load`", load(scratch / "workspace", drop), scan)


def daily_zips(premises: int, folder: Path, scratch: Path) -> None:
    """Each is the quickest of three, taken in turns."""
    days = days_between(DAY - timedelta(_ZIPS - 1), DAY)
    write_actual_load(days, scratch / "one")
    for day in days:
        write_actual_load([day], scratch / "daily")
    turns = [[load(scratch / "workspace", scratch / name) for name in ("one", "daily")] for _ in range(3)]
    one, daily = map(quickest, zip(*turns, strict=True))
    heading(f"`load` of {_ZIPS} days of ERCOT's actual load", "one zip")
    row("As one zip", one, one)
    row("As a zip for each day", daily, one)


def ams_extract(premises: int, folder: Path, scratch: Path) -> None:
    """With its table of ESI IDs loaded before. Each is the quickest of three, taken in turns."""
    count, known = premises // 8, scratch / "known"
    ercot_das.load(write_esi_ids(count, scratch / "ESIID-19-JUL-24.csv"), known)
    extract, turns = write_ams(count, DAY, scratch / "AMSINTERVAL-19-JUL-24.csv"), []
    for _ in range(3):
        workspace = shutil.copytree(known, scratch / "workspace")
        turns.append((baseline("copy_ams", extract, times=1)[0], load(workspace, extract)))
    copy, loaded = map(quickest, zip(*turns, strict=True))
    heading(f"An AMS extract of {count:,} records, {extract.stat().st_size / 1e9:.1f} GB", "the copy")
    row("DuckDB copying its text to typed Parquet", copy, copy)
    row("`load`", loaded, copy)


def one_day(premises: int, folder: Path, scratch: Path) -> None:
    full = Loaded.invent(replace(MARKET, premises=premises), folder)
    full.write_day(as_csv := scratch / "interval_usage.csv")
    copy, _ = baseline("copy_csv", as_csv, times=1)
    heading(f"`load` of a day of {premises:,} ESI IDs", "the copy")
    row("DuckDB copying the CSV to typed Parquet", copy, copy)
    row("From CSV", load(scratch / "workspace", as_csv), copy)
    as_csv.unlink()
    full.write_day(as_parquet := scratch / "interval_usage.parquet")
    row("From Parquet", load(scratch / "workspace", as_parquet), copy)
