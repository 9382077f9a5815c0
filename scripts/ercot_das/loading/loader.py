"""One `load` command: every file is read, then all that is good is committed at once."""

import hashlib
import tempfile
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path

import duckdb

from ercot_das.clock import now_utc
from ercot_das.engine.resources import Resources
from ercot_das.errors import UsageError
from ercot_das.loading.file_load import FileLoad
from ercot_das.loading.progress import Listener, Progress
from ercot_das.loading.store import Store, entries_query
from ercot_das.readers.kit.files import File, FileRefused, find_files
from ercot_das.readers.kit.notation import MACROS
from ercot_das.readers.kit.records import Delivery, Match, Retry, Turn
from ercot_das.readers.kit.sheets import open_sheets
from ercot_das.readers.recognition import recognise
from ercot_das.workspace.folder import LEDGER, Workspace
from ercot_das.workspace.ledger import Entry, Summary, read_entries
from ercot_das.workspace.tables import input_tables

_SETTINGS = """
set preserve_insertion_order = false;
set enable_progress_bar = true;
set enable_progress_bar_print = false;
"""


def load(
    paths: Iterable[Path | str],
    workspace_dir: Path | str,
    table: str | None = None,
    received_at: datetime | None = None,
    dry_run: bool = False,
    resources: Resources = Resources(),  # noqa: B008 (frozen)
    progress: Listener = lambda label, done: None,
) -> Summary:
    """Load files and folders. `received_at` is naive UTC. Bad input is in the summary, and is not raised."""
    if table is not None and table not in input_tables():
        raise UsageError(f"{table!r} is not an input table. They are: {', '.join(sorted(input_tables()))}.")
    with (
        _work_area(Path(workspace_dir), dry_run) as (workspace, scratch),
        closing(resources.connect(scratch)) as db,
        ThreadPoolExecutor(max_workers=1) as hasher,
    ):
        db.execute(_SETTINGS + MACROS)
        store = Store(db, workspace.inputs, scratch / "staged")
        loader = _Loader(store, scratch, hasher, table, received_at, read_entries(db, workspace.inputs))
        entries = loader.load(list(find_files(map(Path, paths), workspace.root, scratch)), progress)
        new = [entry for entry in entries if not entry.repeat_of]
        if new and not dry_run:
            store.write(LEDGER, entries_query(new, scratch), new[0].file_id)
            store.remove_empty_folders()
            workspace.commit_load(store.staged)
    return Summary(entries)


@contextmanager
def _work_area(folder: Path, dry_run: bool) -> Iterator[tuple[Workspace, Path]]:
    if dry_run and not (folder / "inputs").is_dir():
        with tempfile.TemporaryDirectory() as scratch:
            yield Workspace(folder.resolve()), Path(scratch)
    else:
        with Workspace.locked(folder, create=not dry_run) as workspace, workspace.scratch() as scratch_dir:
            yield workspace, scratch_dir


@dataclass
class _Job:
    file: File
    entry: Entry
    matches: list[Match] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    # Set once the file has been read, and was no repeat.
    file_load: FileLoad | None = None

    @property
    def outcome(self) -> list[Entry]:
        return [self.entry] if self.entry.error else self.entries

    @property
    def turn(self) -> Turn:
        return max((match.layout.turn for match in self.matches), default=Turn.FIRST)


