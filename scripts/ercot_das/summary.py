"""The short table that ends a run. It only adds up published marts."""

from pathlib import Path

import duckdb
import pyarrow.parquet as pq
from rich.table import Table

from ercot_das.console import out
from ercot_das.sql import escape_glob, literal


def print_summary(published: Path, caption: str | None = None) -> None:
    def mart(name: str) -> str:
        return f"read_parquet({literal(escape_glob(published / name) + '/*.parquet')}, hive_partitioning = false)"

    with duckdb.connect() as db:
        [(generation, unallocated)] = db.sql(
            f"select sum(generation_mwh), nullif(sum(unallocated_mwh), 0) from {mart('fct_ufe_intervals')}"
        ).fetchall()
        [(load, ndlal, nlal, ufe, aml, floored, estimated)] = db.sql(
            f"""
            select
                sum(load_mwh), sum(ndlal_mwh), sum(nlal_mwh), sum(ufe_mwh), sum(aml_mwh),
                coalesce(sum(ndlal_mwh - load_mwh) filter (load_mwh < 0), 0),
                coalesce(sum(load_mwh) filter (method != 'actual'), 0)
            from {mart("fct_load_segment_intervals")}
            """
        ).fetchall()
        exceptions = db.sql(
            f"select kind, count(*) from {mart('rpt_exceptions')} group by 1 order by 1"
        ).fetchall()

    lines = {"Generation": generation}
    if load is not None:
        lines |= {
            "Metered and estimated load": load,
            "Negative load set to zero": floored or None,
            "Distribution losses": ndlal - load - floored,
            "Transmission losses": nlal - ndlal,
            "Loss-adjusted load": nlal,
            "UFE": ufe,
            "Adjusted metered load": aml,
        }
    table = Table(f"Run {published.name}", "MWh", caption=caption)
    table.columns[1].justify = "right"
    for label, mwh in (lines | {"Unallocated UFE": unallocated}).items():
        if mwh is not None:
            table.add_row(label, f"{mwh:,.3f}")
    if load:
        table.add_section()
        table.add_row("Share of load estimated", f"{estimated / load:.1%}")

    out.print(f"Published {published}")
    if exceptions:
        out.print(
            "Reported in rpt_exceptions: " + ", ".join(f"{count:,} {kind}" for kind, count in exceptions)
        )
    if table.rows:
        out.print(table)


def print_reports(reports: Path) -> None:
    table = Table("Report", "Rows")
    table.columns[1].justify = "right"
    for file in sorted(reports.glob("*/*.parquet")):
        table.add_row(file.parent.name, f"{pq.read_metadata(file).num_rows:,}")
    out.print(f"Wrote {reports}")
    out.print(table)
