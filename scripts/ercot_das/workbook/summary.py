"""What the workbook's first sheet says."""

from collections.abc import Iterator
from datetime import date

from ercot_das.clock import EVERYTHING_LOADED, central_text, days_between, days_in_words, range_in_words
from ercot_das.reporting.outcome import watch_list_limits
from ercot_das.reporting.outdated import OUTDATED, are_outdated, reported_as_of
from ercot_das.reporting.queries import (
    DEADLINES,
    Reports,
    change_sums,
    finding_in_words,
    open_variances,
    plain_prices,
    whole_sum,
)
from ercot_das.sql import literal
from ercot_das.workbook.period import Period
from ercot_das.workbook.sheets import BASIS
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.runs import published_runs

MOST_VARIANCES = 15
COST_NOTES = (
    "Cost is each interval's energy at its load zone's real-time price, and ERCOT's administration fee.",
    "Positive is owed to ERCOT. Hedges, ancillary services and all other charges are left out.",
    "Made by ercot-das, which is not ERCOT's software. This is not a settlement statement.",
)
NOTES = (
    "AML is Adjusted Metered Load: load, losses and Unaccounted For Energy (UFE). NLAL is the same without UFE.",
    "Where a segment's negative load was set to 0, what that added is among the losses.",
    "An empty cell is a figure that does not apply or is not known, such as a cost without a price. It is not 0.",
    *COST_NOTES,
)


def covered(period: Period) -> str:
    as_of_utc = reported_as_of(period.listing)
    as_of = "" if as_of_utc == EVERYTHING_LOADED else f", as of {central_text(as_of_utc)}"
    return range_in_words(period.first_day, period.last_day) + as_of


def summary_tables(period: Period) -> list[str]:
    costs = period.own("rpt_load_costs")
    parts = {
        "Metered and estimated load": ("sum(load_mwh)", whole_sum("load_usd")),
        "Losses": ("sum(loss_mwh)", whole_sum("loss_usd")),
        "UFE": ("sum(ufe_mwh)", whole_sum("ufe_usd", "basis = 'aml'")),
        "Energy": ("sum(energy_mwh)", whole_sum("energy_usd")),
        "Administration fee": ("null", whole_sum("admin_fee_usd")),
        "Total": ("sum(energy_mwh)", whole_sum("total_usd")),
    }
    by_part = " union all ".join(
        f"select {place} as place, '{name}' as name, {mwh} as mwh, {usd} as usd from {costs}"
        for place, (name, (mwh, usd)) in enumerate(parts.items())
    )
    totals = f"""sum(energy_mwh) as "Energy, MWh", {whole_sum("total_usd")} as "Total, $",
        count(distinct operating_day) as "Days" from {costs} group by 1 order by 1"""
    return [
        f"""select name as "What it cost", mwh as "Energy, MWh", usd as "Cost, $",
            usd / nullif(max(mwh) filter (name = 'Total') over (), 0) as "Of all energy, $/MWh"
        from ({by_part}) order by place""",
        f'select {BASIS} as "Basis", {totals} desc',
        f'select settlement_point as "Load zone", {totals}',
        f"""select name as "Since each day's first run", usd as "Cost, $"
        from (select {change_sums()} from {period.own("rpt_cost_changes")} having count(*) > 0)
        unpivot include nulls (usd for name in (
            "Volume, $" as 'Change in volume', "UFE, $" as 'Change in UFE', "Price, $" as 'Change in price',
            "Fee, $" as 'Change in the fee', "Change, $" as 'All changes'))""",
        f"""select concat({finding_in_words("status")}, ', ', replace(run_type, '_', '-')) as "Against ERCOT",
            sum(if(variance_count = 0, 0, absolute_mwh)) as "Absolute, MWh",
            {whole_sum("variance_usd")} as "Net, $", count(*) as "Days"
        from {period.own("rpt_ercot_variance_days")}
        left join (
            select operating_day, run_type, sum(abs(variance_mwh)) as absolute_mwh
            from {period.own("rpt_ercot_variance")} group by all) using (operating_day, run_type)
        group by 1 order by 1""",
        f"""select
            concat(operating_day, ', ', replace(run_type, '_', '-'),
                if(next_deadline = {literal(DEADLINES["final"])}, ', in time for the final', '')) as "Open variances",
            absolute_usd as "Absolute, $", variance_usd as "Net, $", next_deadline_day as "Dispute by"
        from {open_variances(period.own("rpt_variance_status"))} limit {MOST_VARIANCES}""",
    ]


