"""Progress bars, for dbt's steps and for files. They are drawn only on a terminal."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich.progress import (
    BarColumn,
    MofNCompleteColumn,
    Progress,
    SpinnerColumn,
    TaskProgressColumn,
    TextColumn,
    TimeElapsedColumn,
)

from ercot_das.cli.console import err, visible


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


@contextmanager
def file_progress() -> Iterator[Callable[[str, float], None]]:
    label = TextColumn("{task.description}", markup=False)
    columns = SpinnerColumn(), BarColumn(), TaskProgressColumn(), TimeElapsedColumn(), label
    with Progress(*columns, console=err, transient=True, disable=not err.is_terminal) as bar:
        task = bar.add_task("Opening the files", total=1)
        yield lambda label, done: bar.update(task, description=visible(label), completed=done)
