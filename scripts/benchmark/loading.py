"""The studies of `load`. Each prints a Markdown table."""

import shutil
from dataclasses import replace
from pathlib import Path

from benchmark.drops import KINDS, write_drop
from benchmark.markets import DAY, MARKET, Loaded, load
from benchmark.measure import baseline, heading, row
from writers.lse import invented_days, write_lse

_ROWS, _FILES = 50_000, 1_000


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
