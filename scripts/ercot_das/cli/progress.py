"""A progress bar for dbt's steps. It is drawn only on a terminal."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich.progress import (
    BarColumn,
    MofNCompleteColumn,
    Progress,
    SpinnerColumn,
    TextColumn,
    TimeElapsedColumn,
)

from ercot_das.cli.console import err


@contextmanager
def step_progress(title: str | None = None) -> Iterator[Callable[[str, int, int], None]]:
    if title:
        err.print(title)
    columns = (
        SpinnerColumn(),
        BarColumn(),
        MofNCompleteColumn(),
        TimeElapsedColumn(),
        TextColumn("{task.description}", markup=False),
    )
    with Progress(*columns, console=err, transient=True, disable=not err.is_terminal) as progress:
        task = progress.add_task("reading the dbt project", total=None)
        yield lambda name, done, total: progress.update(task, description=name, completed=done, total=total)
