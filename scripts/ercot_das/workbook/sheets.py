"""The tables of the workbook of an LSE's days."""

from ercot_das.reporting.queries import (
    AML_VARIANCE_DAYS,
    BY_STAKE,
    CHANGED_BY,
    DEADLINES,
    DISPUTE_SOURCE,
    SEGMENT,
    change_sums,
    finding_in_words,
    in_central_time,
    in_words,
    named,
    percent_of_load,
    statuses,
    watch_list,
    whole_sum,
)
from ercot_das.sql import literal
from ercot_das.workbook.book import Sheet
from ercot_das.workbook.period import Period
from ercot_das.workspace.runs import published_runs

_DEADLINES = f"""standing as "Status", next_deadline_day as "Next deadline",
    {in_words("next_deadline", DEADLINES)} as "That is",
    next_run_type as "Next run", next_run_day as "Next run on", last_dispute_day as "Dispute by",
    {DISPUTE_SOURCE} as "That date rests on" """
_COSTS = f"""
    sum(load_mwh) as "Load, MWh", sum(loss_mwh) as "Losses, MWh", sum(ufe_mwh) as "UFE, MWh",
    sum(energy_mwh) as "Energy, MWh", {whole_sum("energy_usd")} / nullif(sum(energy_mwh), 0) as "Price, $/MWh",
    {whole_sum("load_usd")} as "Load, $", {whole_sum("loss_usd")} as "Losses, $", {whole_sum("ufe_usd")} as "UFE, $",
    {whole_sum("energy_usd")} as "Energy, $", {whole_sum("admin_fee_usd")} as "Fee, $",
    {whole_sum("energy_usd + admin_fee_usd")} as "Total, $"
"""
BASIS = "case basis when 'aml' then 'Settled, on AML' when 'nlal' then 'Accrued, on NLAL' else 'No load settled' end"


def all_sheets(period: Period) -> list[Sheet]:
    sheets = (days, hours, changes, variances, premises, posted_aml, watched, estimates, exceptions, runs)
    has_customers = period.reports.rows(f"from {period.own('fct_customer_premise_days')} limit 1")
    return [sheet(period) for sheet in (*sheets, *[customers] * len(has_customers))]


def days(period: Period) -> Sheet:
    return Sheet(
        "Days",
        "Each day's energy and cost, at its latest run. Plain prices counts intervals that lack an LZEW price.",
        f"""
        select
            operating_day as "Day", {BASIS} as "Basis", {_COSTS}, run_id as "Run",
            {finding_in_words("status")} as "Against ERCOT", sum(plain_price_intervals) as "Plain prices"
        from (select unnest(generate_series(date '{period.first_day}', date '{period.last_day}', interval 1 day))::date
            as operating_day)
        left join {period.own("rpt_load_costs")} using (operating_day)
        left join (select run_id, operating_day, status from {period.own("rpt_ercot_variance_days")})
            using (run_id, operating_day)
        group by all order by "Day"
        """,
    )


def hours(period: Period) -> Sheet:
    return Sheet(
        "Hours",
        "The same by hour and load zone, in Central time. Its dollars are not rounded to the cent.",
        f"""
        select
            operating_day as "Day", hour_ending as "Hour ending", if(is_repeated_hour, 'Y', 'N') as "Repeated hour",
            settlement_point as "Load zone", {BASIS} as "Basis", {_COSTS},
            count(distinct interval_key) filter (is_plain_price) as "Plain prices"
        from {period.own("fct_load_cost_intervals")} inner join dim_intervals using (operating_day, interval_key)
        group by all order by 1, 2, 3, 4
        """,
    )


def changes(period: Period) -> Sheet:
    return Sheet(
        "Changes",
        "Each change in a day's cost, by a run, a price or the fee's rate, split by its cause.",
        f"""
        select
            operating_day as "Day", previous_run_id as "From run", run_id as "To run", settlement_point as "Load zone",
            {CHANGED_BY} as "What changed", {in_central_time("changed_at_utc")} as "When, Central",
            sum(volume_change_mwh) as "Volume, MWh", sum(ufe_change_mwh) as "UFE, MWh", {change_sums()}
        from {period.own("rpt_cost_changes")}
        group by operating_day, change_number, 2, 3, 4, 5, 6 order by operating_day, change_number, settlement_point
        """,
    )


