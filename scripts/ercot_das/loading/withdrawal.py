"""One `withdraw` command: finds the files that the user means, and takes them back with all that rests on them."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePath

from ercot_das.clock import central_text
from ercot_das.engine.resources import Resources
from ercot_das.errors import UserError
from ercot_das.loading.draft import Draft, entries_of
from ercot_das.loading.intake import Intake, commit, open_intake
from ercot_das.loading.mending import clear_away, losses_of, mend, reloadable_damage
from ercot_das.loading.progress import Listener
from ercot_das.loading.rereading import latest_entries, read_again
from ercot_das.readers.kit.files import File, find_files
from ercot_das.workspace.access import stop_for
from ercot_das.workspace.entries import Entry
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger, Withdrawal
from ercot_das.workspace.runs import PublishedRun, runs_that_used

# The layouts of release 0.1.0 whose rows rest on other files, and the tables that they rest on.
_DRAWING = ("ERCOT extract", "Texas SET")
_DRAWN_ON = ("extract_", "ercot_run_types", "ercot_determinants", "ercot_settlement_points", "tdsp_duns")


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
    """The caller holds the workspace's lock. Of a file whose stored rows are lost, it gives those up."""
    damage = reloadable_damage(workspace)
    with workspace.scratch() as scratch, open_intake(workspace, scratch, resources, listener) as intake:
        ledger, places = intake.ledger, set[int]()
        try:
            for name in names:
                places.update(entry.place for entry in _meant(intake, name, is_damaged=bool(damage)))
        except UserError as error:
            raise UserError(f"{error} Nothing was withdrawn.") from error
        gone = [entry for entry in ledger.standing if entry.place in places]
        named = {entry.file_id for entry in ledger.entries if entry.place in places}
        losses = [loss for loss in losses_of(intake, named if damage else ()) if named & loss.lacks(ledger)]
        if not losses:
            stop_for(damage)
        clear_away(workspace, losses)
        file_ids = dict.fromkeys(entry.file_id for entry in gone)
        withdrawals = [Withdrawal(file_id, intake.now, reason) for file_id in file_ids]
        draft = read_again(intake, Draft(ledger, ledger.last_file_id, withdrawals=withdrawals), {}, gone)
        # A file that is read again must not draw on what is lost.
        stop_for(
            [one for one in damage if draft.readings and not any(one.path in loss.damaged for loss in losses)]
        )
        runs = runs_that_used(workspace, ledger, sorted(named))
        commit(intake, draft)
        if losses:
            mend(replace(intake, ledger=Ledger.of(workspace)), losses, {})
        return Withdrawn(gone, entries_of(draft.readings), runs, _unchecked(draft, gone))


def _meant(intake: Intake, name: str, *, is_damaged: bool) -> list[Entry]:
    """The standing entries of a file's number, or of its path, or of what is now at that path."""
    ledger = intake.ledger
    latest = latest_entries(ledger)
    numbered = {entry.place for entry in ledger.entries if str(entry.file_id) == name}
    found = [entry for entry in latest if entry.place in numbered]
    if name and not found:
        found = [entry for entry in latest if _is_at(entry.path, name)] or _by_content(intake, name, latest)
    if not found:
        alike = [entry for entry in ledger.standing if PurePath(name).name in PurePath(entry.path).parts]
        advice = f"It has {_listed(alike)}" if alike else "`ercot-das status` lists the latest files"
        raise UserError(f"The ledger has no file {name}. {advice}.")
    standing = [entry for entry in found if entry.file_id not in ledger.withdrawals and not entry.error]
    if not standing and is_damaged:
        return found
    if not standing:
        state = "was refused whole" if all(entry.error for entry in found) else "is already withdrawn"
        raise UserError(f"The file {name} {state}, so none of it counts.")
    hashes = {entry.path: entry.sha256 for entry in standing}
    if unclear := {entry.path for entry in standing if entry.sha256 != hashes[entry.path]}:
        choices = _listed([entry for entry in standing if entry.path == min(unclear)])
        advice = f"Give the number of one: {choices}"
        raise UserError(f"{min(unclear)} was loaded with different contents. {advice}.")
    # A retry holds the rest of the same file.
    contents = {entry.sha256 for entry in standing}
    return standing + [entry for entry in ledger.standing if entry.is_retry and entry.sha256 in contents]


def _is_at(label: str, name: str) -> bool:
    """Whether a file is the one that is named, or was in the folder or the archive that is."""
    return PurePath(os.path.realpath(label)).is_relative_to(os.path.realpath(name))


def _by_content(intake: Intake, name: str, entries: list[Entry]) -> list[Entry]:
    """Finds a file that has been moved. Whoever names a copy may mean to keep the original."""
    if not Path(name).exists():
        return []
    files = find_files([Path(name)], intake.workspace.root, intake.scratch)
    hashes = {file.sha256 for file in files if not file.error}
    found = [entry for entry in entries if entry.sha256 in hashes]
    in_place = [entry for entry in found if Path(entry.path).is_file()]
    if originals := [entry for entry in in_place if File(Path(entry.path), "", "").sha256 == entry.sha256]:
        raise UserError(
            f"{name} was not loaded, so there is nothing of its own to withdraw. It has the content of "
            f"{_listed(originals)}. To withdraw those rows, give that number."
        )
    return found


def _listed(entries: list[Entry]) -> str:
    files = {entry.file_id: entry for entry in entries}.values()
    return "; ".join(f"{e.file_id} ({e.path}, loaded {central_text(e.loaded_at)})" for e in list(files)[-10:])


def _unchecked(draft: Draft, gone: list[Entry]) -> list[Entry]:
    drawn_on = [entry for entry in gone if str(entry.table_name).startswith(_DRAWN_ON) or _draws(entry)]
    if not drawn_on:
        return []
    since = min(entry.loaded_at for entry in drawn_on)
    without_copy = [entry for entry in draft.standing if entry.options is None]
    return [entry for entry in without_copy if entry.loaded_at >= since and _draws(entry)]


def _draws(entry: Entry) -> bool:
    return str(entry.layout).startswith(_DRAWING)
