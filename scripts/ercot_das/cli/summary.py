"""The short tables that end a run and a report."""

from pathlib import Path

from rich.table import Table

from ercot_das.cli.console import out
from ercot_das.clock import days_in_words
from ercot_das.reporting import outcome as reports
from ercot_das.settlement import outcome as runs

LINES_SHOWN = 10


def print_summary(published: runs.Settled | Path, caption: str | None = None) -> None:
    run = runs.outcome(published) if isinstance(published, Path) else published
    out.print(f"Published {run.folder}" + " as a draft, which the reports leave out" * run.is_draft)
    if run.seal:
        out.print(f"Seal: {run.seal}")
    if run.exceptions:
        counts = ", ".join(f"{count:,} {kind}" for kind, count in run.exceptions.items())
        out.print(f"Reported in rpt_exceptions: {counts}")
    for table_name, instead in run.outranked.items():
        out.print(f"{table_name} is loaded, but outranked. {instead}.")
    for row in run.unready[:LINES_SHOWN]:
        where = "in the market" if row["mre"] == "ALL" else f"at {row['mre']}"
        out.print(
            "Not ready for true-up: on {operating_day}, {with_data_count:,} of {esi_id_count:,} BUSIDRRQ ESI IDs "
            "{where} have data, and {required_percent}% must. See rpt_true_up_readiness.".format(
                **row, where=where
            ),
            style="yellow",
        )
    if (table := _totals(run, caption)).rows:
        out.print(table)


def _totals(run: runs.Settled, caption: str | None) -> Table:
    totals = run.totals
    load, ndlal, nlal = totals.load_mwh, totals.ndlal_mwh, totals.nlal_mwh
    lines = {"Generation": totals.generation_mwh}
    if load is not None and ndlal is not None and nlal is not None:
        lines |= {
            "Metered and estimated load": load,
            "Negative load set to zero": totals.floored_mwh or None,
            "Distribution losses": ndlal - load - totals.floored_mwh,
            "Transmission losses": nlal - ndlal,
            "Loss-adjusted load": nlal,
            "UFE": totals.ufe_mwh,
            "Adjusted metered load": totals.aml_mwh,
        }
    table = Table(f"Run {run.run_id}", "MWh", caption=caption)
    table.columns[1].justify = "right"
    for label, mwh in (lines | {"Unallocated UFE": totals.unallocated_mwh or None}).items():
        if mwh is not None:
            table.add_row(label, f"{mwh:,.3f}")
    if load:
        table.add_section()
        table.add_row("Share of load estimated", f"{totals.estimated_mwh / load:.1%}")
    return table


def print_reports(written: reports.Reported | Path) -> None:
    found = _reported(written)
    table = Table("Report", "Rows")
    table.columns[1].justify = "right"
    for name, count in found.rows.items():
        table.add_row(name, f"{count:,}")
    out.print(f"Wrote {found.folder}")
    out.print(table)
    print_findings(found)


def print_findings(written: reports.Reported | Path) -> None:
    found = _reported(written)
    out.print(f"Open {found.page} in a browser.")
    if counts := str(found.against_segments):
        out.print(f"Against ERCOT, by run type, day and LSE: {counts} See rpt_ercot_variance_days.")
    if counts := str(found.against_posted_aml):
        out.print(
            f"Against posted AML, by run type, day and load zone: {counts} See rpt_ercot_aml_variance_days."
        )
    for run_type, days in found.unmatched.items():
        out.print(
            f"We have no {run_type} run of {days_in_words(days)} to hold against ERCOT's. `settle-due` makes it."
        )
    if watched := found.rows.get("rpt_premise_watch"):
        out.print(f"Rows on the watch list: {watched:,}. See rpt_premise_watch.")
    if found.unwatched:
        out.print(reports.NOT_WATCHED.format(days_in_words(found.unwatched)))
    if found.unready_days:
        out.print(
            f"Days that lack the data for a true-up: {found.unready_days:,}. See rpt_latest_true_up_readiness."
        )


def _reported(written: reports.Reported | Path) -> reports.Reported:
    return reports.outcome(written) if isinstance(written, Path) else written
