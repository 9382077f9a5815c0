"""One `load` command."""

import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from ercot_das.engine.resources import Resources
from ercot_das.errors import UsageError
from ercot_das.loading.contents import Contents
from ercot_das.loading.doubts import add_doubts
from ercot_das.loading.intake import Intake, open_intake
from ercot_das.loading.job import Job, options_of
from ercot_das.loading.outranked import remark_on_outranked
from ercot_das.loading.progress import Listener
from ercot_das.loading.rereading import Rereading, latest_readings
from ercot_das.readers.kit.files import find_files
from ercot_das.readers.kit.hints import Hints
from ercot_das.workspace.entries import Entry, Summary
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.tables import input_tables


def load(
    paths: Iterable[Path | str],
    workspace_dir: Path | str,
    table: str | None = None,
    received_at: datetime | None = None,
    dry_run: bool = False,
    resources: Resources = Resources(),  # noqa: B008 (frozen)
    progress: Listener = lambda label, done: None,
    strict: bool = False,
    hints: Hints = Hints(),  # noqa: B008 (frozen)
) -> Summary:
    """Load files and folders. `received_at` is naive UTC. Bad input is in the summary, and is not raised."""
    if table is not None and table not in input_tables():
        raise UsageError(f"{table!r} is not an input table. They are: {', '.join(sorted(input_tables()))}.")
    with _work_area(Path(workspace_dir), dry_run) as (workspace, scratch):
        files = [replace(file, hints=hints) for file in find_files(map(Path, paths), workspace.root, scratch)]
        # Other files may have drawn on one that `strict` refuses, so the load then starts again without it.
        while True:
            with open_intake(workspace, scratch, resources, progress) as intake:
                jobs, reread = _read(intake, [intake.job(file, table, received_at) for file in files])
                refusals = [_strict_refusal(readings) if strict else None for readings in jobs]
                if not any(refusals):
                    if not dry_run:
                        intake.commit()
                    return Summary([e for readings in jobs for job in readings for e in job.outcome], reread)
            files = [
                replace(file, error=why or file.error) for file, why in zip(files, refusals, strict=True)
            ]


def _read(intake: Intake, jobs: list[Job]) -> tuple[list[list[Job]], list[Entry]]:
    """The readings of each of the user's files, and the entries of the other files that have changed."""
    latest = Contents(
        entry for reading in latest_readings(intake.ledger.entries).values() for entry in reading
    )
    places, in_hand = {job: _places_to_retake(intake, job, latest) for job in jobs}, dict[int, Job]()
    for job in jobs:
        # Of two copies in one command, the second is a repeat of the first.
        places[job] = [place for place in places[job] if in_hand.setdefault(place, job) is job]
    retaken, reread = Rereading(intake).run([], in_hand) if in_hand else ({}, [])
    new = [job for job in jobs if not places[job]]
    intake.read(new, beside=[job for job in jobs if places[job]])
    add_doubts(intake)
    remark_on_outranked(intake, new)
    return [[retaken[place] for place in places[job]] or [job] for job in jobs], reread


def _places_to_retake(intake: Intake, job: Job, latest: Contents) -> list[int]:
    """A file is read again in its old place if it had been withdrawn, or now comes with other hints."""
    same = [] if job.blank.error else latest.same_as(job)
    if standing := [entry for entry in same if entry.file_id not in intake.ledger.withdrawals]:
        same = [entry for entry in standing if not job.file.hints.given.items() <= options_of(entry).items()]
    else:
        first = max((entry.place for entry in same if not entry.is_retry), default=0)
        same = [entry for entry in same if entry.place >= first]
    return sorted({entry.place for entry in same})


def _strict_refusal(readings: list[Job]) -> str | None:
    """A repeat has the warnings that it had when it was stored."""
    entries = [entry for job in readings if not job.blank.error for entry in (*job.earlier, *job.entries)]
    warnings = dict.fromkeys(warning for entry in entries for warning in entry.warnings)
    stored = sorted({entry.file_id for job in readings for entry in job.earlier if entry.warnings})
    standing = f". It was stored earlier, and counts until you withdraw file {stored[0]}" if stored else ""
    return f"is refused by --strict: {'. And '.join(warnings)}{standing}" if warnings else None


@contextmanager
def _work_area(folder: Path, dry_run: bool) -> Iterator[tuple[Workspace, Path]]:
    if dry_run and not (folder / "inputs").is_dir():
        with tempfile.TemporaryDirectory() as scratch:
            yield Workspace(folder.resolve()), Path(scratch)
    else:
        with Workspace.locked(folder, create=not dry_run) as workspace, workspace.scratch() as scratch_dir:
            yield workspace, scratch_dir
