"""Stands in for your own loading of raw tables: `python deliver.py 1` writes the first night's, which are invented."""

import sys
from pathlib import Path

import duckdb

HERE = Path(__file__).parent

with duckdb.connect(HERE / "retailer.duckdb") as db:
    db.execute((HERE / "raw" / f"night_{sys.argv[1]}.sql").read_text(encoding="utf-8"))
