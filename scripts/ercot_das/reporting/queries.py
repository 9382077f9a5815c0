"""Queries over a folder of reports, in which each mart goes by its name."""

from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

import duckdb

from ercot_das.clock import days_in_words
from ercot_das.workspace.parquet import read_mart

# The days on which a load zone's AML is not what ERCOT posted, with their deadlines.
AML_VARIANCE_DAYS = """(
    from rpt_ercot_aml_variance_days inner join (
        select distinct run_id, operating_day, next_run_type, next_run_day, last_dispute_day, last_dispute_day_source
        from rpt_ercot_aml_variance
    ) using (run_id, operating_day)
    where variance_count > 0)"""
DISPUTE_SOURCE = """case last_dispute_day_source when 'ercot_calendar' then 'ERCOT''s calendar'
    when 'counted_from_calendar' then 'Counted from ERCOT''s calendar'
    when 'protocols' then 'The Protocols'' rules' end"""
# The columns that an earlier release's reports lack.
_ADDED = {
    "rpt_load_costs": "null::int as plain_price_intervals",
    "fct_load_cost_intervals": "null::boolean as is_plain_price",
    "rpt_ercot_variance": "null::varchar as last_dispute_day_source",
    "rpt_ercot_aml_variance": "null::varchar as last_dispute_day_source",
}


class Reports:
    def __init__(self, folder: Path, db: duckdb.DuckDBPyConnection) -> None:
        self.folder, self._db = folder, db
        for mart in folder.glob("*/"):
            added = f"union all by name select {_ADDED[mart.name]} where false" if mart.name in _ADDED else ""
            db.execute(f"create view {mart.name} as from {read_mart(folder, mart.name)} {added}")

    def rows(self, query: str) -> list[tuple[Any, ...]]:
        return self._db.execute(query).fetchall()

    def columns(self, query: str) -> dict[str, list[Any]]:
        """Each column as a list that JSON can hold."""
        table = self._db.sql(query).to_arrow_table()
        return {name: list(map(_plain, values)) for name, values in table.to_pydict().items()}


def whole_sum(column: str, where: str = "true") -> str:
    """A sum that is null unless every part is known, so that a missing price never counts as 0."""
    return f"if(bool_and({column} is not null) filter ({where}), sum({column}) filter ({where}), null)"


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
