from typing import Annotated

import typer

from ercot_das.commands.options import WorkspaceDir


def demo(
    workspace: WorkspaceDir,
    seed: Annotated[int, typer.Option(min=0, max=10**9, help="Each number gives another market.")] = 1,
) -> None:
    """Invent a small market, load it and settle a week of it."""
    from ercot_das.demo import run_demo
    from ercot_das.invented import Market

    run_demo(workspace, Market(seed=seed))
