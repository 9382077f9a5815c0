"""How far a load has come, by the size of its files."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from threading import Event, Thread

import duckdb

# Told the file in hand, and what fraction of the whole command is done.
Listener = Callable[[str, float], None]

_POLL_SECONDS = 0.2


def unheard(label: str, done: float) -> None:
    pass


@dataclass
class Progress:
    """Through one file or bundle. Reading its text counts as half of the work, and writing its rows as the rest."""

    listener: Listener
    label: str
    size_bytes: int
    # These two are of the whole command.
    done_bytes: int
    total_bytes: int
    share: float = 0

    def reach(self, share: float, label: str | None = None) -> None:
        self.share = max(self.share, share)
        done_bytes = self.done_bytes + self.size_bytes * self.share
        self.listener(label or self.label, done_bytes / (self.total_bytes or 1))

    def reading(self, fraction: float) -> None:
        self.reach(fraction / 2)

    @contextmanager
    def writing(self, db: duckdb.DuckDBPyConnection) -> Iterator[None]:
        finished, start = Event(), self.share

        def poll() -> None:
            while not finished.wait(_POLL_SECONDS):
                self.reach(start + (1 - start) * db.query_progress() / 100)

        poller = Thread(target=poll, daemon=True)
        poller.start()
        try:
            yield
        finally:
            finished.set()
            poller.join()
