"""What the top of the page says."""

from datetime import date
from typing import NamedTuple

from ercot_das.reporting.page.table import figure
from ercot_das.reporting.queries import Reports, in_words, whole_sum
from ercot_das.reporting.words import RUN_TYPES, SCOPES


class Days(NamedTuple):
    first_day: date
    last_day: date
    day_count: int
    run_types: list[str]
    scopes: list[str]
    run_ids: list[str]
    lse_count: int


def days(reports: Reports) -> Days:
    lists = (in_words("run_type", RUN_TYPES), in_words("scope", SCOPES), "run_id")
    [row] = reports.rows(f"""
        select
            min(operating_day), max(operating_day), count(*),
            {", ".join(f"list_sort(list(distinct {words}))" for words in lists)},
            (select count(distinct lse) from rpt_load_costs)
        from rpt_latest_runs""")
    return Days(*row)


def headlines(reports: Reports) -> dict[str, str]:
    [(with_aml, day_count)] = reports.rows(
        "select count(*) filter (scope != 'losses_only'), count(*) from rpt_latest_runs"
    )
    some_days = f" of {with_aml} of the {day_count} days" * (0 < with_aml < day_count)
    headings, [values] = reports.table(f"""
        select
            sum(load_mwh) as "Load, MWh",
            sum(aml_mwh) as "AML{some_days}, MWh",
            100 * sum(nlal_mwh - load_mwh) / nullif(sum(load_mwh), 0) as "Losses of load, %",
            100 * sum(ufe_mwh) / nullif(sum(aml_mwh), 0) as "UFE of AML, %",
            (select 100 * sum(estimated_mwh) / nullif(sum(load_mwh), 0) from rpt_estimated_shares)
                as "Estimated load, %",
            (select {whole_sum("energy_usd")} from rpt_load_costs) as "Energy cost, $",
            (select {whole_sum("total_usd")} from rpt_load_costs) as "Total with the fee, $"
        from fct_latest_tdsp_intervals""")
    return dict(zip(headings, map(figure, headings, values), strict=True))
