"""The page's other tables."""

from collections.abc import Mapping

from ercot_das.books.outcome import HEADINGS
from ercot_das.reporting.outcome import unknown_premises, watch_list_limits
from ercot_das.reporting.page.table import Table, figure
from ercot_das.reporting.queries import (
    BY_STAKE,
    CHANGED_BY,
    Reports,
    change_sums,
    in_central_time,
    in_words,
    named,
    percent_of_load,
    watch_list,
    whole_sum,
)
from ercot_das.reporting.words import EXCEPTIONS, RUN_TYPES, SCOPES, UFE_CATEGORIES
from ercot_das.sql import literal

MOST_CUSTOMERS = 50
MOST_WATCHED = 100
MOST_CHANGES = 10
_CHANGE_SUMS = [f"{heading}, $" for column, heading in HEADINGS.items() if heading not in ("Before", "After")]


def customers(reports: Reports) -> Table:
    [(unlisted_mwh,)] = (
        reports.rows("""select round(sum(energy_mwh) - (select sum(energy_mwh) from rpt_customer_months), 4)
        from rpt_load_costs""")
    )
    unlisted = f"Another {figure(', MWh', unlisted_mwh)} MWh belong to no listed customer. " * bool(
        unlisted_mwh
    )
    return Table(
        "customers",
        "What each customer cost",
        f"Each month's {MOST_CUSTOMERS} largest, without the fee. The price is weighted by the customer's energy. "
        "All are in rpt_customer_months, and export --customer writes one's workbook. "
        + unlisted
        + "".join(unknown_premises(reports.folder)),
        "No settled premise has a customer. Load a table named customers to give them one.",
        f"""
        select
            strftime(operating_month, '%Y-%m') as "Month", customer as "Customer", energy_usd as "Energy, $",
            energy_mwh as "Energy, MWh", load_weighted_usd_per_mwh as "Price, $/MWh", 1000 * peak_mw as "Peak, kW",
            100 * on_peak_share as "On-peak, %",
            {percent_of_load("estimated_mwh", "load_mwh")} as "Estimated, %",
            day_count as "Days", accrued_day_count as "Of them accrued",
            row_number() over (partition by operating_month order by abs(energy_usd) desc nulls first,
                abs(energy_mwh) desc, customer) as _rank
        from rpt_customer_months""",
        '"Month" desc, _rank',
        f"_rank <= {MOST_CUSTOMERS}",
        ["Energy, $", "Energy, MWh"],
    )


def watched(reports: Reports, settings: Mapping[str, str]) -> Table:
    return Table(
        "watch_list",
        "The watch list",
        "Premises that look wrong on the reported days, largest first. Dollars are at each day's mean price. All are "
        f"in rpt_premise_watch. {' '.join(watch_list_limits(reports.folder, settings))}",
        "No premise is on the list.",
        f"from {watch_list('rpt_premise_watch', workspace='DIR')}",
        BY_STAKE,
        f"_place <= {MOST_WATCHED}",
        ["At stake, $", "At stake, MWh"],
    )


def largest_changes() -> Table:
    return Table(
        "largest_changes",
        "The largest changes in cost",
        "By LSE and day, whether a run, a price or the fee's rate moved it. All are in rpt_cost_changes.",
        "No run, price or fee rate has changed a day's cost.",
        f"""
        select
            operating_day as "Day", {named("lse")} as "LSE", {change_sums()},
            string_agg(distinct {CHANGED_BY}, ', ' order by {CHANGED_BY}) as "What changed",
            previous_run_id as "From run", run_id as "To run", change_number as _number,
            sum(abs(volume_usd) + abs(ufe_usd) + abs(price_usd) + coalesce(abs(fee_usd), 0)) as _usd,
            sum(abs(volume_change_mwh)) as _mwh
        from rpt_cost_changes
        group by operating_day, change_number, lse, lse_name, previous_run_id, run_id
        having bool_or(volume_change_mwh != 0 or ufe_change_mwh != 0 or changed_by != 'run' or fee_usd != 0)""",
        '_usd desc, _mwh desc, "Day", _number, "LSE"',
        f"_place <= {MOST_CHANGES}",
        _CHANGE_SUMS,
    )


