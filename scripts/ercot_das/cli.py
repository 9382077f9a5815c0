"""The `ercot-das` command line."""

import gc
import sys

import duckdb
import typer

from ercot_das.commands.demo import demo
from ercot_das.commands.docs import docs
from ercot_das.commands.explain import explain
from ercot_das.commands.extract import extract
from ercot_das.commands.load import load
from ercot_das.commands.loss_factors import loss_factors
from ercot_das.commands.post import post
from ercot_das.commands.proxy_days import proxy_days
from ercot_das.commands.report import report
from ercot_das.commands.runs import runs
from ercot_das.commands.settle import settle
from ercot_das.commands.settle_due import settle_due
from ercot_das.console import err
from ercot_das.errors import UserError

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
app.command()(load)
app.command()(settle)
app.command()(settle_due)
app.command()(runs)
app.command()(report)
app.command()(post)
app.command()(extract)
app.command()(loss_factors)
app.command()(explain)
app.command()(docs)
app.command()(proxy_days)
app.command()(demo)


@app.callback()
def about() -> None:
    """Turn meter data into each retailer's settled load, by Sections 11 and 13 of the ERCOT Protocols."""


def main() -> None:
    # dbt makes millions of long-lived objects, and the collector's default pace keeps rescanning them.
    gc.set_threshold(200_000, 20)
    try:
        app(prog_name="ercot-das")
    except (UserError, OSError, duckdb.IOException, duckdb.OutOfMemoryException) as error:
        err.print(f"Error: {error}", style="red")
        sys.exit(1)
