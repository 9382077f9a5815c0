"""The workbook of one customer, to be sent to it. Every sheet reads through `own`, which keeps the others out."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from difflib import get_close_matches
from pathlib import Path

import duckdb

from ercot_das.clock import days_in_words, range_in_words
from ercot_das.errors import UsageError, UserError
from ercot_das.reporting.outdated import OUTDATED, are_outdated
from ercot_das.reporting.page.charts import BLUE
from ercot_das.reporting.queries import Reports, in_central_time, in_words, percent_of_load, whole_sum
from ercot_das.sql import literal
from ercot_das.workbook.book import Book, Sheet, new_book
from ercot_das.workbook.chart import add_day_chart
from ercot_das.workbook.summary import doubtful_runs
from ercot_das.workspace.folder import Workspace

_SUMMARY_WIDTHS = (16, 9, 15, 16, 15, 16, 14, 13, 19, 14)
_CHART_ROWS = 21
_BASIS = in_words("basis", {"aml": "Settled", "nlal": "Accrued, without UFE"})
_COST = f"""{whole_sum("load_mwh")} as "Load, MWh", {whole_sum("energy_mwh")} as "Energy, MWh",
    {whole_sum("energy_usd")} as "Energy, $", "Energy, $" / nullif("Energy, MWh", 0) as "Price, $/MWh" """
_IS_REPORTED = "operating_day in (select operating_day from rpt_latest_runs)"
_ESTIMATED = f'{percent_of_load("sum(estimated_mwh)", "sum(load_mwh)")} as "Estimated, %"'
_SHAPE = f"""{_ESTIMATED}, 1000 * max(peak_mw) as "Peak, kW",
    {in_central_time("first(peak_start_utc order by peak_mw desc, peak_start_utc)")} as "Peak from, Central",
    {percent_of_load("sum(on_peak_mwh)", "sum(load_mwh)")} as "On-peak, %" """
_NOTES = (
    "Load is what your meters took, less what they sent out. Where a meter's data is missing, it is estimated.",
    "Energy is that load with its part of the grid's losses and of Unaccounted For Energy (UFE), as ERCOT settles it.",
    "Cost is each 15 minutes' energy at the load zone's real-time wholesale price. Price is cost over energy.",
    "It leaves out hedges, fees, the wires company's charges and taxes, so it is not a bill or a settlement statement.",
    "The peak is the highest 15 minutes of all premises together. On-peak is 06:00 to 22:00 on working weekdays.",
    "An empty cell is a figure that is not known, such as a cost without a price. It is not 0.",
)


@dataclass(frozen=True)
class Account:
    workspace: Workspace
    reports: Reports
    customer: str
    first_day: date
    last_day: date

    def own(self, report: str) -> str:
        return f"""(from {report} where customer = {literal(self.customer)}
            and operating_day between date '{self.first_day}' and date '{self.last_day}')"""

    @property
    def all_days(self) -> str:
        days = f"generate_series(date '{self.first_day}', date '{self.last_day}', interval 1 day)"
        return f"(select unnest({days})::date as operating_day)"

    def days_with(self, condition: str) -> list[date]:
        rows = f"{self.all_days} left join {self.own('rpt_customer_days')} using (operating_day)"
        return [day for (day,) in self.reports.rows(f"select operating_day from {rows} where {condition}")]


def find_account(
    workspace: Workspace, db: duckdb.DuckDBPyConnection, customer: str, first: date | None, last: date | None
) -> Account:
    """Without days, all on which the customer has load."""
    reports = Reports(workspace.reports.resolve(), db)
    names = [
        name for (name,) in reports.rows("select distinct customer from dim_customer_premises order by 1")
    ]
    if not names:
        raise UserError(
            f"The reports have no customers. Load a table `customers`, and run `{workspace.command('report')}`."
        )
    if customer not in names:
        by_folded = {name.casefold(): name for name in names}
        nearest = [
            by_folded[name] for name in get_close_matches(customer.casefold(), by_folded, n=5, cutoff=0)
        ]
        raise UsageError(
            f"The reports have no customer {customer!r}. The nearest names are {', '.join(map(repr, nearest))}. "
            f"After loading a new list, run `{workspace.command('report')}`."
        )
    all_days = f"select operating_day from rpt_customer_days where customer = {literal(customer)}"
    loaded = [day for (day,) in reports.rows(all_days)]
    if not (asked := [day for day in loaded if (first or day) <= day <= (last or day)]):
        others = (
            f"It has some on {days_in_words(loaded)}" if loaded else "None of its premises has been settled"
        )
        raise UserError(f"The reports have no load of {customer!r} on these days. {others}.")
    return Account(workspace, reports, customer, first or min(asked), last or max(asked))


def write_account(account: Account, db: duckdb.DuckDBPyConnection, path: Path) -> Book:
    with new_book(path, db, _doubts(account)) as book:
        headings, days = book.add(_days(account))
        book.add(_hours(account))
        book.add(_premises(account))
        title, covers = (
            f"Load and cost of {account.customer}",
            range_in_words(account.first_day, account.last_day),
        )
        top = book.start_summary(account.workspace, title, covers, _SUMMARY_WIDTHS)
        for query in _summary_tables(account):
            top = book.add_to_summary(top, *account.reports.table(query))
        add_day_chart(book, headings, days, {"Energy": BLUE}, (top, 0))
        book.end_summary(top + _CHART_ROWS, _remarks(account), _NOTES)
    # These are for the sender alone.
    book.warnings += doubtful_runs(account.workspace, account.reports, account.own("rpt_customer_days"))
    if are_outdated(account.workspace, account.first_day, account.last_day):
        book.warnings.append(f"{OUTDATED} Run `ercot-das report`, and export again before you send this.")
    return book


def _summary_tables(account: Account) -> list[str]:
    return [
        f"""select coalesce(month, 'Total') as "Month", count(*) as "Days", {_COST}, {_SHAPE}
        from (select *, strftime(operating_day, '%Y-%m') as month from {account.own("rpt_customer_days")})
        group by rollup (month) order by month nulls last""",
        f"""select settlement_point as "Load zone", count(distinct operating_day) as "Days", {_COST}
        from {account.own("fct_customer_cost_intervals")} group by 1 order by 1""",
    ]


def _days(account: Account) -> Sheet:
    return Sheet(
        "Days",
        "Each day's load, cost and peak.",
        f"""
        select operating_day as "Day", {_BASIS} as "Basis", {_COST}, {_SHAPE}
        from {account.all_days} left join {account.own("rpt_customer_days")} using (operating_day)
        group by 1, 2 order by 1
        """,
    )


def _hours(account: Account) -> Sheet:
    return Sheet(
        "Hours",
        "Each hour by load zone, in Central time. When the clocks go back, one hour comes twice.",
        f"""
        select
            operating_day as "Day", hour_ending as "Hour ending", if(is_repeated_hour, 'Y', 'N') as "Repeated hour",
            settlement_point as "Load zone", if(is_on_peak, 'Y', 'N') as "On-peak", {_COST}, {_ESTIMATED}
        from {account.own("fct_customer_cost_intervals")} inner join dim_intervals using (operating_day, interval_key)
        group by 1, 2, 3, 4, 5 order by 1, 2, 3, 4
        """,
    )


def _premises(account: Account) -> Sheet:
    listed = f"""(select distinct esi_id from dim_customer_premises where customer = {literal(account.customer)}
        and start_date <= date '{account.last_day}' and coalesce(stop_date > date '{account.first_day}', true))"""
    return Sheet(
        "Premises",
        "Each premise, by the retailer's entity (LSE) that served it. One with 0 days was not in service.",
        f"""
        select
            esi_id as "ESI ID", lse as "LSE", settlement_point as "Load zone", min(operating_day) as "First day",
            max(operating_day) as "Last day", count(operating_day) as "Days",
            count(*) filter (method != 'actual') as "Estimated days", {_COST}
        from {listed} left join {account.own("fct_customer_premise_days")} using (esi_id)
        group by 1, 2, 3 order by 1, 4
        """,
    )


def _doubts(account: Account) -> Iterator[str]:
    """What the figures lack."""
    if days := account.days_with(f"not {_IS_REPORTED}"):
        yield f"There are no figures yet for {days_in_words(days)}, so the totals leave those days out."
    if days := account.days_with("customer is not null and energy_mwh is null"):
        yield f"A premise's load cannot be found for {days_in_words(days)}, so the totals are not known."
    if days := account.days_with("energy_mwh is not null and energy_usd is null"):
        yield f"A price is missing on {days_in_words(days)}, so the cost is not known."
    if days := account.days_with("plain_price_intervals > 0"):
        yield f"On {days_in_words(days)}, a load zone's plain price stands in for the energy-weighted one."
    for (esi_id,) in account.reports.rows(f"""select distinct esi_id from dim_customer_premises
        where customer = {literal(account.customer)} and not is_known order by 1"""):
        yield f"The ESI ID {esi_id} has no service history, so it has no load here."


def _remarks(account: Account) -> Iterator[str]:
    if days := account.days_with(f"customer is null and {_IS_REPORTED}"):
        yield f"You had no premise in service on {days_in_words(days)}."
    if account.reports.rows(
        f"from {account.own('fct_customer_cost_intervals')} where abs(nlal_mwh) < abs(load_mwh) or load_mwh < 0 limit 1"
    ):
        yield "Exports count as negative load. Where premises like yours together send out more than they take, ERCOT"
        yield "may settle all of them at 0 for those 15 minutes, so energy can be far from load."
    if days := account.days_with("basis = 'nlal'"):
        yield f"Accrued, with no UFE yet: {days_in_words(days)}. Those figures will change."
    if days := account.days_with("shaped_mwh != 0"):
        yield f"On {days_in_words(days)}, a premise's load has the shape of others like it, as its own is not stored."
