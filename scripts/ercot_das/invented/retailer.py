"""The files that one retailer of the invented market would hold, for the walk-through in docs/retailer.md."""

import shutil
from pathlib import Path

from ercot_das.resources import Resources
from ercot_das.sql import escape_glob, literal

LSE = "RETAILER_2"
PUBLIC = (
    "dlf_coefficients",
    "load_profiles",
    "lse_qse",
    "prices",
    "system_load",
    "temperatures",
    "tlf_base_cases",
)


def write(market: Path, folder: Path) -> None:
    """`market` has the files of the whole market."""
    folder.mkdir()
    for file in market.iterdir():
        if file.name.startswith(PUBLIC):
            shutil.copy(file, folder)

    def rows(table: str) -> str:
        return (
            f"read_parquet({literal(f'{escape_glob(market)}/{table}*.parquet')}, hive_partitioning = false)"
        )

    with Resources().connect(folder) as db:
        db.execute(f"create table own as from {rows('service_history')} where lse = '{LSE}'")
        db.execute(f"copy own to {literal(folder / 'service_history.parquet')}")
        for table in ("interval_usage", "meter_reads"):
            db.execute(
                f"copy (from {rows(table)} semi join own using (esi_id)) to {literal(folder / f'{table}.parquet')}"
            )
