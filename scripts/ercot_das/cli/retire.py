from collections import defaultdict
from datetime import date
from typing import Annotated

import typer

import ercot_das
from ercot_das.cli.console import out
from ercot_das.cli.options import Reason, WorkspaceDir
from ercot_das.clock import days_in_words

MOST_LISTED = 10


def retire(
    workspace: WorkspaceDir,
    run_id: Annotated[str, typer.Option(help="The published run.")],
    reason: Reason = None,
) -> None:
    """Stop a published run from counting as any day's latest. It stays whole, and can still be explained."""
    done = ercot_das.retire(workspace, run_id=run_id, reason=reason)
    out.print(f"Retired {run_id}.")
    days: dict[str | None, list[date]] = defaultdict(list)
    for day, successor in done.successors.items():
        days[successor].append(day)
    for successor in sorted(days, key=bool)[:MOST_LISTED]:
        stands = f"the latest run is now {successor}" if successor else "no run counts now"
        out.print(f"  For {days_in_words(days[successor])}, {stands}.")
    if len(days) > MOST_LISTED:
        out.print(f"  ... and {len(days) - MOST_LISTED:,} more runs are the latest again.")
    out.print("Run `ercot-das report` to bring the reports up to date.")
