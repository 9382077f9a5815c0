"""A workspace: the folder that holds the stored inputs, the published runs and the reports.

Work is done in `.scratch/` and moved into place by renaming, so a command that dies leaves whole
results or none. A load is committed when its part of the ledger, `inputs/files`, is in place.
"""

import logging
import shutil
import tempfile
import uuid
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Literal

from filelock import lock_descriptor, unlock_descriptor

from ercot_das.arguments import as_path
from ercot_das.errors import UserError
from ercot_das.workspace.disk import (
    TEMPORARY_NAME,
    discard,
    folders_in,
    move_into_place,
    names_in,
    set_aside,
    swap_into_place,
    temporary_folder,
)
from ercot_das.workspace.fingerprints import fingerprints
from ercot_das.workspace.listing import strangers
from ercot_das.workspace.marker import FORMAT_VERSION as FORMAT_VERSION
from ercot_das.workspace.marker import MARKER, read_marker, write_marker
from ercot_das.workspace.packs import Pack, sound_packs
from ercot_das.workspace.run_index import RunIndex
from ercot_das.workspace.seals import SEALS, Seals, finish_or_undo, has_unfinished, load_id_of, sealing
from ercot_das.workspace.shell import quoted
from ercot_das.workspace.stamps import INDEX

LEDGER = "files"
# Release 0.1.0 named its scratch folders as `tempfile` does.
_SCRATCH_NAMES = (TEMPORARY_NAME, "tmp????????")


