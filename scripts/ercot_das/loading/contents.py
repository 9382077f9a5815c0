"""Finds the earlier loads of a file's content."""

from collections.abc import Iterable

from ercot_das.loading.draft import Arrival
from ercot_das.loading.options import options_in
from ercot_das.readers.kit.paths import posted_at
from ercot_das.workspace.entries import Entry


class Contents:
    """An index of entries."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._by_size: dict[int | None, dict[str | None, list[Entry]]] = {}
        self.add(entries)

    def add(self, entries: Iterable[Entry]) -> None:
        for entry in entries:
            self._by_size.setdefault(entry.size_bytes, {}).setdefault(entry.sha256, []).append(entry)

    def same_as(self, arrival: Arrival) -> list[Entry]:
        """The loads of this content that meant the same. Unless one has its size, nothing waits for the hash."""
        by_hash = self._by_size.get(arrival.size_bytes)
        if not by_hash or arrival.blank.error:
            return []
        return [entry for entry in by_hash.get(arrival.file.sha256, []) if _meant_the_same(entry, arrival)]


def _meant_the_same(entry: Entry, arrival: Arrival) -> bool:
    told_by_path = arrival.layout.told_by_path
    return (
        any(match.layout.name == entry.layout for match in arrival.matches)
        and arrival.received_at in (None, entry.default_received_at)
        and told_by_path(entry.path) == told_by_path(arrival.blank.path)
        and options_in(entry).get("partitions") == options_in(arrival.blank).get("partitions")
        # A later posting may go back to an earlier one's figures.
        and (arrival.file.posted_at is None or posted_at(entry.path) in (None, arrival.file.posted_at))
    )
