"""`ercot_das.load`."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import Unpack

from ercot_das.arguments import Moment, StrPath, as_utc, command
from ercot_das.engine.resources import Limits, resources_of
from ercot_das.errors import UsageError
from ercot_das.loading import loader
from ercot_das.loading.progress import Listener
from ercot_das.workspace.ledger import Summary


@command
def load(
    paths: StrPath | Iterable[StrPath],
    workspace: StrPath,
    *,
    table: str | None = None,
    received_at: Moment | None = None,
    dry_run: bool = False,
    on_file: Listener | None = None,
    **limits: Unpack[Limits],
) -> Summary:
    """Check files, archives and folders, and store them in a workspace, which is created if need be.

    Good rows are stored even if others are refused, so a refusal is not raised: check the summary's `ok`.
    """
    given = [Path(path) for path in ([paths] if isinstance(paths, str | PathLike) else paths)]
    if missing := [str(path) for path in given if not path.exists()]:
        raise UsageError(f"There is no such file or folder: {', '.join(missing)}")
    name, resources = table and table.lower(), resources_of(limits)
    return loader.load(
        given,
        Path(workspace),
        name,
        as_utc(received_at),
        dry_run,
        resources,
        on_file or (lambda label, done: None),
    )
