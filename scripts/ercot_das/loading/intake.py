"""Reads files into a staging folder, and then commits all that is good at once."""

import errno
import json
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path

import duckdb

from ercot_das.clock import now_utc
from ercot_das.engine.resources import Resources
from ercot_das.loading import originals
from ercot_das.loading.bundling import bundles
from ercot_das.loading.contents import Contents
from ercot_das.loading.file_load import FileLoad, Reader
from ercot_das.loading.job import Job
from ercot_das.loading.progress import Listener, Progress
from ercot_das.loading.store import Store
from ercot_das.readers.kit.bundles import ReadApart
from ercot_das.readers.kit.files import File, FileRefused
from ercot_das.readers.kit.notation import MACROS
from ercot_das.readers.kit.records import Delivery, Retry
from ercot_das.readers.kit.remarks import Remarks
from ercot_das.readers.kit.sheets import open_sheets
from ercot_das.readers.recognition import Recogniser
from ercot_das.workspace.entries import Entry
from ercot_das.workspace.folder import Workspace, temporary_folder
from ercot_das.workspace.ledger import Ledger, Withdrawal, stage_ledger

_SETTINGS = """
set preserve_insertion_order = false;
set enable_progress_bar = true;
set enable_progress_bar_print = false;
"""
# A bundle that has to be read apart is split into about this many.
_SPLIT = 8


@dataclass
class Intake:
    workspace: Workspace
    ledger: Ledger
    store: Store
    scratch: Path
    hasher: Executor
    listener: Listener
    last_file_id: int
    now: datetime = field(default_factory=now_utc)
    recognise: Recogniser = field(default_factory=Recogniser)
    # What is to be committed.
    jobs: list[Job] = field(default_factory=list)
    withdrawals: list[Withdrawal] = field(default_factory=list)

    @property
    def new_entries(self) -> list[Entry]:
        return [entry for job in self.jobs for entry in job.outcome if not entry.repeat_of]

    @property
    def standing(self) -> list[Entry]:
        """The entries whose rows can be seen just now."""
        entries = [*self.ledger.standing, *self.new_entries]
        return [entry for entry in entries if entry.file_id not in self.store.hidden]

    def job(self, file: File, table: str | None, received_at: datetime | None) -> Job:
        """Number a file, and recognise it."""
        self.last_file_id += 1
        options = json.dumps(file.hints.given | ({"table": table} if table else {}))
        blank = Entry(self.last_file_id, file.label, self.now, received_at or self.now)
        job = Job(file, replace(blank, place=blank.file_id, options=options), self.hasher, table, received_at)
        with self._refusing(job):
            sheets = open_sheets(self.store.db, file, self.scratch, job.remarks)
            job.matches = self.recognise(sheets, table, job.remarks)
            job.blank.size_bytes = file.path.stat().st_size
        return job

    def read(self, jobs: Sequence[Job], beside: Sequence[Job] = ()) -> None:
        """Read files that came together. `beside` are others of the same delivery, which have been read already."""
        progress = Progress(self.listener, sum(job.blank.size_bytes or 0 for job in jobs))
        known, first_id = self.standing, min((job.blank.file_id for job in jobs), default=0)
        delivery = Delivery({job.file: job.matches for job in (*jobs, *beside)}, known, first_id)
        reader, contents = Reader(self.store, progress, delivery, self.scratch), Contents(known)
        loads, waiting = [], deque(bundles(jobs, Contents(known).is_new))
        while waiting:
            bundle = waiting.popleft()
            size = sum(job.blank.size_bytes or 0 for job in bundle)
            try:
                with progress.files([job.file.label for job in bundle], size):
                    loads += (
                        self._read_bundle(reader, bundle)
                        if bundle[1:]
                        else self._read(reader, bundle[0], contents)
                    )
            except ReadApart:
                step = len(bundle) // _SPLIT or 1
                waiting.extendleft(reversed([bundle[at : at + step] for at in range(0, len(bundle), step)]))
            else:
                entries = [entry for job in bundle for entry in job.outcome if not entry.repeat_of]
                known += entries
                contents.add(entries)
        self._conclude(reader, sorted(loads, key=lambda load: load.job.blank.file_id))
        self.jobs += jobs

    def withdraw(self, file_id: int, reason: str | None) -> None:
        self.withdrawals.append(Withdrawal(file_id, self.now, reason))
        self.store.hidden.add(file_id)

    def commit(self) -> None:
        if self.new_entries or self.withdrawals:
            drawing = [job for job in self.jobs if any(e.drew_on and not e.repeat_of for e in job.outcome)]
            originals.keep({job.sha256: job.file.path for job in drawing}, self.store.staged)
            stage_ledger(self.store.staged, self.last_file_id + 1, self.new_entries, self.withdrawals)
            self.store.consolidate()
            self.workspace.commit_load(self.store.staged)

    def _read_bundle(self, reader: Reader, jobs: list[Job]) -> list[FileLoad]:
        """A fault of one file is not the others', so any fault has them read apart."""
        loads = {FileLoad(job, set()): job.matches[0] for job in jobs}
        try:
            reader.read(loads, jobs[0].layout.read)
        except BaseException as error:
            if all(_is_the_machines(error, job.file) for job in jobs):
                raise
            self.store.discard(*(job.blank.file_id for job in jobs))
            for job in jobs:
                job.remarks = Remarks()
            raise ReadApart from error
        for load in loads:
            load.job.entries = load.outcome()
        return list(loads)

    def _read(self, reader: Reader, job: Job, contents: Contents) -> list[FileLoad]:
        """The file's load, if it brought anything new."""
        load = FileLoad(job, set(job.drew_on))
        if not job.blank.error:
            with self._refusing(job):
                return [load] if self._brings_more(reader, load, contents) else []
        return []

    def _brings_more(self, reader: Reader, load: FileLoad, contents: Contents) -> bool:
        job = load.job
        job.start_hashing()
        is_reread = job.blank.place != job.blank.file_id
        job.earlier = contents.same_as(job) if job.blank.is_retry or not is_reread else []
        if job.earlier and not any(_is_worth_retrying(entry, job.layout.retry) for entry in job.earlier):
            job.entries = [self._repeat(job, e) for e in job.earlier if e.file_id == job.earlier[-1].file_id]
            return False
        for match in job.matches:
            reader.read({load: match}, match.layout.read)
        job.entries = load.outcome()
        if job.earlier and not any(entry.rows_loaded for entry in job.entries):
            self.store.discard(job.blank.file_id)
            job.entries = [
                replace(entry, repeat_of=job.earlier[0].path, warnings=[]) for entry in job.entries
            ]
            return False
        return True

    def _conclude(self, reader: Reader, loads: list[FileLoad]) -> None:
        last = {match.layout: (load, match) for load in loads for match in load.job.matches}
        for layout, (host, match) in last.items():
            if layout.conclude and not host.job.blank.error:
                with self._refusing(host.job):
                    reader.read({host: match}, layout.conclude)
                # Any of them may be the last, once another has been withdrawn.
                for load in (load for load in loads if load.job.layout == layout or load is host):
                    load.drew_on |= host.drew_on
                    load.job.entries = load.outcome()

    def _repeat(self, job: Job, earlier: Entry) -> Entry:
        entry = replace(
            job.blank,
            table_name=earlier.table_name,
            layout=earlier.layout,
            repeat_of=earlier.path,
            rows_refused=earlier.rows_refused,
        )
        if earlier.rows_refused:
            self.store.add_refusals({earlier.file_id: entry})
        return entry

    @contextmanager
    def _refusing(self, job: Job) -> Iterator[None]:
        """Turn a fault of the whole file into its entry's error, so that it costs no other file its load."""
        try:
            yield
        except FileRefused as error:
            job.blank.error = str(error)
        except BaseException as error:
            if _is_the_machines(error, job.file):
                raise
            cause = next(iter(str(error).splitlines()), type(error).__name__)[:300]
            job.blank.error = f"cannot be read, and may be damaged or cut short ({cause})"
        if job.blank.error:
            self.store.discard(job.blank.file_id)