def _numbered_variances(period: Period) -> str:
    return f"""(
        select row_number() over (order by operating_day, run_type, {SEGMENT}, finding) as number, *
        from (
            select
                run_id, run_type, operating_day, {SEGMENT}, tdsp_name,
                if(kind = 'differs', first_stage, kind) as finding,
                next_run_type, next_run_day, last_dispute_day, last_dispute_day_source, count(*) as interval_count,
                min(interval_number) as first_interval, sum(variance_mwh) as variance_mwh,
                sum(abs(variance_mwh)) as absolute_mwh, {whole_sum("variance_usd")} as variance_usd
            from {period.own("rpt_ercot_variance")} group by all)
        left join {statuses("segments", f"run_id, operating_day, {SEGMENT}")})"""


def variances(period: Period) -> Sheet:
    return Sheet(
        "Variances",
        "Each segment and day on which ERCOT differs. A variance is ours less ERCOT's.",
        f"""
        select
            number as "Variance", operating_day as "Day", run_id as "Run", {finding_in_words("finding")} as "Finding",
            settlement_point as "Load zone", profile_id as "Profile", loss_code as "Loss code",
            {named("tdsp")} as "TDSP",
            ufe_zone as "UFE zone", qse as "QSE", interval_count as "Intervals", first_interval as "First interval",
            variance_mwh as "Net, MWh", absolute_mwh as "Absolute, MWh", variance_usd as "Net, $", {_DEADLINES}
        from {_numbered_variances(period)} order by number
        """,
    )


def premises(period: Period) -> Sheet:
    """A variance that starts in the losses or in UFE is no premise's doing."""
    found = f"(from {_numbered_variances(period)} where finding in ('load', 'only_ours'))"
    runs = period.reports.rows(
        f"select distinct run_id from {period.own('rpt_ercot_variance')} union "
        f"select run_id from {period.own('rpt_load_costs')}"
    )
    files = period.published("dim_run_files", runs)
    return Sheet(
        "Premises",
        "The premises of the variances in load, with the record that we used. Estimated ones come first.",
        f"""
        select
            number as "Variance", esi_id as "ESI ID", operating_day as "Day", run_id as "Run", method as "Method",
            proxy_day as "Proxy day", read_start_date as "Read from", load_mwh as "Load, MWh", aml_mwh as "AML, MWh",
            parse_filename(path) as "File", source_file_id as "File number", source_line as "Line", {_DEADLINES}
        from {period.of_runs("fct_esi_id_days", found)}
        inner join {found} using (run_id, operating_day, {SEGMENT})
        left join (select distinct file_id as source_file_id, path from {files}) using (source_file_id)
        order by method = 'actual', number, abs(load_mwh) desc, esi_id
        """,
    )


def posted_aml(period: Period) -> Sheet:
    return Sheet(
        "Posted AML",
        "Each load zone and day on which our AML is not what ERCOT posted.",
        f"""
        select
            operating_day as "Day", run_id as "Run", {finding_in_words("status")} as "Finding",
            settlement_point as "Load zone", qse as "QSE",
            aml_mwh as "Ours, MWh", ercot_aml_mwh as "ERCOT's, MWh", variance_count as "Intervals",
            variance_mwh as "Net, MWh", variance_usd as "Net, $", {_DEADLINES}
        from {period.own(AML_VARIANCE_DAYS)}
        left join {statuses("posted_aml", "run_id, operating_day, lse, qse, settlement_point")}
        order by all
        """,
    )