def closes() -> Table:
    is_own = "date_trunc('month', operating_day) = accounting_month"
    return Table(
        "closes",
        "The closes",
        "What each close booked, with the fee, for all LSEs together. export --month writes one's workbook.",
        "No month is closed. ercot-das close fixes a month's cost for the books.",
        f"""
        select
            strftime(accounting_month, '%Y-%m') as "Month", booked_usd as "Booked, $",
            own_usd as "For the month itself, $", booked_usd - own_usd as "For earlier months, $",
            {_minute("as_of_utc")} as "As of, Central", {_minute("closed_at_utc")} as "Closed, Central",
            coalesce('Reopened ' || {_minute("reopened_at_utc")} || ', and no longer counts', 'Closed')
                || coalesce(': ' || reopened_because, '') as "Status",
            close_number as _number
        from rpt_closes
        left join (
            select close_number, {whole_sum(f"if({is_own}, change_usd, 0)")} as own_usd from rpt_journal group by 1
        ) using (close_number)""",
        "_number desc",
    )


def exceptions() -> Table:
    return Table(
        "exceptions",
        "Exceptions",
        "What the latest runs reported without stopping. All are in each run's rpt_exceptions.",
        "The latest runs reported none.",
        f"""
        select
            {in_words("kind", EXCEPTIONS)} as "Finding", sum(exception_count) as "Count", count(*) as "Days",
            max(operating_day) as "Last day", max_by(example, operating_day) as "An example from that day"
        from rpt_exception_counts group by kind""",
        '"Count" desc, "Finding"',
    )


def annual_ufe() -> Table:
    categories = UFE_CATEGORIES | {"ALL": "All"}
    return Table(
        "annual_ufe",
        "Annual UFE",
        "Protocols 11.6.2. A cost is left out if any interval lacks a price. More is in rpt_annual_ufe.",
        "The latest runs do not know the market's UFE.",
        f"""
        select
            year || if(is_interim, ', interim', '') as "Year", {in_words("ufe_category", categories)} as "Category",
            ufe_cost_usd as "Net cost, $", day_count as "Days", ufe_mwh as "Net, MWh",
            positive_ufe_mwh as "Positive, MWh", negative_ufe_mwh as "Negative, MWh",
            absolute_ufe_mwh as "Absolute, MWh",
            percent_of_load as "Net of load, %", absolute_percent_of_load as "Absolute of load, %",
            list_position({list(categories)}, ufe_category) as _category
        from rpt_annual_ufe""",
        '"Year" desc, _category',
    )


def runs(seals: Mapping[str, str | None]) -> Table:
    sealed = ", ".join(f"({literal(run_id)}, {literal(seal)})" for run_id, seal in seals.items() if seal)
    return Table(
        "runs",
        "The runs that this page shows",
        "Each day is shown at its latest run. ercot-das retire takes a run out, and verify holds one against its seal.",
        "No run is published for these days.",
        f"""
        select
            run_id as "Run", {in_words("run_type", RUN_TYPES)} as "Type", {in_words("scope", SCOPES)} as "Scope",
            {_minute("as_of_utc")} as "As of, Central", min(operating_day) as "First day",
            max(operating_day) as "Last day", count(*) as "Days", coalesce(seal, 'None') as "Seal"
        from rpt_latest_runs left join (values {sealed or "('', '')"}) as seals (run_id, seal) using (run_id)
        group by all""",
        '"First day" desc',
    )


def _minute(time_utc: str) -> str:
    return f"strftime({in_central_time(time_utc)}, '%Y-%m-%d %H:%M')"
