"""How much of the machine DuckDB may use."""

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypedDict

import duckdb

from ercot_das.arguments import StrPath, as_path
from ercot_das.errors import UsageError

DEFAULT_MEMORY_LIMIT = "3GiB"
_LEAST_BYTES = 400 * 10**6
_MEMORY = re.compile(r"(\d+(?:\.\d+)?) ?([MGT])(i?)B", re.IGNORECASE)


@dataclass(frozen=True)
class Resources:
    memory_limit: str = DEFAULT_MEMORY_LIMIT
    threads: int | None = None
    spill_dir: Path | None = None

    @property
    def memory_bytes(self) -> int:
        [(amount, prefix, is_binary)] = _MEMORY.findall(self.memory_limit)
        return int(float(amount) * (1024 if is_binary else 1000) ** (" KMGT".index(prefix.upper())))

    def beside_dbt(self) -> "Resources":
        """For a second database that is open at the same time. Two that spill to one folder would clash."""
        memory = f"{max(_LEAST_BYTES, self.memory_bytes // 6) // 10**6}MB"
        return replace(self, memory_limit=memory, spill_dir=None)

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


class Limits(TypedDict, total=False):
    """The keywords of a function that runs DuckDB."""

    memory_limit: str
    threads: int | None
    spill_dir: StrPath | None


def resources_of(limits: Limits) -> Resources:
    if unknown := sorted(limits.keys() - Limits.__annotations__.keys()):
        raise UsageError(f"There is no option {', '.join(unknown)}.")
    memory, threads = limits.get("memory_limit", DEFAULT_MEMORY_LIMIT), limits.get("threads")
    if not _MEMORY.fullmatch(str(memory)):
        raise UsageError(f"{memory!r} is not an amount of memory. Write it as 4GiB or 500MB.")
    if threads is not None and threads < 1:
        raise UsageError("There must be at least one thread.")
    spill_dir = limits.get("spill_dir")
    return Resources(memory, threads, as_path(spill_dir).resolve() if spill_dir else None)
