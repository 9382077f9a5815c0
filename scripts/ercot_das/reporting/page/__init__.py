"""The reports as one HTML page that needs no network. It only adds up what the reports hold."""

from collections.abc import Mapping
from datetime import date, datetime
from pathlib import Path

import duckdb
from jinja2 import Environment, PackageLoader, StrictUndefined
from plotly.offline import get_plotlyjs

from ercot_das.clock import central_text, now_utc, to_central
from ercot_das.reporting.page import charts, heading, tables, variances
from ercot_das.reporting.page.drill import Drill
from ercot_das.reporting.queries import Reports, plain_prices


def write_page(
    folder: Path,
    db: duckdb.DuckDBPyConnection,
    *,
    is_invented: bool,
    seals: Mapping[str, str | None] | None = None,
    today: date | None = None,
    as_of_utc: datetime | None = None,
    settings: Mapping[str, str] | None = None,
) -> None:
    """Write index.html beside the reports in `folder`, which were made with this date, as-of time and settings."""
    reports, now = Reports(folder, db), now_utc()
    today = today or to_central(now).date()
    of_the_money = [
        tables.customers(reports),
        tables.watched(reports, settings or {}),
        *variances.all_tables(reports),
        tables.largest_changes(),
        tables.closes(),
    ]
    of_the_runs = [tables.exceptions(), tables.annual_ufe(), tables.runs(seals or {})]
    environment = Environment(loader=PackageLoader(__name__, "."), autoescape=True, undefined=StrictUndefined)
    page = environment.get_template("index.html").render(
        is_invented=is_invented,
        built=central_text(now),
        today=today,
        as_of=as_of_utc and central_text(as_of_utc),
        days=heading.days(reports),
        headlines=heading.headlines(reports),
        charts=charts.all_charts(reports),
        above=[(table, table.rows(reports, today)) for table in of_the_money],
        below=[(table, table.rows(reports, today)) for table in of_the_runs],
        plain_prices=plain_prices(reports),
        drill=Drill(reports),
        plotly=get_plotlyjs(),
    )
    (folder / "index.html").write_text(page, encoding="utf-8")
