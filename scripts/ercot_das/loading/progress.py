"""How far a load has come, by the size of its files."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from threading import Event, Thread

import duckdb

# Told the file in hand, and what fraction of the whole command is done.
Listener = Callable[[str, float], None]

_POLL_SECONDS = 0.2


@dataclass
class Progress:
    """Reading a file's text counts as half of its work, and writing its rows as the rest."""

    listener: Listener
    total_bytes: int
    done_bytes: int = 0
    label: str = ""
    size: int = 0
    share: float = 0

    @contextmanager
    def files(self, labels: Sequence[str], size: int) -> Iterator[None]:
        """One file, or a bundle."""
        self.label, self.size, self.share = labels[0], size, 0
        self._reach(0)
        yield
        self.label = labels[-1]
        self._reach(1)
        self.done_bytes += size

    def reading(self, fraction: float) -> None:
        self._reach(fraction / 2)

    @contextmanager
    def writing(self, db: duckdb.DuckDBPyConnection) -> Iterator[None]:
        finished, start = Event(), self.share

        def poll() -> None:
            while not finished.wait(_POLL_SECONDS):
                self._reach(start + (1 - start) * db.query_progress() / 100)

        poller = Thread(target=poll, daemon=True)
        poller.start()
        try:
            yield
        finally:
            finished.set()
            poller.join()

    def _reach(self, share: float) -> None:
        self.share = max(self.share, share)
        self.listener(self.label, (self.done_bytes + self.size * self.share) / (self.total_bytes or 1))
