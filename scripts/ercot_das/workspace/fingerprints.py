"""What is recorded of a stored file, so that a change to it shows."""

import hashlib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NotRequired, TypedDict

from ercot_das.workspace.disk import files_in


class Fingerprint(TypedDict):
    size_bytes: int
    sha256: str
    # Of a Parquet file that is sealed.
    rows: NotRequired[int | None]
    # Of a report's file, to tell when it need not be hashed again.
    modified_ns: NotRequired[int]


# By each file's path within a folder.
Fingerprints = dict[str, Fingerprint]


def fingerprints(folder: Path) -> Fingerprints:
    names = sorted(files_in(folder))
    with ThreadPoolExecutor() as threads:
        return dict(zip(names, threads.map(fingerprint, map(folder.joinpath, names)), strict=True))


def holds(folder: Path, files: Fingerprints) -> bool:
    """Whether it has just these files. It is hashed only if the names and sizes agree."""
    sizes = {name: file["size_bytes"] for name, file in files.items()}
    found = {name: stat.st_size for name, stat in files_in(folder).items()}
    return bool(files) and found == sizes and fingerprints(folder) == files


def fingerprint(file: Path) -> Fingerprint:
    rows = row_count(file) if file.suffix == ".parquet" else None
    return {"size_bytes": file.stat().st_size, "rows": rows, "sha256": sha256_of(file)}


def sha256_of(file: Path) -> str:
    """In large blocks: a thread beside busy Python waits its turn for each, and `file_digest` takes small ones."""
    digest = hashlib.sha256()
    with file.open("rb") as stream:
        while block := stream.read(8 * 2**20):
            digest.update(block)
    return digest.hexdigest()


def row_count(file: Path, *, by_reading_all: bool = False) -> int | None:
    """None if it is not whole Parquet."""
    # It is slow to import, and most commands never count.
    import pyarrow.parquet

    with file.open("rb") as stream:
        try:
            parquet = pyarrow.parquet.ParquetFile(stream)
            return int(parquet.scan_contents() if by_reading_all else parquet.metadata.num_rows)
        except (pyarrow.ArrowException, OSError, ValueError):
            return None