def remarks(period: Period) -> Iterator[str]:
    """How to read these figures."""
    if accrued := _days(period, "basis = 'nlal'"):
        yield f"Accrued on NLAL, with no UFE yet: {days_in_words(accrued)}."
    compared = period.reports.rows(f"""select count(*), bool_or(ufe_source = 'ercot_segments')
        from {period.own("rpt_ercot_variance_days")} where status in ('agrees', 'differs')""")
    if not compared[0][0]:
        yield "No day was compared with ERCOT's segments."
    elif compared[0][1]:
        yield "UFE was taken from ERCOT's segments on trust, so agreement confirms only the load and the losses."
    yield from _deadlines(period)
    yield from watch_list_limits(period.reports.folder, period.listing.basis["settings"])


def _deadlines(period: Period) -> Iterator[str]:
    today, statuses = period.listing.basis["today"], period.own("rpt_variance_status")
    opened = period.reports.rows(
        f"select next_deadline_day, next_deadline, source from {open_variances(statuses)}"
    )
    for day, deadline, source in opened[:1]:
        if day:
            for_final = ", in time for the final" * (deadline == DEADLINES["final"])
            yield f"As of {today}, the next last date to dispute a variance is {day}{for_final}."
            yield f"That date rests on: {source}."
    if opened[MOST_VARIANCES:]:
        yield f"{len(opened) - MOST_VARIANCES:,} more statements have open variances. The sheet Variances has all."
    days = dict(period.reports.rows(f"select status, list(operating_day) from {statuses} group by status"))
    if cleared := days.get("cleared"):
        yield f"A later run has cleared some or all variances of {days_in_words(cleared)}."
    if closed := days.get("too_late"):
        yield f"As of {today}, it is too late to dispute some or all variances of {days_in_words(closed)}."


def doubts(period: Period) -> Iterator[str]:
    """What the figures lack."""
    if are_outdated(period.workspace, period.first_day, period.last_day):
        yield f"{OUTDATED} Run `ercot-das report`, and export again."
    settled = set(_days(period, "true"))
    if unsettled := [day for day in days_between(period.first_day, period.last_day) if day not in settled]:
        yield f"The reports have no load on {days_in_words(unsettled)}, so the totals leave those days out."
    for point, days in period.reports.rows(f"""select settlement_point, list(operating_day)
        from {period.own("rpt_load_costs")} where energy_usd is null group by 1 order by 1"""):
        yield f"{point} has no price on {days_in_words(days)}, so the cost is not known. Load its prices."
    for point, days in period.reports.rows(f"""select settlement_point, list(distinct operating_day)
        from {period.own("rpt_ercot_variance")} where price_usd_per_mwh is null group by 1 order by 1"""):
        yield f"{point} has no price on {days_in_words(days)}, so its variances have no dollars."
    yield from plain_prices(period.reports, period.own("rpt_load_costs"))
    if unrated := _days(period, "admin_fee_usd is null"):
        yield f"The administration fee has no rate on {days_in_words(unrated)}. Load admin_fee_rates."
    yield from doubtful_runs(period.workspace, period.reports, period.own("rpt_load_costs"))


def doubtful_runs(workspace: Workspace, reports: Reports, rows: str) -> Iterator[str]:
    shown = {run_id for (run_id,) in reports.rows(f"select distinct run_id from {rows}")}
    for run in published_runs(workspace):
        if run.run_id in shown and run.retired_at_utc:
            yield f"The run {run.run_id} has since been retired, and its figures no longer count."
        elif run.run_id in shown and run.had_withdrawn_file:
            yield f"The run {run.run_id} had a file that has since been withdrawn. Settle its days again."


def _days(period: Period, where: str) -> list[date]:
    query = f"select distinct operating_day from {period.own('rpt_load_costs')} where {where} order by 1"
    return [day for (day,) in period.reports.rows(query)]
