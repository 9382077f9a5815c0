"""One `withdraw` command: finds the files that the user means, and takes them back with all that rests on them."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath

from ercot_das.clock import central_text
from ercot_das.engine.resources import Resources
from ercot_das.errors import UserError
from ercot_das.loading.intake import Intake, open_intake
from ercot_das.loading.job import sha256_of
from ercot_das.loading.progress import Listener
from ercot_das.loading.rereading import Rereading, latest_readings
from ercot_das.readers.kit.files import find_files
from ercot_das.workspace.entries import Entry
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.runs import PublishedRun, runs_that_used

# The layouts of release 0.1.0 whose rows rest on other files.
_DRAWING = ("ERCOT extract", "Texas SET")


@dataclass(frozen=True)
class Withdrawn:
    # One for each file and table.
    entries: list[Entry]
    # The new readings of the files that had drawn on them.
    reread: list[Entry]
    # The published runs that had them among their inputs. Those stay as they are.
    runs: list[PublishedRun]
    # Later files that may have drawn on them, and of which an earlier release kept no copy to read again.
    unchecked: list[Entry]


def withdraw(
    workspace: Workspace, names: Sequence[str], reason: str | None, resources: Resources, listener: Listener
) -> Withdrawn:
    """The caller holds the workspace's lock."""
    with workspace.scratch() as scratch, open_intake(workspace, scratch, resources, listener) as intake:
        try:
            places = {entry.place for name in names for entry in _meant(intake, name)}
        except UserError as error:
            raise UserError(f"{error} Nothing was withdrawn.") from error
        gone = [entry for entry in intake.ledger.standing if entry.place in places]
        for file_id in dict.fromkeys(entry.file_id for entry in gone):
            intake.withdraw(file_id, reason)
        _, reread = Rereading(intake).run(gone, {})
        runs = runs_that_used(workspace, [e.file_id for e in intake.ledger.entries if e.place in places])
        intake.commit()
        return Withdrawn(gone, reread, runs, _unchecked(intake, gone))


def _meant(intake: Intake, name: str) -> list[Entry]:
    """The standing entries of a file's number, or of its path, or of what is now at that path."""
    ledger = intake.ledger
    latest = [entry for reading in latest_readings(ledger.entries).values() for entry in reading]
    numbered = {entry.place for entry in ledger.entries if str(entry.file_id) == name}
    found = (
        [entry for entry in latest if entry.place in numbered]
        or [entry for entry in latest if name and _is_at(entry.path, name)]
        or _by_content(intake, name, latest)
    )
    if not found:
        alike = [entry for entry in ledger.standing if PurePath(name).name in PurePath(entry.path).parts]
        advice = f"It has {_listed(alike)}" if alike else "`ercot-das status` lists the latest files"
        raise UserError(f"The ledger has no file {name}. {advice}.")
    standing = [entry for entry in found if entry.file_id not in ledger.withdrawals and not entry.error]
    if not standing:
        state = "was refused whole" if all(entry.error for entry in found) else "is already withdrawn"
        raise UserError(f"The file {name} {state}, so none of it counts.")
    hashes = {entry.path: entry.sha256 for entry in standing}
    if unclear := {entry.path for entry in standing if entry.sha256 != hashes[entry.path]}:
        choices = _listed([entry for entry in standing if entry.path == min(unclear)])
        raise UserError(
            f"{min(unclear)} was loaded with different contents. Give the number of one: {choices}."
        )
    # A retry holds the rest of the same file.
    contents = {entry.sha256 for entry in standing}
    return standing + [entry for entry in ledger.standing if entry.is_retry and entry.sha256 in contents]


def _is_at(label: str, name: str) -> bool:
    """Whether a file is the one that is named, or was in the folder or the archive that is."""
    return PurePath(os.path.realpath(label)).is_relative_to(os.path.realpath(name))


def _by_content(intake: Intake, name: str, entries: list[Entry]) -> list[Entry]:
    """Finds a file that has been moved. Whoever names a copy may mean to keep the original."""
    files = (
        find_files([Path(name)], intake.workspace.root, intake.scratch)
        if name and Path(name).exists()
        else []
    )
    hashes = {sha256_of(file.path) for file in files if not file.error}
    found = [entry for entry in entries if entry.sha256 in hashes]
    if originals := [e for e in found if Path(e.path).is_file() and sha256_of(Path(e.path)) == e.sha256]:
        raise UserError(
            f"{name} was not loaded, so there is nothing of its own to withdraw. It has the content of "
            f"{_listed(originals)}. To withdraw those rows, give that number."
        )
    return found


def _listed(entries: list[Entry]) -> str:
    files = {entry.file_id: entry for entry in entries}.values()
    return "; ".join(f"{e.file_id} ({e.path}, loaded {central_text(e.loaded_at)})" for e in list(files)[-10:])


def _unchecked(intake: Intake, gone: list[Entry]) -> list[Entry]:
    is_drawn_on = (
        "extract_",
        "ercot_run_types",
        "ercot_determinants",
        "ercot_settlement_points",
        "tdsp_duns",
    )
    times = [
        e.loaded_at
        for e in gone
        if str(e.table_name).startswith(is_drawn_on) or str(e.layout).startswith(_DRAWING)
    ]
    return [
        entry
        for entry in intake.standing
        if times
        and entry.options is None
        and entry.loaded_at >= min(times)
        and str(entry.layout).startswith(_DRAWING)
    ]
