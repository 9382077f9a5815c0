"""`ercot_das.demo`."""

from pathlib import Path

from ercot_das.arguments import StrPath, command
from ercot_das.demo.build import Demo, run_demo
from ercot_das.demo.market import Market
from ercot_das.engine.options import OnStep
from ercot_das.errors import UsageError

LARGEST_SEED = 10**9


@command
def demo(workspace: StrPath, *, seed: int = 1, on_step: OnStep | None = None) -> Demo:
    """Invent a small market, load it, settle a week of it twice, and report on it. Each seed gives another."""
    if not 0 <= seed <= LARGEST_SEED:
        raise UsageError(f"The seed must be from 0 to {LARGEST_SEED:,}.")
    return run_demo(Path(workspace), Market(seed=seed), on_step)
