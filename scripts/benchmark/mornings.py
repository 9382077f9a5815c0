"""The study of a morning's commands as the years go by. It prints Markdown tables."""

import os
import shutil
from datetime import date, timedelta
from pathlib import Path

from benchmark.daily_use import LAST_DAY, PREMISES, SETTINGS, daily_use, received_at, write_days
from benchmark.measure import Measure, heading, measure, quickest, row

_MONTH, _YEARS, _TIMED_MORNINGS = 30, 1_100, 4


def by_years_stored(premises: int, folder: Path, scratch: Path) -> None:
    """Each command is the quickest of the mornings after the first, which builds every report. They go in turns."""
    workspaces = {
        count: shutil.copytree(daily_use(count, folder), scratch / str(count), copy_function=os.link)
        for count in (_MONTH, _YEARS)
    }
    megabytes = _megabytes(workspaces[_YEARS] / "inputs", workspaces[_YEARS] / "published")
    mornings = []
    for day in (LAST_DAY + timedelta(later) for later in range(1, _TIMED_MORNINGS + 2)):
        files = write_days(day, day, scratch / str(day))
        mornings.append({count: _morning(workspace, day, files) for count, workspace in workspaces.items()})
    first, *timed = mornings
    heading(
        f"A morning of {PREMISES} ESI IDs, with {_YEARS:,} loads and {3 * _YEARS:,} runs stored",
        "with a month",
    )
    for command in first[_YEARS]:
        month, years = (quickest(morning[count][command] for morning in timed) for count in workspaces)
        row(f"`{command}`, with a month stored", month, month)
        row("With three years", years, month)
    row("The first `report`, which builds every day", first[_YEARS]["report"])
    published = workspaces[_YEARS] / "published"
    real, dealt = (_megabytes(published / run_id) for run_id in (str(day), f"true_up_{LAST_DAY}"))
    print(f"\n`inputs/` and `published/` hold {megabytes:,.0f} MB.")
    print(f"The last run that was dealt out has {dealt:.3f} MB, and the last real one {real:.3f}.")


def _morning(workspace: Path, day: date, files: Path) -> dict[str, Measure]:
    commands = {
        "load": (files, "--received-at", f"{received_at(day)}Z"),
        "status": (),
        "settle": ("--from", day, "--to", day, "--run-id", day, "--set", f"scope={SETTINGS['scope']}"),
        "report": ("--today", received_at(day).date()),
    }
    return {
        name: measure("ercot-das", name, *words, "--workspace", workspace) for name, words in commands.items()
    }


def _megabytes(*folders: Path) -> float:
    return (
        sum(file.stat().st_size for folder in folders for file in folder.rglob("*") if file.is_file()) / 1e6
    )
