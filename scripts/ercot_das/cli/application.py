"""The `ercot-das` command line."""

import atexit
import gc
import io
import logging
import sys
from typing import Annotated

import typer

import ercot_das
from ercot_das.cli.close import close
from ercot_das.cli.compare import compare
from ercot_das.cli.console import Messages, err, out, visible
from ercot_das.cli.demo import demo
from ercot_das.cli.diff import diff
from ercot_das.cli.docs import docs
from ercot_das.cli.explain import explain
from ercot_das.cli.export import export
from ercot_das.cli.extract import extract
from ercot_das.cli.load import load
from ercot_das.cli.loss_factors import loss_factors
from ercot_das.cli.options import as_command
from ercot_das.cli.post import post
from ercot_das.cli.proxy_days import proxy_days
from ercot_das.cli.report import report
from ercot_das.cli.retire import retire
from ercot_das.cli.runs import runs
from ercot_das.cli.seal import seal
from ercot_das.cli.settings import settings
from ercot_das.cli.settle import settle
from ercot_das.cli.settle_due import settle_due
from ercot_das.cli.status import status
from ercot_das.cli.verify import verify
from ercot_das.cli.withdraw import withdraw
from ercot_das.errors import UserError

COMMANDS = (
    load,
    status,
    withdraw,
    settle,
    settle_due,
    settings,
    runs,
    retire,
    verify,
    seal,
    report,
    diff,
    close,
    export,
    compare,
    post,
    extract,
    loss_factors,
    explain,
    docs,
    proxy_days,
    demo,
)

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
for function in COMMANDS:
    app.command()(as_command(function))


def print_version(is_asked: bool) -> None:
    if is_asked:
        out.print(f"ercot-das {ercot_das.__version__}")
        raise typer.Exit


@app.callback()
def about(
    version: Annotated[
        bool, typer.Option("--version", callback=print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Turn meter data into each retailer's settled load, by Sections 11 and 13 of the ERCOT Protocols."""


def main() -> None:
    # dbt makes millions of long-lived objects, which the collector would keep rescanning, and once more at the end.
    gc.set_threshold(1_000_000, 20)
    atexit.register(gc.freeze)
    # On Windows, output to a file is in a code page that lacks most characters.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    log = logging.getLogger("ercot_das")
    log.addHandler(Messages())
    log.setLevel(logging.INFO)
    log.propagate = False
    try:
        app(prog_name="ercot-das")
    except (UserError, OSError) as error:
        err.print("\n".join(map(visible, f"Error: {error}".split("\n"))), style="red")
        sys.exit(1)
