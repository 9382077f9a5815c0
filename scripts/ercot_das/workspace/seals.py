"""The seals: a chain of JSON files in `inputs/seals`, each with the fingerprints of what one command stored.

A file's name ends in its own SHA-256, which is "the seal". Each names the one before, and so covers it.
A seal is also its command's journal: it is written as `.unfinished` before anything moves into the record.
"""

import hashlib
import json
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from ercot_das.clock import now_utc
from ercot_das.interrupts import stop_if_interrupted
from ercot_das.workspace.disk import discard, folders_in, move_into_place, names_in, write_whole
from ercot_das.workspace.fingerprints import Fingerprints, holds
from ercot_das.workspace.marker import read_marker, write_marker

SEALS = "inputs/seals"
# A load, a run, a part of a load whose files were made again, and a run that was removed on purpose.
Kind = Literal["load", "run", "mended", "removed"]
_NAME = re.compile(r"(\d{6,})-(load|run|mended|removed)-([\w.-]+)-([0-9a-f]{64})\.(json|unfinished)")


def load_id_of(partition: str) -> int | None:
    found = re.fullmatch(r"load_id=([1-9][0-9]*)", partition)
    return int(found[1]) if found else None


@dataclass(frozen=True)
class Seal:
    """Its name tells all this, so that a command opens only the seals that it needs."""

    folder: Path
    file_name: str
    number: int
    kind: str
    # The number of the load, or the ID of the run.
    subject: str
    sha256: str

    @classmethod
    def named(cls, folder: Path, name: str) -> "Seal | None":
        found = _NAME.fullmatch(name)
        return cls(folder, name, int(found[1]), found[2], found[3], found[4]) if found else None

    @property
    def file(self) -> Path:
        return self.folder / self.file_name

    @property
    def name(self) -> str:
        """That of its file, once it is finished."""
        return f"{self.file_name.rpartition('.')[0]}.json"

    @property
    def unit(self) -> str:
        """Its load, as `load_id=2`, or its run, as `published/july`."""
        return f"load_id={self.subject}" if self.kind in ("load", "mended") else f"published/{self.subject}"

    @cached_property
    def content(self) -> dict[str, Any]:
        """Empty if the file is altered."""
        text = self.file.read_bytes() if self.file.is_file() else b""
        content = json.loads(text) if hashlib.sha256(text).hexdigest() == self.sha256 else {}
        is_renamed = (content.get("kind"), content.get("subject")) != (self.kind, self.subject)
        return {} if is_renamed else content

    @property
    def sealed_at_utc(self) -> datetime:
        return datetime.fromisoformat(self.content["sealed_at_utc"])

    @property
    def is_late(self) -> bool:
        """Whether its files were in the record before it was made."""
        return bool(self.content.get("is_late"))

    @property
    def folders(self) -> dict[str, Fingerprints]:
        """By paths such as `inputs/prices/load_id=2` and `published/july/dim_runs`."""
        return dict(self.content.get("folders", {}))


