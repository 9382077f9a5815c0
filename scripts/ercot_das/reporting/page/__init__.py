"""The reports as one HTML page that needs no network. It only adds up what the reports hold."""

from collections.abc import Mapping
from pathlib import Path

import duckdb
from jinja2 import Environment, PackageLoader, StrictUndefined
from plotly.offline import get_plotlyjs

from ercot_das.reporting.page import charts, tables
from ercot_das.reporting.page.drill import Drill
from ercot_das.reporting.queries import Reports, plain_prices


def write_page(
    folder: Path,
    db: duckdb.DuckDBPyConnection,
    *,
    is_invented: bool,
    seals: Mapping[str, str | None] | None = None,
) -> None:
    """Write index.html beside the reports in `folder`."""
    reports = Reports(folder, db)
    environment = Environment(loader=PackageLoader(__name__, "."), autoescape=True, undefined=StrictUndefined)
    page = environment.get_template("index.html").render(
        is_invented=is_invented,
        days=tables.days(reports),
        headlines=tables.headlines(reports),
        charts=charts.all_charts(reports),
        tables=tables.all_tables(reports, seals or {}),
        plain_prices=plain_prices(reports),
        drill=Drill(reports),
        plotly=get_plotlyjs(),
    )
    (folder / "index.html").write_text(page, encoding="utf-8")
