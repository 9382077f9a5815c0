"""`ercot_das.load` and `withdraw`."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import Unpack

from ercot_das.arguments import Moment, StrPath, as_text, as_utc, command
from ercot_das.engine.resources import Limits, resources_of
from ercot_das.errors import UsageError
from ercot_das.loading import loader, withdrawal
from ercot_das.loading.progress import Listener, unheard
from ercot_das.loading.withdrawal import Withdrawn
from ercot_das.readers.kit.hints import Hints
from ercot_das.workspace.access import naming_damage
from ercot_das.workspace.entries import Summary
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.record import all_inputs


@command
def load(
    paths: StrPath | Iterable[StrPath],
    workspace: StrPath,
    *,
    table: str | None = None,
    received_at: Moment | None = None,
    dry_run: bool = False,
    strict: bool = False,
    date_order: str | None = None,
    decimal_mark: str | None = None,
    encoding: str | None = None,
    on_file: Listener | None = None,
    **limits: Unpack[Limits],
) -> Summary:
    """Check files, archives and folders, and store them in a workspace, which is created if need be.

    Good rows are stored even if others are refused, so a refusal is not raised: check the summary's `ok`,
    and its `warnings`. With `strict`, a file that has a warning is refused.
    """
    given = [Path(path) for path in ([paths] if isinstance(paths, str | PathLike) else paths)]
    if missing := [str(path) for path in given if not path.exists()]:
        raise UsageError(f"There is no such file or folder: {', '.join(missing)}")
    name, resources, received = table and table.lower(), resources_of(limits), as_utc(received_at)
    hints, listener = Hints(date_order, decimal_mark, encoding), on_file or unheard
    return loader.load(given, Path(workspace), name, received, dry_run, resources, listener, strict, hints)


@command
def withdraw(
    files: StrPath | int | Iterable[StrPath | int],
    workspace: StrPath,
    *,
    reason: str | None = None,
    on_file: Listener | None = None,
    **limits: Unpack[Limits],
) -> Withdrawn:
    """Make every later run treat these files as never loaded. Each is a path, or a number in the ledger."""
    names = [str(name) for name in ([files] if isinstance(files, str | PathLike | int) else files)]
    if not names:
        raise UsageError("Name a file to withdraw.")
    with Workspace.locked(Path(workspace)) as opened, naming_damage(opened, all_inputs):
        return withdrawal.withdraw(opened, names, as_text(reason), resources_of(limits), on_file or unheard)
