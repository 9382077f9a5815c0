from typing import Annotated, Any

import typer

import ercot_das
from ercot_das.cli import options
from ercot_das.cli.console import err, out, some, visible
from ercot_das.cli.load_report import MOST_FILES_LISTED, print_reread
from ercot_das.cli.progress import file_progress
from ercot_das.cli.runs import print_runs


def withdraw(
    files: Annotated[
        list[str],
        typer.Argument(help="Files, archives and folders as they were loaded, or numbers in the ledger."),
    ],
    workspace: options.WorkspaceDir,
    reason: options.Reason = None,
    **limits: Any,
) -> None:
    """Make every later run treat files as never loaded. Nothing is deleted, and loading one again restores it."""
    with file_progress() as on_file:
        done = ercot_das.withdraw(files, workspace, reason=reason, on_file=on_file, **limits)
    paths = {entry.file_id: entry.path for entry in done.entries}
    out.print(f"Withdrew {some(len(paths), 'file')}:")
    for file_id, path in list(paths.items())[:MOST_FILES_LISTED]:
        entries = [entry for entry in done.entries if entry.file_id == file_id and entry.rows_loaded]
        fed = [f"{some(entry.rows_loaded, 'row')} of {entry.table_name}" for entry in entries]
        out.print(visible(f"  {file_id} {path}: {', '.join(fed) or 'no rows'}"))
    if len(paths) > MOST_FILES_LISTED:
        out.print(f"  ... and {len(paths) - MOST_FILES_LISTED:,} more")
    print_reread(done.reread)
    if unchecked := sorted({entry.file_id for entry in done.unchecked}):
        err.print(
            f"Warning: an earlier release loaded {some(len(unchecked), 'file')} that may have drawn on that, and kept "
            f"no copy to read again. To be sure, withdraw and load them again: {' '.join(map(str, unchecked))}",
            style="yellow",
        )
    if done.runs:
        out.print("These published runs had that among their inputs, and stay as they are:")
        print_runs(done.runs)
        out.print(
            "To correct one, settle its days again and `ercot-das retire` it. Then run `ercot-das report`."
        )
    else:
        out.print("No published run had that among its inputs.")
