"""The page's tables of where ERCOT differs."""

from ercot_das.reporting.outcome import comparison
from ercot_das.reporting.page.table import Table
from ercot_das.reporting.queries import (
    AML_VARIANCE_DAYS,
    DEADLINES,
    SEGMENT,
    SOURCES,
    STANDING,
    Reports,
    finding_in_words,
    in_words,
    named,
    statuses,
    whole_sum,
)
from ercot_das.reporting.words import FINDINGS, RUN_TYPES

# A year of one retailer's statements fits.
MOST_STATEMENTS = 1_200
MOST_VARIANCES = 50
_STATEMENT = (
    f"""operating_day as "Day", {in_words("run_type", RUN_TYPES)} as "Statement", {named("lse")} as "LSE" """
)
_DOLLARS = f"""{whole_sum("variance_usd")} as "Net, $", {whole_sum("abs(variance_usd)")} as "Absolute, $" """
_LAST_DATES = """(select distinct run_id, operating_day, last_dispute_day from rpt_ercot_variance
    union select run_id, operating_day, last_dispute_day from rpt_ercot_aml_variance)"""
_NEXT_RUN = f"""{in_words("next_run_type", RUN_TYPES)} as "Next run", next_run_day as "On" """
_STATUS = f"""standing as "Status", next_deadline_day as "Next deadline", {_NEXT_RUN}"""


def all_tables(reports: Reports) -> list[Table]:
    is_compared = reports.rows("""select 1 from rpt_ercot_variance_days where variance_count is not null
        union all select 1 from rpt_ercot_aml_variance_days where variance_count is not null limit 1""")
    if_empty = "There are none." if is_compared else "No day has been compared with ERCOT's figures."
    return [to_dispute(if_empty), not_to_dispute(if_empty), by_segment(reports), posted_aml(reports)]


def to_dispute(if_empty: str) -> Table:
    deadline = f"""next_deadline_day as "Next deadline", {in_words("next_deadline", DEADLINES)} as "That is",
        {in_words("next_deadline_day_source", SOURCES)} as "That date rests on" """
    return Table(
        "to_dispute",
        "Days that differ from ERCOT, and can be disputed",
        "Ours less ERCOT's, by their next deadline. Absolute adds up each segment's dollars whatever their sign, so "
        "two that offset each other still show. All are in rpt_variance_status.",
        if_empty,
        _statements("status = 'open'", deadline),
        '"Next deadline", "Absolute, $" desc, "Day", "Statement", "LSE"',
        f"_place <= {MOST_STATEMENTS}",
        ["Variances", "Net, $", "Absolute, $"],
    )


def not_to_dispute(if_empty: str) -> Table:
    return Table(
        "not_to_dispute",
        "Days that differed, with nothing left to dispute",
        "Latest first. A day is here once for each such statement.",
        if_empty,
        _statements("status != 'open'", f'{STANDING} as "Status"'),
        '"Day" desc, "Statement", "LSE", "Status"',
        f"_place <= {MOST_STATEMENTS}",
        ["Variances", "Net, $", "Absolute, $"],
    )


def by_segment(reports: Reports) -> Table:
    counts = _counts(reports, "rpt_ercot_variance_days")
    segment = f"""concat_ws(', ', settlement_point, profile_id, 'loss code ' || loss_code, {named("tdsp")},
        'UFE zone ' || ufe_zone, 'QSE ' || {named("qse")})"""
    return Table(
        "variances",
        "The segments that differ most",
        counts
        and f"Cleared ones come last. All are in rpt_ercot_variance. By statement, day and LSE: {counts}",
        "No compared interval differs." if counts else "None of ERCOT's figures are loaded for these days.",
        f"""
        select
            {_STATEMENT}, {segment} as "Segment", {whole_sum("variance_usd")} as "Net, $",
            sum(variance_mwh) as "Net, MWh", sum(abs(variance_mwh)) as "Absolute, MWh", count(*) as "Intervals",
            {finding_in_words("if(kind = 'differs', first_stage, kind)")} as "Finding", {_STATUS}
        from rpt_ercot_variance left join {statuses("segments", f"run_id, operating_day, {SEGMENT}")}
        group by all""",
        """"Status" like 'Cleared%', "Absolute, MWh" desc, "Day", "Statement", "LSE", "Segment", "Finding" """,
        f"_place <= {MOST_VARIANCES}",
        ["Net, $", "Net, MWh", "Absolute, MWh"],
    )


def posted_aml(reports: Reports) -> Table:
    counts = _counts(reports, "rpt_ercot_aml_variance_days")
    return Table(
        "posted_aml",
        "Against ERCOT's posted AML",
        counts and f"All are in rpt_ercot_aml_variance_days. By statement, day and load zone: {counts}",
        "No compared interval differs." if counts else "No posted AML of our LSEs is loaded for these days.",
        f"""
        select
            {_STATEMENT}, concat(settlement_point, ', QSE ', {named("qse")}) as "Load zone", variance_usd as "Net, $",
            variance_mwh as "Net, MWh", variance_count as "Intervals", {finding_in_words("status")} as "Finding",
            {_STATUS}
        from {AML_VARIANCE_DAYS}
        left join {statuses("posted_aml", "run_id, operating_day, lse, qse, settlement_point")}""",
        'abs("Net, MWh") desc, "Day", "Statement", "LSE", "Load zone"',
        f"_place <= {MOST_VARIANCES}",
        ["Net, $", "Net, MWh"],
    )


def _statements(where: str, columns: str) -> str:
    return f"""
        select {_STATEMENT}, {_DOLLARS}, count(*) as "Variances", {columns}, last_dispute_day as "Last date to dispute"
        from rpt_variance_status left join {_LAST_DATES} using (run_id, operating_day)
        where {where} and not is_repeat group by all"""


def _counts(reports: Reports, days: str) -> str:
    return comparison(reports.folder, days).described(lambda status, count: f"{FINDINGS[status]} {count:,}")
