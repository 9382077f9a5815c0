"""One `load` command, step by step. Each step returns plain data, and only `mend` and `commit` change the workspace.

find          the paths give a `File` each, unpacked                         readers/kit/files.py
mend          an original brings back its stored rows, if they are lost      mending.py
recognise     each becomes an `Arrival`, with its number and its layout      arrivals.py
read again    one that replaces an earlier reading takes that one's place    rereading.py
plan bundles  small files of one layout are read together                    bundling.py
read          each bundle in turn, which gives a `Reading` for each file     reading.py
check, store  within a read, good and refused rows go to a staging folder    staging.py
warn          what is probably wrong gets a `Remark`                         doubts.py, outranked.py
commit        the `Draft` of all the readings goes into the ledger           intake.py
"""

import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime
from itertools import chain
from pathlib import Path

from ercot_das.arguments import as_path
from ercot_das.engine.resources import Resources
from ercot_das.errors import UsageError
from ercot_das.interrupts import interruptible
from ercot_das.loading.arrivals import recognise_files
from ercot_das.loading.doubts import find_doubts
from ercot_das.loading.draft import Arrival, Draft, entries_of
from ercot_das.loading.intake import Intake, commit, open_intake
from ercot_das.loading.mending import losses_of, mend, originals_among, reloadable_damage
from ercot_das.loading.outranked import find_outranked
from ercot_das.loading.progress import Listener, unheard
from ercot_das.loading.reading import read_files
from ercot_das.loading.rereading import find_retakes, read_again
from ercot_das.readers.kit.files import File, find_files
from ercot_das.readers.kit.hints import Hints
from ercot_das.workspace import access
from ercot_das.workspace.entries import Summary
from ercot_das.workspace.folder import Workspace, is_unused
from ercot_das.workspace.indexing import update_index
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.record import all_inputs
from ercot_das.workspace.tables import input_tables


@interruptible()
def load(
    paths: Iterable[Path | str],
    workspace_dir: Path | str,
    table: str | None = None,
    received_at: datetime | None = None,
    dry_run: bool = False,
    resources: Resources = Resources(),  # noqa: B008 (frozen)
    progress: Listener = unheard,
    strict: bool = False,
    hints: Hints = Hints(),  # noqa: B008 (frozen)
) -> Summary:
    """Load files and folders. `received_at` is naive UTC. Bad input is in the summary, and is not raised."""
    if table is not None and table not in input_tables():
        raise UsageError(f"{table!r} is not an input table. They are: {', '.join(sorted(input_tables()))}.")
    with _work_area(as_path(workspace_dir), dry_run) as (workspace, scratch):
        files = [replace(file, hints=hints) for file in find_files(map(Path, paths), workspace.root, scratch)]
        if not dry_run:
            _mend(workspace, scratch, resources, progress, files)
        while True:
            with open_intake(workspace, scratch, resources, progress) as intake:
                arrivals = recognise_files(intake, files, intake.ledger.last_file_id + 1, table, received_at)
                draft = _read(intake, arrivals)
                draft = draft.with_remarks([*find_doubts(intake, draft), *find_outranked(intake, draft)])
                passed = [_held_to_strict(arrival, draft) for arrival in arrivals] if strict else files
                if passed == files:
                    if not dry_run:
                        commit(intake, draft)
                    return _summary(arrivals, draft)
            # Other files may have drawn on one that `strict` has refused, so the load starts again without it.
            files = passed


def _mend(
    workspace: Workspace, scratch: Path, resources: Resources, progress: Listener, files: list[File]
) -> None:
    damage = reloadable_damage(workspace)
    if given := originals_among(files, Ledger.of(workspace), is_damaged=bool(damage)):
        with open_intake(workspace, scratch, resources, progress) as intake:
            if losses := losses_of(intake, given):
                mend(intake, losses, given)
                damage = reloadable_damage(workspace)
    access.stop_for(damage)
    update_index(workspace)


def _read(intake: Intake, arrivals: list[Arrival]) -> Draft:
    retakes = find_retakes(intake.ledger, arrivals)
    draft = read_again(intake, Draft(intake.ledger, intake.ledger.last_file_id + len(arrivals)), retakes)
    retaken = {arrival.file_id: arrival for arrival in retakes.values()}
    new = [arrival for arrival in arrivals if arrival.file_id not in retaken]
    return draft.with_readings(read_files(intake, draft, new, beside=list(retaken.values())))


def _held_to_strict(arrival: Arrival, draft: Draft) -> File:
    """The file, with an error if it has a warning. A repeat has those that it had when it was stored."""
    warnings: list[str] = []
    stored_ids = []
    for reading in draft.readings_of[arrival.file_id]:
        doubted = [entry.file_id for entry in reading.earlier if entry.file_id in draft.warnings_of]
        stored_ids += doubted
        if not reading.first.error:
            warnings += chain(*(draft.warnings_of[file_id] for file_id in doubted), reading.first.warnings)
    if not warnings:
        return arrival.file
    error = f"is refused by --strict: {'. And '.join(dict.fromkeys(warnings))}"
    if stored_ids:
        error += f". It was stored earlier, and counts until you withdraw file {min(stored_ids)}"
    return replace(arrival.file, error=error)


def _summary(arrivals: list[Arrival], draft: Draft) -> Summary:
    given = chain.from_iterable(draft.readings_of[arrival.file_id] for arrival in arrivals)
    return Summary(entries_of(given), reread=entries_of(draft.readings_of[None]))


@contextmanager
def _work_area(folder: Path, dry_run: bool) -> Iterator[tuple[Workspace, Path]]:
    if dry_run and is_unused(folder):
        with tempfile.TemporaryDirectory() as elsewhere:
            yield Workspace(folder.resolve()), Path(elsewhere)
    elif dry_run:
        with access.reading(folder, all_inputs) as workspace, workspace.scratch() as scratch:
            yield workspace, scratch
    else:
        with (
            Workspace.locked(folder, create=True) as workspace,
            access.naming_damage(workspace, all_inputs),
            workspace.scratch() as scratch,
        ):
            yield workspace, scratch
