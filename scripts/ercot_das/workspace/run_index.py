"""The index of the runs: one Parquet file, named by its own SHA-256, with a row for each run.

A row has the run's `dim_runs`, its `stamp` and its `lses`. Its files' IDs come in a few stretches, so `file_edges`
has the first of each, and then the one after its last.
"""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from ercot_das.workspace.disk import files_in
from ercot_das.workspace.fingerprints import sha256_of
from ercot_das.workspace.parquet import Row, fetch, parquet_scan
from ercot_das.workspace.seals import Seals
from ercot_das.workspace.stamps import INDEX, stamp


@dataclass(frozen=True)
class RunIndex:
    file: Path | None = None
    # By ID, those whose stamp is still their run's.
    rows: dict[str, Row] = field(default_factory=dict)
    # Whether it has others too.
    is_stale: bool = False

    @classmethod
    def of(cls, seals: Seals) -> "RunIndex":
        # Another command may be replacing it. One that has a run twice is not ours, and is done without.
        with suppress(OSError, duckdb.Error):
            for file in filter(is_as_named, index_files(seals.root)):
                rows = fetch(f"from {parquet_scan([file])}")
                stamps = run_stamps(seals, [row["run_id"] for row in rows])
                sound = {row["run_id"]: row for row in rows if row["stamp"] == stamps[row["run_id"]]}
                if len(stamps) == len(rows):
                    return cls(file, sound, is_stale=len(sound) < len(rows))
        return cls()


def run_stamps(seals: Seals, run_ids: Iterable[str]) -> dict[str, str]:
    published = (seals.root / "published").as_posix()
    return {
        run_id: stamp(seals, [f"published/{run_id}"], {run_id: files_in(f"{published}/{run_id}/dim_runs")})
        for run_id in run_ids
    }


def index_files(root: Path) -> list[Path]:
    """There is one, unless a command died as it replaced that."""
    return sorted((root / INDEX).glob(f"runs-{'[0-9a-f]' * 64}.parquet"))


def name_of(file: Path) -> str:
    return f"runs-{sha256_of(file)}.parquet"


def is_as_named(file: Path) -> bool:
    return file.name == name_of(file)
