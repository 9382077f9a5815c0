"""What a `load` or a `withdraw` works with, from its opening to its commit."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from ercot_das.clock import now_utc
from ercot_das.engine.resources import Resources
from ercot_das.loading import originals
from ercot_das.loading.draft import Draft
from ercot_das.loading.progress import Listener
from ercot_das.loading.store import Store, row_group_size
from ercot_das.readers.kit.notation import MACROS
from ercot_das.workspace.disk import temporary_folder
from ercot_das.workspace.folder import Workspace, is_unused
from ercot_das.workspace.ledger import Ledger, stage_ledger

_SETTINGS = """
set preserve_insertion_order = false;
set enable_progress_bar = true;
set enable_progress_bar_print = false;
"""


@dataclass(frozen=True)
class Intake:
    workspace: Workspace
    ledger: Ledger
    store: Store
    scratch: Path
    listener: Listener
    now: datetime


@contextmanager
def open_intake(
    workspace: Workspace, scratch: Path, resources: Resources, listener: Listener
) -> Iterator[Intake]:
    """The caller holds the workspace's lock. What is not committed is thrown away."""
    with temporary_folder(scratch) as folder, closing(resources.connect(folder)) as db:
        db.execute(_SETTINGS + MACROS)
        unfinished = [] if is_unused(workspace.root) else workspace.unfinished_folders()
        ledger, staged = Ledger.of(workspace), folder / "staged"
        store = Store(
            db, workspace.inputs, staged, row_group_size(db), unfinished=unfinished, packs=ledger.packs
        )
        yield Intake(workspace, ledger, store, folder, listener, now_utc())


def commit(intake: Intake, draft: Draft) -> None:
    """Make the staged rows and their entries a part of the workspace, all at once."""
    if not (draft.new_entries or draft.withdrawals):
        return
    drawing = [r.arrival.file for r in draft.readings if r.first.drew_on and not r.first.repeat_of]
    originals.keep(drawing, intake.store.staged)
    stage_ledger(
        intake.store.staged, draft.last_file_id + 1, draft.new_entries, withdrawals=draft.withdrawals
    )
    intake.store.consolidate()
    intake.workspace.commit_load(intake.store.staged)