@dataclass(frozen=True)
class Seals:
    """As they stood when they were listed."""

    root: Path
    # In order.
    chain: list[Seal]
    # The last, as `workspace.json` has it.
    head: str | None
    # Those of commands that are under way, or that died.
    unfinished: list[Seal]
    names: list[str]

    @classmethod
    def of(cls, root: Path, earlier: "Seals | None" = None) -> "Seals":
        head, folder = read_marker(root), root / SEALS
        names = names_in(folder)
        if earlier and not earlier.unfinished and (earlier.head, earlier.names) == (head, names):
            return earlier
        found = [seal for name in names if (seal := Seal.named(folder, name))]
        chain = [seal for seal in found if seal.file_name.endswith(".json")]
        unfinished = [seal for seal in found if not seal.file_name.endswith(".json")]
        last = max((seal.number for seal in chain), default=0)
        chain += [seal for seal in unfinished if seal.number > last and _has_committed(root, seal)]
        return cls(
            root, sorted(chain, key=lambda seal: (seal.number, seal.file_name)), head, unfinished, names
        )

    @cached_property
    def runs(self) -> dict[str, Seal]:
        """A run that is removed leaves its ID free, so the last seal of an ID holds. It may also be put back."""
        runs = {seal.subject: seal for seal in self.chain if seal.kind == "run"}
        removed_at = {seal.subject: seal.number for seal in self.chain if seal.kind == "removed"}
        return {
            run_id: seal
            for run_id, seal in runs.items()
            if removed_at.get(run_id, 0) < seal.number or _has_committed(self.root, seal)
        }

    @cached_property
    def by_unit(self) -> dict[str, Seal]:
        loads = [seal for seal in self.chain if seal.kind == "load"]
        return {seal.unit: seal for seal in (*loads, *self.runs.values())}

    def units_on_disk(self) -> list[str]:
        """Each load, as `load_id=2`, and each run, as `published/july`."""
        inputs = self.root / "inputs"
        names = {name for table in names_in(inputs) for name in folders_in(inputs / table)}
        loads = set(filter(load_id_of, names)) - {folder.rpartition("/")[2] for folder in self.remains}
        runs = [f"published/{run_id}" for run_id in folders_in(self.root / "published")]
        return sorted(loads, key=lambda name: (len(name), name)) + runs

    @property
    def remains(self) -> dict[str, Fingerprints]:
        """The folders of a load that has begun to move into the record, and is not yet in the ledger."""
        return {
            folder: files
            for seal in self.unfinished
            if seal.kind == "load" and seal.number > (self.chain[-1].number if self.chain else 0)
            if not (self.root / _moved_last(seal)).exists()
            for folder, files in seal.folders.items()
        }


@contextmanager
def sealing(
    root: Path,
    scratch: Path,
    kind: Kind,
    subject: object,
    folders: Mapping[str, Fingerprints],
    **facts: object,
) -> Iterator[None]:
    """Within it, the caller moves the folders into place. The caller holds the workspace's lock."""
    stop_if_interrupted()
    try:
        write_seal(Seals.of(root), scratch, kind, subject, folders, ".unfinished", **facts)
        yield
    finally:
        finish_or_undo(root, scratch)


def write_seal(
    seals: Seals,
    scratch: Path,
    kind: Kind,
    subject: object,
    folders: Mapping[str, Fingerprints],
    suffix: str = ".json",
    **facts: object,
) -> Seal:
    """Alone, it is for files that are in place already."""
    # If the last seal has gone, the next must not hide that.
    known = [*seals.chain[-1:], *filter(None, [Seal.named(seals.root / SEALS, seals.head or "")])]
    last = max(known, key=lambda seal: seal.number, default=None)
    content = {"kind": kind, "subject": str(subject), "sealed_at_utc": now_utc(), **facts}
    content |= {} if last else {"earlier": seals.units_on_disk()}
    content |= {"previous": last and last.name, "folders": folders}
    text = json.dumps(content, indent=1, default=str).encode() + b"\n"
    number, sha256 = last.number + 1 if last else 1, hashlib.sha256(text).hexdigest()
    file = seals.root / SEALS / f"{number:06}-{kind}-{subject}-{sha256}{suffix}"
    write_whole(file, text, scratch)
    seal = Seal(file.parent, file.name, number, kind, str(subject), sha256)
    if suffix == ".json":
        seals.chain.append(seal)
        write_marker(seals.root, scratch, seal.name)
    return seal


def has_unfinished(root: Path) -> bool:
    return any(name.endswith(".unfinished") for name in names_in(root / SEALS))


def finish_or_undo(root: Path, scratch: Path) -> None:
    """File the seal of a command that made its last move. Of any other, remove what its seal proves to be its own."""
    if not has_unfinished(root):
        return
    seals = Seals.of(root)
    for folder, files in seals.remains.items():
        if holds(root / folder, files):
            discard(root / folder, scratch)
    for seal in seals.unfinished:
        if seal in seals.chain:
            write_marker(root, scratch, seal.name)
            move_into_place(seal.file, seal.file.with_name(seal.name))
        elif seal.content:
            seal.file.unlink()


def _moved_last(seal: Seal) -> str:
    return (
        f"inputs/files/load_id={seal.subject}"
        if seal.kind == "load"
        else f"published/{seal.subject}/dim_runs"
    )


def _has_committed(root: Path, seal: Seal) -> bool:
    return holds(root / _moved_last(seal), seal.folders.get(_moved_last(seal), {}))
