"""A workspace: the folder that holds the stored inputs, the published runs and the reports.

Work is done in `.scratch/` and moved into place by renaming, so a command that dies leaves whole
results or none. A load is committed when its part of the ledger, `inputs/files`, is in place.
"""

import json
import logging
import os
import shlex
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock, Timeout

from ercot_das.errors import UserError

FORMAT_VERSION = 1
LEDGER = "files"


@dataclass(frozen=True)
class Workspace:
    root: Path

    @property
    def inputs(self) -> Path:
        return self.root / "inputs"

    @property
    def published(self) -> Path:
        return self.root / "published"

    @property
    def reports(self) -> Path:
        return self.root / "reports"

    @property
    def invented_label(self) -> Path:
        """The file with which the demo says that nothing here is real."""
        return self.root / "invented" / "INVENTED.txt"

    @property
    def kept_reports(self) -> Path:
        """What the last report built day by day, for the next to reuse. It may be removed at any time."""
        return self.root / ".kept"

    @property
    def _editions(self) -> Path:
        return self.root / ".reports"

    @property
    def _scratch(self) -> Path:
        return self.root / ".scratch"

    @property
    def _marker(self) -> Path:
        return self.root / "workspace.json"

    @classmethod
    def open(cls, folder: Path) -> "Workspace":
        """An existing workspace, for reading what is published. To change one, use `locked`."""
        workspace = cls(folder.resolve())
        if not workspace._marker.is_file():
            raise UserError(f"{folder} is not a workspace. `ercot-das load` creates one.")
        try:
            version = json.loads(workspace._marker.read_text())["format_version"]
        except (ValueError, KeyError, TypeError):
            raise UserError(f"{workspace._marker} is damaged: it gives no format_version.") from None
        if version != FORMAT_VERSION:
            raise UserError(
                f"{folder} has workspace format {version}, and this ercot-das reads format "
                f"{FORMAT_VERSION}. Upgrade ercot-das."
            )
        return workspace

    @classmethod
    @contextmanager
    def locked(cls, folder: Path, *, create: bool = False) -> Iterator["Workspace"]:
        """Wait for any other command, and clear away what a dead one left."""
        workspace = cls(folder.resolve()) if create else cls.open(folder)
        workspace.root.mkdir(parents=True, exist_ok=True)
        lock = FileLock(workspace.root / ".lock")
        try:
            lock.acquire(blocking=False)
        except Timeout:
            logging.getLogger(__name__).info(
                "Waiting for another ercot-das command to finish with %s ...", folder
            )
            lock.acquire()
        try:
            if not workspace._marker.exists():
                workspace._write_marker()
            cls.open(folder)._discard_unfinished_work()
            yield workspace
        finally:
            lock.release()

    @contextmanager
    def scratch(self) -> Iterator[Path]:
        """A temporary folder on the workspace's own disk, from where a rename is atomic."""
        with temporary_folder(self._scratch) as folder:
            yield folder

    def command(self, words: str) -> str:
        """A command on this workspace, as a message offers it to be pasted."""
        return f"ercot-das {words} --workspace {shlex.quote(str(self.root))}"

    def last_load_id(self) -> int:
        return max(map(_load_id, self.inputs.glob(f"{LEDGER}/load_id=*")), default=0)

    def commit_load(self, staged: Path) -> None:
        """Append a folder that holds a subfolder of Parquet files for each table, and one for the ledger."""
        partition = f"load_id={self.last_load_id() + 1}"
        for table in sorted(staged.iterdir(), key=lambda folder: folder.name == LEDGER):
            move_into_place(table, self.inputs / table.name / partition)

    def replace_reports(self, finished: Path) -> None:
        """`reports` is a link, which is swapped in one step. What it led to is kept until the next swap."""
        previous = self.reports.resolve()
        for edition in self._editions.glob("*"):
            if edition != previous:
                shutil.rmtree(edition, ignore_errors=True)
        edition = self._editions / uuid.uuid4().hex
        replacement = finished.with_suffix(".link")
        try:
            replacement.symlink_to(edition.relative_to(self.root), target_is_directory=True)
        except OSError:
            replacement = finished
        else:
            move_into_place(finished, edition)
        # On a disk without links, or in a copy that followed the link, the folder first has to make way.
        if self.reports.exists() and (replacement == finished or not self.reports.is_symlink()):
            self.reports.rename(finished.with_suffix(".old"))
        move_into_place(replacement, self.reports)

    def _write_marker(self) -> None:
        with self.scratch() as scratch:
            draft = scratch / self._marker.name
            draft.write_text(json.dumps({"format_version": FORMAT_VERSION}) + "\n")
            move_into_place(draft, self._marker)

    def _discard_unfinished_work(self) -> None:
        shutil.rmtree(self._scratch, ignore_errors=True)
        for partition in self.inputs.glob(f"*/load_id={self.last_load_id() + 1}"):
            shutil.rmtree(partition)


@contextmanager
def temporary_folder(parent: Path, prefix: str = "") -> Iterator[Path]:
    """`tempfile` would make it private: closed to Spark's executors, and on Windows so is all that comes out of it."""
    folder = parent / f"{prefix}{uuid.uuid4().hex[:12]}"
    folder.mkdir(parents=True)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def move_into_place(finished: Path, destination: Path) -> None:
    """Rename a file or folder once its content is on the disk, so that a power cut leaves no half."""
    for path in [] if finished.is_symlink() else [*finished.rglob("*"), finished]:
        _flush(path)
    destination.parent.mkdir(parents=True, exist_ok=True)
    finished.replace(destination)
    _flush(destination.parent)


def _flush(path: Path) -> None:
    if os.name == "nt" and path.is_dir():
        return
    descriptor = os.open(path, os.O_RDWR if os.name == "nt" else os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def _load_id(partition: Path) -> int:
    return int(partition.name.removeprefix("load_id="))
