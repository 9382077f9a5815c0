"""The page's headline figures and tables."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

from ercot_das.books.outcome import HEADINGS
from ercot_das.reporting.outcome import comparison
from ercot_das.reporting.queries import (
    AML_VARIANCE_DAYS,
    CHANGED_BY,
    DISPUTE_SOURCE,
    SEGMENT,
    Reports,
    change_sums,
    named,
    open_variances,
    statuses,
    whole_sum,
)

LARGEST = 10
TEXT, COUNT, MWH, USD, PERCENT = "{}", "{:,}", "{:,.4f}", "{:,.2f}", "{:.2f}%"
DEADLINES = {"Next run": TEXT, "Dispute by": TEXT, "That date rests on": TEXT}
_NEXT_RUN = "next_run_type || ', ' || next_run_day"


class Days(NamedTuple):
    first_day: date
    last_day: date
    day_count: int
    run_types: str
    scopes: str
    run_ids: list[str]


@dataclass(frozen=True)
class Table:
    """`formats` has each column's heading and format. One with no rows shows `if_empty` in its place."""

    name: str
    title: str
    note: str
    if_empty: str
    formats: dict[str, str]
    rows: list[tuple[Any, ...]]

    @property
    def is_number(self) -> list[bool]:
        return [form != TEXT for form in self.formats.values()]

    @property
    def cells(self) -> list[list[str]]:
        return [list(map(_shown, self.formats.values(), row)) for row in self.rows]


def days(reports: Reports) -> Days:
    [row] = reports.rows(
        """
        select
            min(operating_day), max(operating_day), count(*),
            string_agg(distinct run_type, ', ' order by run_type), string_agg(distinct scope, ', ' order by scope),
            list(distinct run_id order by run_id)
        from rpt_latest_runs
        """
    )
    return Days(*row)


def headlines(reports: Reports) -> dict[str, str]:
    [(days_with_aml, day_count, *values)] = reports.rows(
        f"""
        select
            count(distinct operating_day) filter (aml_mwh is not null),
            count(distinct operating_day),
            sum(load_mwh),
            sum(aml_mwh),
            100 * sum(nlal_mwh - load_mwh) / nullif(sum(load_mwh), 0),
            100 * sum(ufe_mwh) / nullif(sum(aml_mwh), 0),
            (select 100 * sum(estimated_mwh) / nullif(sum(load_mwh), 0) from rpt_estimated_shares),
            (select {whole_sum("energy_usd")} from rpt_load_costs)
        from fct_latest_tdsp_intervals
        """
    )
    some_days = f" of {days_with_aml} of the {day_count} days" * (0 < days_with_aml < day_count)
    formats = {
        "Load before losses, MWh": "{:,.1f}",
        f"AML{some_days}, MWh": "{:,.1f}",
        "Losses, of load": PERCENT,
        "UFE, of AML": PERCENT,
        "Estimated, of load": PERCENT,
        "Energy cost, $": USD,
    }
    return dict(zip(formats, map(_shown, formats.values(), values), strict=True))


def all_tables(reports: Reports, seals: Mapping[str, str | None]) -> list[Table]:
    tables = (largest_changes, to_dispute, variances, posted_aml, exceptions, annual_ufe)
    return [*(table(reports) for table in tables), runs(reports, seals)]


def runs(reports: Reports, seals: Mapping[str, str | None]) -> Table:
    rows = reports.rows("""
        select
            run_id, run_type, scope, date_trunc('second', as_of_utc),
            min(operating_day) as first_day, max(operating_day), count(*)
        from rpt_latest_runs group by run_id, run_type, scope, as_of_utc order by first_day desc""")
    return Table(
        "runs",
        "The runs that this page shows",
        "Each day is shown at its latest run. ercot-das retire takes a run out, and verify holds one against its seal.",
        "No run is published for these days.",
        dict.fromkeys(["Run", "Type", "Scope", "As of, UTC", "First day", "Last day"], TEXT)
        | {"Days": COUNT, "Seal": TEXT},
        [(*row, seals.get(row[0]) or "None") for row in rows],
    )


def largest_changes(reports: Reports) -> Table:
    return Table(
        "largest_changes",
        "The largest changes in cost",
        "By LSE and day, whether a run, a price or the fee's rate moved it. All are in rpt_cost_changes.",
        "No run, price or fee rate has changed a day's cost.",
        dict.fromkeys(["Day", "LSE", "What changed", "From run", "To run"], TEXT)
        | {f"{heading}, $": USD for heading in HEADINGS.values()},
        reports.rows(
            f"""
            select
                operating_day, {named("lse")}, string_agg(distinct {CHANGED_BY}, ', ' order by {CHANGED_BY}),
                previous_run_id, run_id, {change_sums()}
            from rpt_cost_changes
            group by operating_day, change_number, lse, lse_name, previous_run_id, run_id
            having bool_or(volume_change_mwh != 0 or ufe_change_mwh != 0 or changed_by != 'run' or fee_usd != 0)
            order by sum(abs(volume_usd) + abs(ufe_usd) + abs(price_usd) + coalesce(abs(fee_usd), 0)) desc,
                sum(abs(volume_change_mwh)) desc, operating_day, change_number, lse
            limit {LARGEST}
            """
        ),
    )