@dataclass(frozen=True)
class Workspace:
    root: Path
    # A command that only reads has its scratch folders elsewhere, and any reports that it has to build.
    scratch_root: Path | None = None
    reports_root: Path | None = None
    # `verify` and `seal` go by the record alone.
    uses_index: bool = True

    @property
    def inputs(self) -> Path:
        return self.root / "inputs"

    @property
    def published(self) -> Path:
        return self.root / "published"

    @property
    def reports(self) -> Path:
        return (self.reports_root or self.root) / "reports"

    @property
    def settings_file(self) -> Path:
        return self.root / "settings.json"

    @property
    def invented_label(self) -> Path:
        """The file with which the demo says that nothing here is real."""
        return self.root / "invented" / "INVENTED.txt"

    @property
    def kept_reports(self) -> Path:
        """What the last report built day by day, for the next to reuse. It may be removed at any time."""
        return self.reports.with_name(".kept")

    @cached_property
    def packs(self) -> list[Pack]:
        return sound_packs(self.seals()) if self._has_index else []

    @cached_property
    def run_index(self) -> RunIndex:
        return RunIndex.of(self.seals()) if self._has_index else RunIndex()

    @property
    def _has_index(self) -> bool:
        return self.uses_index and (self.root / INDEX).is_dir()

    @property
    def _scratch(self) -> Path:
        return self.scratch_root or self.root / ".scratch"

    @classmethod
    def open(cls, folder: Path) -> "Workspace":
        """An existing workspace, for reading what is published. To change one, use `locked`."""
        read_marker(as_path(folder))
        return cls(folder.resolve())

    @classmethod
    @contextmanager
    def reading(
        cls, folder: Path, *, for_a_cluster: bool = False, uses_index: bool = True
    ) -> Iterator["Workspace"]:
        """Wait for any other command, and change nothing. Only a cluster needs its scratch on the workspace's disk."""
        workspace = replace(cls.open(folder), uses_index=uses_index)
        with ExitStack() as stack:
            with suppress(FileNotFoundError, PermissionError):
                stack.enter_context(_turn(folder, "rb"))
            if not for_a_cluster:
                elsewhere = stack.enter_context(tempfile.TemporaryDirectory(prefix="ercot-das-"))
                workspace = replace(workspace, scratch_root=Path(elsewhere))
            yield workspace

    @classmethod
    @contextmanager
    def locked(cls, folder: Path, *, create: bool = False) -> Iterator["Workspace"]:
        """Wait for any other command, and clear away what a dead one left."""
        workspace = cls(as_path(folder).resolve()) if create and is_unused(folder) else cls.open(folder)
        workspace.root.mkdir(parents=True, exist_ok=True)
        with _turn(folder, "ab"):
            if is_unused(folder):
                write_marker(workspace.root, workspace._scratch)
            cls.open(folder)._discard_unfinished_work()
            yield workspace

    @contextmanager
    def scratch(self) -> Iterator[Path]:
        """A temporary folder. Under `locked` it is on the workspace's own disk, from where a rename is atomic."""
        with temporary_folder(self._scratch) as folder:
            yield folder

    def command(self, words: str) -> str:
        """A command on this workspace, as a message offers it to be pasted."""
        return f"ercot-das {words} --workspace {quoted(self.root)}"

    def last_load_id(self) -> int:
        return max((load_id_of(name) or 0 for name in names_in(self.inputs / LEDGER)), default=0)

    def seals(self) -> Seals:
        """As they are now. Thousands take a while to sort out, so that is done again only if they have changed."""
        seals = vars(self)["_seals"] = Seals.of(self.root, vars(self).get("_seals"))
        return seals

    def run_ids(self) -> list[str]:
        return folders_in(self.published)

    def forget_index(self, part: Literal["packs", "run_index"]) -> None:
        """Once it has been written anew."""
        vars(self).pop(part, None)

    def unfinished_folders(self) -> list[Path]:
        """Those of a load that has begun to move into the record. They count for nothing."""
        remains = self.seals().remains if has_unfinished(self.root) else ()
        return [self.root / name for name in remains] + self._remains_without_a_seal()

    def commit_load(self, staged: Path) -> None:
        """Seal and append a folder that holds a subfolder of Parquet files for each table, and one for the ledger."""
        load_id = self.last_load_id() + 1
        tables = sorted(staged.iterdir(), key=lambda folder: folder.name == LEDGER)
        places = {f"inputs/{table.name}/load_id={load_id}": table for table in tables}
        # Together, since a large original is one file, which only one core can hash.
        with ThreadPoolExecutor() as threads:
            sealed = dict(zip(places, threads.map(fingerprints, tables), strict=True))
        with sealing(self.root, self._scratch, "load", load_id, sealed):
            for place, table in places.items():
                move_into_place(table, self.root / place)

    def publish_run(self, marts: Path, run_id: str, record: dict[str, object]) -> None:
        """Seal and publish a folder that holds a subfolder of Parquet files for each mart."""
        sealed = {f"published/{run_id}/{mart.name}": fingerprints(mart) for mart in sorted(marts.iterdir())}
        with sealing(self.root, self._scratch, "run", run_id, sealed, run=record):
            move_into_place(marts, self.published / run_id)

    def replace_reports(self, finished: Path) -> None:
        """`reports` is a link, which is swapped in one step. What it led to is kept until the next swap."""
        editions = self.reports.with_name(".reports")
        for edition in editions.glob("[0-9a-f]" * 32):
            # Windows cannot move a folder in which a file is open. It goes another time.
            with suppress(PermissionError):
                if edition != self.reports.resolve():
                    self.discard_reports(edition)
        self._rescue_strangers(self.reports)
        edition, replacement = editions / uuid.uuid4().hex, finished.with_suffix(".link")
        try:
            replacement.symlink_to(edition.relative_to(editions.parent), target_is_directory=True)
        except OSError:
            replacement = finished
        else:
            move_into_place(finished, edition)
        try:
            swap_into_place(replacement, self.reports, finished.with_suffix(".old"))
        except PermissionError as error:
            raise UserError(
                f"{self.reports} could not be replaced, and is as it was. If another program has it or one of its "
                f"files open, close that, and run `{self.command('report')}` again.\n{error}"
            ) from error

    def discard_reports(self, folder: Path) -> None:
        self._rescue_strangers(folder)
        if folder.exists():
            discard(folder, self._scratch)

    def _remains_without_a_seal(self) -> list[Path]:
        """What an earlier release had moved when it died, by the evidence of that load's ledger in `.scratch`."""
        is_staged = any(any(self.root.glob(f".scratch/{depth}/staged/{LEDGER}")) for depth in ("*", "*/*"))
        if not is_staged or any(self.root.glob(f"{SEALS}/*-load-{self.last_load_id() + 1}-*")):
            return []
        return list(self.inputs.glob(f"*/load_id={self.last_load_id() + 1}"))

    def _rescue_strangers(self, folder: Path) -> None:
        for file in strangers(folder):
            set_aside(self.reports.parent, file)

    def _discard_unfinished_work(self) -> None:
        finish_or_undo(self.root, self._scratch)
        # Evidence is not proof, so these are kept.
        for folder in self._remains_without_a_seal():
            set_aside(self.root, folder)
        for pattern in _SCRATCH_NAMES:
            for folder in self._scratch.glob(pattern):
                shutil.rmtree(folder, ignore_errors=True)


def is_unused(folder: Path) -> bool:
    """Whether a workspace may be made here. One that has lost its marker is not to be taken for new."""
    return not ((folder / MARKER).exists() or any(folder.glob("inputs/*/load_id=*")))


@contextmanager
def _turn(folder: Path, mode: str) -> Iterator[None]:
    with (folder / ".lock").open(mode) as lock:
        if not lock_descriptor(lock.fileno(), blocking=False):
            logging.getLogger(__name__).info(
                "Waiting for another ercot-das command to finish with %s ...", folder
            )
            lock_descriptor(lock.fileno())
        try:
            yield
        finally:
            unlock_descriptor(lock.fileno())