@dataclass
class _Loader:
    store: Store
    scratch: Path
    hasher: ThreadPoolExecutor
    table: str | None
    received_at: datetime | None
    ledger: list[Entry]

    def load(self, files: list[File], listener: Listener) -> list[Entry]:
        now, first_id = now_utc(), max((entry.file_id for entry in self.ledger), default=0) + 1
        jobs = [
            self._recognise(file, Entry(file_id, file.label, now, self.received_at or now))
            for file_id, file in enumerate(files, first_id)
        ]
        progress = Progress(listener, sum(job.entry.size_bytes or 0 for job in jobs))
        delivery = Delivery({job.file: job.matches for job in jobs}, self.ledger, first_id)
        for job in sorted(jobs, key=lambda job: job.turn):
            with progress.file(job.file.label, job.entry.size_bytes or 0):
                if not job.entry.error:
                    self._load(job, progress, delivery)
            self.ledger += [entry for entry in job.outcome if not entry.repeat_of]
        self._conclude(jobs)
        return [entry for job in jobs for entry in job.outcome]

    def _recognise(self, file: File, entry: Entry) -> _Job:
        job = _Job(file, entry)
        with self._refusing(job):
            job.matches, others = recognise(open_sheets(self.store.db, file, self.scratch), self.table)
            entry.size_bytes = file.path.stat().st_size
            if others:
                entry.notes.append(f"sheets left out, as they have no known layout: {', '.join(others)}")
        return job

    def _load(self, job: _Job, progress: Progress, delivery: Delivery) -> None:
        digest = self.hasher.submit(_sha256, job.file.path)
        layout, names = job.matches[0].layout, {match.layout.name for match in job.matches}
        with self._refusing(job):
            # Unless a stored file has the same size, nothing waits for the hash.
            earlier = [
                entry
                for entry in self.ledger
                if entry.size_bytes == job.entry.size_bytes and entry.layout in names
                if self.received_at in (None, entry.default_received_at) and entry.sha256 == digest.result()
                if layout.told_by_path(entry.path) == layout.told_by_path(job.entry.path)
            ]
            if earlier and not any(_is_worth_retrying(entry, layout.retry) for entry in earlier):
                job.entries = [self._repeat(job, e) for e in earlier if e.file_id == earlier[-1].file_id]
                return
            file_load = FileLoad(self.store, job.entry, earlier, self.table, progress, delivery, self.scratch)
            for match in job.matches:
                file_load.read(match, match.layout.read)
            job.entries = file_load.outcome(layout.name, digest.result())
            if earlier and not any(entry.rows_loaded for entry in job.entries):
                self.store.discard(job.entry.file_id)
                job.entries = [replace(entry, repeat_of=earlier[0].path) for entry in job.entries]
            else:
                job.file_load = file_load

    def _conclude(self, jobs: list[_Job]) -> None:
        last = {match.layout: (job, match) for job in jobs if job.file_load for match in job.matches}
        for layout, (job, match) in last.items():
            if layout.conclude and job.file_load:
                job.file_load.read(match, layout.conclude)
                job.entries = job.file_load.outcome(layout.name, str(job.entries[0].sha256))

    def _repeat(self, job: _Job, earlier: Entry) -> Entry:
        return replace(
            job.entry,
            table_name=earlier.table_name,
            layout=earlier.layout,
            repeat_of=earlier.path,
            rows_refused=earlier.rows_refused,
            first_refusals=self.store.first_refusals(earlier.file_id, str(earlier.table_name)),
            causes=self.store.causes(earlier.file_id, str(earlier.table_name)),
        )

    @contextmanager
    def _refusing(self, job: _Job) -> Iterator[None]:
        """Turn a fault of the whole file into its entry's error."""
        try:
            yield
        except FileRefused as error:
            job.entry.error = str(error)
        except (duckdb.Error, UnicodeError) as error:
            # No memory or no disk is the machine's fault, and stops the command.
            is_io = isinstance(error, duckdb.IOException)
            if isinstance(error, duckdb.OutOfMemoryException) or (
                is_io and str(job.file.path) not in str(error)
            ):
                raise
            job.entry.error = (
                f"cannot be read, and may be damaged or cut short ({str(error).splitlines()[0]})"
            )
        if job.entry.error:
            self.store.discard(job.entry.file_id)


def _is_worth_retrying(earlier: Entry, retry: Retry) -> bool:
    return bool(
        (earlier.rows_refused and retry >= Retry.REFUSED)
        or (earlier.rows_left_out and retry == Retry.REFUSED_OR_LEFT_OUT)
    )


def _sha256(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