def to_dispute(reports: Reports) -> Table:
    return Table(
        "to_dispute",
        "Open variances, by their next deadline",
        f"The first {LARGEST}. All are in rpt_variance_status, with those that a later run has cleared.",
        "No variance is left to dispute.",
        dict.fromkeys(["Dispute by", "Deadline", "That date rests on", "Day", "Statement", "LSE"], TEXT)
        | {"Variances": COUNT, "Net, $": USD, "Absolute, $": USD},
        reports.rows(f"from {open_variances('rpt_variance_status')} limit {LARGEST}"),
    )


def variances(reports: Reports) -> Table:
    counts = str(comparison(reports.folder, "rpt_ercot_variance_days"))
    return Table(
        "variances",
        "The largest variances from ERCOT",
        f"Ours less ERCOT's, cleared ones last. All are in rpt_ercot_variance. By run type, day and LSE: {counts}"
        if counts
        else "",
        "No compared interval differs." if counts else "None of ERCOT's figures are loaded for these days.",
        dict.fromkeys(["Day", "Run", "LSE", "TDSP", "Settlement point", "Profile", "Finding"], TEXT)
        | {"Intervals": COUNT, "Net, MWh": MWH, "Absolute, MWh": MWH, "Net, $": USD, "Status": TEXT}
        | DEADLINES,
        reports.rows(
            f"""
            select
                operating_day, run_id, {named("lse")}, {named("tdsp")}, settlement_point, profile_id,
                if(kind = 'differs', first_stage, kind), count(distinct interval_number),
                sum(variance_mwh), sum(abs(variance_mwh)) as absolute_mwh, {whole_sum("variance_usd")},
                standing, {_NEXT_RUN}, last_dispute_day, {DISPUTE_SOURCE}
            from rpt_ercot_variance left join {statuses("segments", f"run_id, operating_day, {SEGMENT}")}
            group by all order by min(standing) like 'Cleared%', absolute_mwh desc, 1, 2, 3, 4, 5, 6, 7
            limit {LARGEST}
            """
        ),
    )


def posted_aml(reports: Reports) -> Table:
    counts = str(comparison(reports.folder, "rpt_ercot_aml_variance_days"))
    return Table(
        "posted_aml",
        "Against ERCOT's posted AML",
        f"Ours less ERCOT's. All are in rpt_ercot_aml_variance_days. By run type, day and load zone: {counts}"
        if counts
        else "",
        "No compared interval differs." if counts else "No posted AML of our LSEs is loaded for these days.",
        dict.fromkeys(["Day", "Run", "LSE", "QSE", "Settlement point", "Finding"], TEXT)
        | {"Intervals": COUNT, "Net, MWh": MWH, "Net, $": USD}
        | DEADLINES,
        reports.rows(
            f"""
            select
                operating_day, run_id, {named("lse")}, {named("qse")}, settlement_point, status,
                variance_count, variance_mwh, variance_usd, {_NEXT_RUN}, last_dispute_day, {DISPUTE_SOURCE}
            from {AML_VARIANCE_DAYS}
            order by abs(variance_mwh) desc, 1, 2, 3, 4, 5 limit {LARGEST}
            """
        ),
    )


def exceptions(reports: Reports) -> Table:
    return Table(
        "exceptions",
        "Exceptions",
        "What the latest runs reported without stopping. All are in each run's rpt_exceptions.",
        "The latest runs reported none.",
        {"Kind": TEXT, "Count": COUNT, "Days": COUNT, "Last day": TEXT, "An example from that day": TEXT},
        reports.rows(
            """
            select kind, sum(exception_count) as total, count(*), max(operating_day), max_by(example, operating_day)
            from rpt_exception_counts group by kind order by total desc, kind
            """
        ),
    )


def annual_ufe(reports: Reports) -> Table:
    return Table(
        "annual_ufe",
        "Annual UFE",
        "Protocols 11.6.2. A cost is left out if any interval lacks a price. More is in rpt_annual_ufe.",
        "The latest runs do not know the market's UFE.",
        {"Year": TEXT, "Category": TEXT, "Days": COUNT}
        | dict.fromkeys(["Net, MWh", "Positive, MWh", "Negative, MWh", "Absolute, MWh"], "{:,.3f}")
        | {"Net, of load": PERCENT, "Absolute, of load": PERCENT, "Net cost, $": USD},
        reports.rows(
            """
            select
                year || if(is_interim, ', interim', ''), ufe_category, day_count,
                ufe_mwh, positive_ufe_mwh, negative_ufe_mwh, absolute_ufe_mwh,
                percent_of_load, absolute_percent_of_load, ufe_cost_usd
            from rpt_annual_ufe
            order by year desc, list_position(['PR', 'IDR', 'TR', 'TNOIE', 'ALL'], ufe_category)
            """
        ),
    )


def _shown(form: str, value: object) -> str:
    return "\N{EN DASH}" if value is None else form.format(value)