@contextmanager
def open_intake(
    workspace: Workspace, scratch: Path, resources: Resources, listener: Listener
) -> Iterator[Intake]:
    """The caller holds the workspace's lock. What is not committed is thrown away."""
    with (
        temporary_folder(scratch) as folder,
        closing(resources.connect(folder)) as db,
        ThreadPoolExecutor(max_workers=1) as hasher,
    ):
        db.execute(_SETTINGS + MACROS)
        ledger, store = Ledger.of(workspace), Store(db, workspace.inputs, folder / "staged")
        store.hidden = set(ledger.withdrawals)
        yield Intake(workspace, ledger, store, folder, hasher, listener, ledger.last_file_id)


def _is_the_machines(error: BaseException, file: File) -> bool:
    """No memory, no disk or an interrupt stops the command. A library in Rust panics with a BaseException."""
    if isinstance(error, duckdb.IOException):
        return str(file.path) not in str(error)
    if isinstance(error, OSError):
        return error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EROFS, errno.EMFILE)
    stops = KeyboardInterrupt, SystemExit, MemoryError, duckdb.OutOfMemoryException, duckdb.InterruptException
    return isinstance(error, stops) or isinstance(error.__cause__, KeyboardInterrupt)


def _is_worth_retrying(earlier: Entry, retry: Retry) -> bool:
    return bool(
        (earlier.rows_refused and retry >= Retry.REFUSED)
        or (earlier.rows_left_out and retry == Retry.REFUSED_OR_LEFT_OUT)
    )