def watched(period: Period) -> Sheet:
    rows = f"""(from rpt_premise_watch where lse = {literal(period.lse)}
        and first_day <= date '{period.last_day}' and last_day >= date '{period.first_day}')"""
    return Sheet(
        "Watch list",
        "The premises that look wrong, largest first. Run a command in the workspace's folder.",
        f"""select * exclude (_size, "LSE") from {watch_list(rows, workspace=".")} order by {BY_STAKE}""",
    )


def customers(period: Period) -> Sheet:
    """A peak is the whole customer's, so it is left out where another LSE's premises are in it."""
    is_alone = "bool_and(own.load_mwh = whole.load_mwh)"
    return Sheet(
        "Customers",
        "Each customer's month, without the fee. One that has another LSE too has no peak or on-peak share here.",
        f"""
        select
            strftime(operating_day, '%Y-%m') as "Month", customer as "Customer", count(*) as "Days",
            {whole_sum("own.load_mwh")} as "Load, MWh", {whole_sum("own.energy_mwh")} as "Energy, MWh",
            {whole_sum("own.energy_usd")} as "Energy, $", "Energy, $" / nullif("Energy, MWh", 0) as "Price, $/MWh",
            if({is_alone}, 1000 * max(peak_mw), null) as "Peak, kW",
            if({is_alone}, {percent_of_load("sum(on_peak_mwh)", "sum(own.load_mwh)")}, null) as "On-peak, %"
        from (
            select operating_day, customer, {whole_sum("load_mwh")} as load_mwh,
                {whole_sum("energy_mwh")} as energy_mwh, {whole_sum("energy_usd")} as energy_usd
            from {period.own("fct_customer_cost_intervals")} group by all) as own
        inner join rpt_customer_days as whole using (operating_day, customer)
        group by 1, 2 order by 1, "Energy, $" desc, "Load, MWh" desc, 2
        """,
    )


def estimates(period: Period) -> Sheet:
    rows = period.own(period.of_runs("fct_esi_id_estimates", period.own("rpt_load_costs")))
    return Sheet(
        "Estimates",
        "The premises that were estimated for want of meter data, largest first.",
        f"""
        select
            esi_id as "ESI ID", method as "Method", tdsp as "TDSP", profile_type as "Profile type", count(*) as "Days",
            min(operating_day) as "First day", max(operating_day) as "Last day", sum(estimated_mwh) as "Estimated, MWh"
        from {rows} group by all order by "Estimated, MWh" desc, 1, 2, 3, 4
        """,
    )


def exceptions(period: Period) -> Sheet:
    return Sheet(
        "Exceptions",
        "What the latest runs reported without stopping. The rarest kinds come first.",
        f"""
        select kind as "Kind", operating_day as "Day", subject as "ESI ID or other subject", detail as "Detail"
        from {period.exceptions()} order by count(*) over (partition by kind), 1, 2, 3, 4
        """,
    )


def runs(period: Period) -> Sheet:
    cited = " union ".join(
        f"select {column} from {period.own(report)}"
        for report, column in [
            *((name, "run_id") for name in ("rpt_load_costs", "rpt_cost_changes", "rpt_ercot_variance_days")),
            ("rpt_ercot_aml_variance_days", "run_id"),
            ("rpt_cost_changes", "previous_run_id"),
        ]
    )
    seals = ", ".join(
        f"({literal(run.run_id)}, timestamp '{run.published_at_utc}', nullif('{run.seal or ''}', ''))"
        for run in published_runs(period.workspace)
    )
    return Sheet(
        "Runs",
        "The runs behind these sheets.",
        f"""
        select
            run_id as "Run", run_type as "Type", scope as "Scope", from_day as "First day", to_day as "Last day",
            {in_central_time("as_of_utc")} as "As of, Central",
            {in_central_time("published_at_utc")} as "Published, Central",
            audits_passed as "Audits passed", code_version as "Version", code_sha256 as "Code SHA-256",
            settings as "Settings", seal as "Seal"
        from dim_runs
        left join (values {seals}) as seals (run_id, published_at_utc, seal) using (run_id, published_at_utc)
        where run_id in ({cited}) order by run_number
        """,
    )
