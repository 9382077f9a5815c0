"""The short tables that end a run and a report. They only add up published marts."""

from functools import partial
from pathlib import Path

import duckdb
import pyarrow.parquet as pq
from rich.table import Table

from ercot_das.console import out
from ercot_das.page.reports import Reports
from ercot_das.page.tables import outcomes
from ercot_das.sql import read_mart

LINES_SHOWN = 10
COMPARISONS = {
    "rpt_ercot_variance_days": "Against ERCOT, by run type, day and LSE",
    "rpt_ercot_aml_variance_days": "Against posted AML, by run type, day and load zone",
}


def print_summary(published: Path, caption: str | None = None) -> None:
    mart = partial(read_mart, published)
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
        unready = db.sql(
            f"""
            select operating_day, tdsp, with_data_count, esi_id_count, required_percent
            from {mart("rpt_true_up_readiness")}
            where not is_ready and (select run_type from {mart("dim_runs")}) = 'true_up'
            order by all
            """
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
    for day, tdsp, with_data, count, required in unready[:LINES_SHOWN]:
        out.print(
            f"Not ready for true-up: on {day}, {with_data:,} of {count:,} BUSIDRRQ ESI IDs at {tdsp} have data, "
            f"and {required}% must. See rpt_true_up_readiness.",
            style="yellow",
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
    print_findings(reports)


def print_findings(reports: Path) -> None:
    out.print(f"Open {reports / 'index.html'} in a browser.")
    with duckdb.connect() as db:
        marts = Reports(reports, db)
        for days, title in COMPARISONS.items():
            if counts := outcomes(marts, days):
                out.print(f"{title}: {counts} See {days}.")
        [(unready,)] = marts.rows(
            "select count(distinct operating_day) from rpt_latest_true_up_readiness where not is_ready"
        )
    if unready:
        out.print(f"Days that lack the data for a true-up: {unready:,}. See rpt_latest_true_up_readiness.")
