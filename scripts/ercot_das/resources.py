"""How much of the machine DuckDB may use."""

from dataclasses import dataclass
from pathlib import Path

import duckdb

DEFAULT_MEMORY_LIMIT = "3GiB"


@dataclass(frozen=True)
class Resources:
    memory_limit: str = DEFAULT_MEMORY_LIMIT
    threads: int | None = None
    spill_dir: Path | None = None

    def duckdb_settings(self, scratch: Path) -> dict[str, str]:
        settings = {
            "memory_limit": self.memory_limit,
            "temp_directory": str(self.spill_dir or scratch / "spill"),
        }
        return settings | ({"threads": str(self.threads)} if self.threads else {})

    def connect(self, scratch: Path) -> duckdb.DuckDBPyConnection:
        db = duckdb.connect(config={**self.duckdb_settings(scratch), "autoinstall_known_extensions": "false"})
        db.execute("set TimeZone = 'UTC'; set enable_progress_bar = false")
        return db
