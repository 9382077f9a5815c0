"""One file on its way through a load."""

import hashlib
import json
from concurrent.futures import Executor, Future
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from ercot_das.readers.kit.files import File
from ercot_das.readers.kit.records import Layout, Match, Turn
from ercot_das.readers.kit.remarks import Remarks
from ercot_das.workspace.entries import Entry


@dataclass(eq=False)
class Job:
    file: File
    # What every entry of this file starts as.
    blank: Entry
    hasher: Executor
    # The user's --table and --received-at.
    table: str | None
    received_at: datetime | None
    remarks: Remarks = field(default_factory=Remarks)
    matches: list[Match] = field(default_factory=list)
    # Earlier loads of the same content: only the rows that they did not store are read now.
    earlier: list[Entry] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    # The tables that earlier readings drew on. One that is empty now may be filled again.
    drew_on: list[str] = field(default_factory=list)
    _hash: Future[str] | None = None

    @property
    def outcome(self) -> list[Entry]:
        return [self.blank] if self.blank.error else self.entries

    @property
    def layout(self) -> Layout:
        return self.matches[0].layout

    @property
    def turn(self) -> Turn:
        return max((match.layout.turn for match in self.matches), default=Turn.FIRST)

    def start_hashing(self) -> Future[str]:
        """In the background, while the file is read."""
        self._hash = self._hash or self.hasher.submit(sha256_of, self.file.path)
        return self._hash

    @property
    def sha256(self) -> str:
        return self.start_hashing().result()


def options_of(entry: Entry) -> dict[str, str]:
    return dict(json.loads(entry.options or "{}"))


def sha256_of(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
