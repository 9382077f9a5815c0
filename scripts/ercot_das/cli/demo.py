from typing import Annotated

import typer

import ercot_das
from ercot_das.cli.console import out
from ercot_das.cli.options import WorkspaceDir
from ercot_das.cli.progress import step_progress
from ercot_das.cli.summary import print_findings, print_summary


def demo(
    workspace: WorkspaceDir,
    seed: Annotated[int, typer.Option(help="Each number gives another market.")] = 1,
) -> None:
    """Invent a small market, load it and settle a week of it."""
    with step_progress() as on_step:
        done = ercot_das.demo(workspace, seed=seed, on_step=on_step)
    out.print(f"Wrote {done.reports.folder}")
    print_findings(done.reports)
    print_summary(done.runs[-1], caption="All figures are invented.")
