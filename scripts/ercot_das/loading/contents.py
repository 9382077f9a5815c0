"""Finds the earlier loads of a file's content."""

from collections import defaultdict
from collections.abc import Iterable

from ercot_das.loading.job import Job
from ercot_das.workspace.entries import Entry


class Contents:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._by_size: dict[int | None, dict[str | None, list[Entry]]] = defaultdict(
            lambda: defaultdict(list)
        )
        self._asked: set[str] = set()
        self.add(entries)

    def add(self, entries: Iterable[Entry]) -> None:
        for entry in entries:
            self._by_size[entry.size_bytes][entry.sha256].append(entry)

    def same_as(self, job: Job) -> list[Entry]:
        """The loads of this content that meant the same. Unless one has its size, nothing waits for the hash."""
        by_hash, names = self._by_size.get(job.blank.size_bytes), {match.layout.name for match in job.matches}
        return [
            entry
            for entry in (by_hash.get(job.sha256, []) if by_hash else [])
            if entry.layout in names and job.received_at in (None, entry.default_received_at)
            if job.layout.told_by_path(entry.path) == job.layout.told_by_path(job.blank.path)
        ]

    def is_new(self, job: Job) -> bool:
        """Whether it is unlike every load, and every file of which this was asked before."""
        is_twin = job.sha256 in self._asked
        self._asked.add(job.sha256)
        return not (is_twin or self.same_as(job))
