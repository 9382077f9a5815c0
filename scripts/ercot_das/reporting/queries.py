"""Queries over a folder of reports, in which each mart goes by its name."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

import duckdb

from ercot_das.books.outcome import HEADINGS
from ercot_das.clock import days_in_words
from ercot_das.reporting.words import FINDINGS, WATCHED
from ercot_das.sql import literal
from ercot_das.workspace.parquet import read_mart


def in_words(column: str, words: Mapping[str, str]) -> str:
    """A code that has no words stays as it is."""
    cases = " ".join(f"when {literal(code)} then {literal(text)}" for code, text in words.items())
    return f"case {column} {cases} else {column} end"


# The days on which a load zone's AML is not what ERCOT posted, with their deadlines.
AML_VARIANCE_DAYS = """(
    from rpt_ercot_aml_variance_days inner join (
        select distinct run_id, operating_day, next_run_type, next_run_day, last_dispute_day, last_dispute_day_source
        from rpt_ercot_aml_variance
    ) using (run_id, operating_day)
    where variance_count > 0)"""
SOURCES = {
    "ercot_calendar": "ERCOT's calendar",
    "counted_from_calendar": "Counted from ERCOT's calendar",
    "protocols": "The Protocols' rules",
}
DEADLINES = {"final": "In time for the final", "dispute": "The last date to dispute"}
SEGMENT = "qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp"
_STATUSES = {"open": "Open", "too_late": "Too late to dispute", "superseded": "Also in a later run"}
STANDING = f"coalesce('Cleared by ' || cleared_by_run_id, {in_words('status', _STATUSES)})"
BY_STAKE = '_size desc, "At stake, MWh" desc, "ESI ID", "First day"'
DISPUTE_SOURCE = in_words("last_dispute_day_source", SOURCES)
CHANGED_BY = in_words(
    "if(changed_by = 'run', previous_basis || ' to ' || basis, changed_by)",
    {
        "nlal to nlal": "A new accrual",
        "nlal to aml": "The accrual settled",
        "aml to aml": "A new run",
        "price": "A new price",
        "fee_rate": "A new fee rate",
    },
)


class Reports:
    def __init__(self, folder: Path, db: duckdb.DuckDBPyConnection) -> None:
        self.folder, self._db = folder, db
        for mart in folder.glob("*/"):
            db.execute(f"create view {mart.name} as from {read_mart(folder, mart.name)}")

    def rows(self, query: str) -> list[tuple[Any, ...]]:
        return self._db.execute(query).fetchall()

    def table(self, query: str) -> tuple[list[str], list[tuple[Any, ...]]]:
        """Its headings and its rows."""
        found = self._db.sql(query)
        return found.columns, found.fetchall()

    def columns(self, query: str) -> dict[str, list[Any]]:
        """Each column as a list that JSON can hold."""
        table = self._db.sql(query).to_arrow_table()
        return {name: list(map(_plain, values)) for name, values in table.to_pydict().items()}


def whole_sum(column: str, where: str = "true") -> str:
    """A sum that is null unless every part is known, so that a missing price never counts as 0."""
    return f"if(bool_and({column} is not null) filter ({where}), sum({column}) filter ({where}), null)"


def percent_of_load(part: str, load: str) -> str:
    """A net exporter has no load to take a part of."""
    return f"if({load} > 0, 100 * {part} / {load}, null)"


def statuses(compared_with: str, key: str) -> str:
    """What follows `left join` to give each variance its `standing`, in words, and its next deadline."""
    return f"""(select {key}, {STANDING} as standing, next_deadline, next_deadline_day
        from rpt_variance_status where compared_with = '{compared_with}') using ({key})"""


def open_variances(rows: str) -> str:
    """Of rows of `rpt_variance_status`, each LSE's statements that have something left to dispute, soonest first."""
    return f"""(
        select
            next_deadline_day, {in_words("next_deadline", DEADLINES)} as next_deadline,
            {in_words("next_deadline_day_source", SOURCES)} as source, operating_day, run_type, lse,
            count(*) as variance_count, {whole_sum("variance_usd")} as variance_usd,
            {whole_sum("abs(variance_usd)")} as absolute_usd
        from {rows} where status = 'open' and not is_repeat
        group by all order by next_deadline_day nulls last, absolute_usd desc, operating_day, run_type, lse)"""


def watch_list(rows: str, workspace: str) -> str:
    """Of rows of `rpt_premise_watch`. A list is a command's words. If a price is missing, size goes by energy."""
    return f"""(
        select
            esi_id as "ESI ID", {in_words("kind", WATCHED)} as "Finding", usd_at_stake as "At stake, $",
            mwh_at_stake as "At stake, MWh", first_day as "First day", last_day as "Last day",
            worst_day_kwh as "Worst day, kWh", usual_kwh as "Usual day, kWh", lse as "LSE",
            ['ercot-das', 'explain', '--workspace', {literal(workspace)}, '--run-id', run_id,
                '--day', worst_day::varchar, '--esi-id', esi_id] as "To see its worst day",
            if(bool_and(usd_at_stake is not null) over (), abs(usd_at_stake), mwh_at_stake) as _size
        from {rows})"""


def finding_in_words(finding: str) -> str:
    return in_words(finding, FINDINGS)


def in_central_time(time_utc: str) -> str:
    return f"timezone('America/Chicago', timezone('UTC', {time_utc}))"


def change_sums() -> str:
    """The change columns of R40, under their headings."""
    return ", ".join(f'{whole_sum(column)} as "{heading}, $"' for column, heading in HEADINGS.items())


def plain_prices(reports: Reports, costs: str = "rpt_load_costs") -> list[str]:
    """Says which of these costs rest on a plain price."""
    return [
        f"{point} is priced at its plain price (LZ) in some or all intervals of {days_in_words(days)}. "
        "ERCOT settles load at the energy-weighted price (LZEW), so load that too."
        for point, days in reports.rows(f"""select settlement_point, list(distinct operating_day) from {costs}
            where plain_price_intervals > 0 group by 1 order by 1""")
    ]


def named(role: str) -> str:
    """A company's code, and its name where one is loaded."""
    return f"{role} || coalesce(' (' || {role}_name || ')', '')"


def _plain(value: object) -> object:
    if isinstance(value, Decimal):
        return float(value)
    return str(value) if isinstance(value, date) else value
