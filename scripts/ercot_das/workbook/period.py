"""One LSE's rows on some days. Every sheet reads them from here, which keeps other LSEs out."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property

import duckdb

from ercot_das.clock import EVERYTHING_LOADED, days_in_words
from ercot_das.engine.preview import Preview
from ercot_das.errors import UsageError, UserError
from ercot_das.reporting.queries import Reports, named
from ercot_das.sql import literal
from ercot_das.workspace.access import require_whole
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.listing import Listing
from ercot_das.workspace.parquet import parquet_in
from ercot_das.workspace.record import Scope, within

# The exceptions whose subject is a zone, a loss factor or an LSE.
_OF_SEGMENTS = [
    *("incomplete_weather", "no_ercot_proxy_days", "large_ufe", "large_default_share"),
    *("abnormal_loss_factor", "posted_factor_differs", "stand_in_tlf", "dlf_under_review"),
]


@dataclass(frozen=True)
class Period:
    workspace: Workspace
    db: duckdb.DuckDBPyConnection
    reports: Reports
    listing: Listing
    lse: str
    first_day: date
    last_day: date

    @cached_property
    def title(self) -> str:
        [(title,)] = self.reports.rows(f"select {named('lse')} from {self.own('rpt_load_costs')} limit 1")
        return str(title)

    @property
    def covers(self) -> str:
        return f"operating_day between date '{self.first_day}' and date '{self.last_day}'"

    def own(self, report: str) -> str:
        return f"(from {report} where lse = {literal(self.lse)} and {self.covers})"

    def of_runs(self, mart: str, run_days: str) -> str:
        """A mart's rows on the days of the runs that a relation has, whatever `--detail-from` the reports had."""
        run_ids = self.reports.rows(f"select distinct run_id from {run_days}")
        # With no run, any other gives the columns.
        run_ids += self.reports.rows("select run_id from rpt_latest_runs limit 1") if not run_ids else []
        if gone := [run_id for (run_id,) in run_ids if not (self.workspace.published / run_id).exists()]:
            raise UserError(
                f"The reports are of the run {gone[0]}, and {self.workspace.published / gone[0]} is missing. "
                f"Restore it, or run `{self.workspace.command('report')}`."
            )
        return f"(from {self.published(mart, run_ids)} semi join {run_days} using (run_id, operating_day))"

    def published(self, mart: str, run_ids: list[tuple[str]]) -> str:
        units = {f"published/{run_id}" for (run_id,) in run_ids}
        require_whole(self.workspace, within(units, Scope(lambda folder: folder.endswith(f"/{mart}"))))
        return parquet_in(*(self.workspace.root / unit / mart for unit in sorted(units)))

    def exceptions(self) -> str:
        """They name no LSE, so where the workspace has several, the service history says whose a premise is."""
        self.db.execute(
            f"create table reported as from {self.of_runs('rpt_exceptions', self.own('rpt_load_costs'))}"
        )
        preview = Preview(self.db, Ledger.of(self.workspace), {"as_of_utc": EVERYTHING_LOADED})
        history, lse = preview.ref("stg_service_history"), literal(self.lse)
        if not self.reports.rows(f"select 1 from {history} where status = 'active' and lse != {lse} limit 1"):
            return "reported"
        periods = f"(from {history} where esi_id in (select subject from reported))"
        in_effect = preview.macros.in_effect(
            periods, ["esi_id"], "(select distinct operating_day from reported)"
        )
        subjects = f"""select unnest([lse, weather_zone, ufe_zone, 'TLF', concat_ws(' ', 'DLF', tdsp, loss_code)])
            from dim_segments semi join {self.own("rpt_segment_costs")} using (segment_key)"""
        # An overlap tells of the period that lost, which may be another LSE's than the premise now is.
        return f"""(from reported where case
            when kind in {_OF_SEGMENTS} then subject in ({subjects})
            when kind = 'service_overlap' then exists (
                from {periods} where esi_id = subject and lse = {lse} and contains(detail, start_date::varchar))
            else (operating_day, subject) in (select (operating_day, esi_id) from {in_effect} where lse = {lse}) end)"""


def find_period(
    workspace: Workspace,
    db: duckdb.DuckDBPyConnection,
    lse: str | None,
    first: date | None,
    last: date | None,
) -> Period:
    """Without an LSE, the only one. Without days, all that are reported."""
    reports = Reports(workspace.reports.resolve(), db)
    found = reports.rows(f"""
        select lse, {named("lse")}, min(operating_day), max(operating_day) from rpt_load_costs
        where operating_day between '{first or date.min}' and '{last or date.max}' group by all order by lse""")
    spans = {code: days for code, _, *days in found}
    if not spans:
        reported = days_in_words(day for (day,) in reports.rows("select operating_day from rpt_latest_runs"))
        raise UserError(
            f"The reports have no load on these days. They cover {reported or 'no day'}. "
            f"Settle the days, and run `{workspace.command('report')}`."
        )
    lse = next(iter(spans)) if lse is None and len(spans) == 1 else lse
    if lse is None or lse not in spans:
        fault = "A workbook is for one LSE" if lse is None else f"The LSE {lse!r} has no load on these days"
        raise UsageError(f"{fault}. Choose with --lse, by its code: {', '.join(row[1] for row in found)}.")
    listing = Listing.of(reports.folder)
    assert listing
    return Period(workspace, db, reports, listing, lse, first or spans[lse][0], last or spans[lse][1])
