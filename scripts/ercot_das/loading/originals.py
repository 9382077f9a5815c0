"""Copies of the files whose rows rest on other files, so that they can be read again if one of those is withdrawn."""

import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath
from typing import IO

import zstandard

from ercot_das.errors import UserError
from ercot_das.loading.options import options_in
from ercot_das.readers.kit.files import File, scratch_file
from ercot_das.readers.kit.limits import MIB
from ercot_das.readers.kit.paths import posted_at
from ercot_das.workspace.entries import ORIGINALS, Entry

# A zip's own compression would take longer than all the rest of a large file's load.
_LARGE_BYTES, _ZSTD = 32 * MIB, ".zst"
# Figures repeat only by chance. Hardly looking for repeats nearly halves the time, for a copy that is a fifth larger.
_QUICKLY = zstandard.ZstdCompressionParameters.from_level(1, min_match=7, hash_log=8)


def keep(files: Iterable[File], staged: Path) -> None:
    folder, small = staged / ORIGINALS, {}
    for sha256, file in {file.sha256: file for file in files}.items():
        folder.mkdir(parents=True, exist_ok=True)
        if compressed := compress_if_large(file, staged.parent):
            compressed.rename(folder / compressed.name)
        else:
            small[sha256] = file
    if small:
        with zipfile.ZipFile(folder / "files.zip", "w", strict_timestamps=False) as archive:
            for sha256, file in small.items():
                archive.write(file.path, sha256, zipfile.ZIP_DEFLATED, compresslevel=1)


def compress_if_large(file: File, scratch: Path) -> Path | None:
    """It is done only once, so it can be done ahead, while the file is read."""
    if file.path.stat().st_size < _LARGE_BYTES:
        return None
    if not (compressed := scratch / f"{file.sha256}{_ZSTD}").exists():
        with file.path.open("rb") as stream, (draft := scratch_file(scratch)).open("wb") as out:
            compressor = zstandard.ZstdCompressor(compression_params=_QUICKLY)
            compressor.copy_stream(stream, out, read_size=8 * MIB, write_size=8 * MIB)
        draft.rename(compressed)
    return compressed


def as_loaded(copy: Path, entry: Entry) -> File:
    """Under its old path, which may tell its table, its day, its time of receipt or a column."""
    name = PurePosixPath(entry.path.replace("\\", "/")).name.removesuffix(".gz")
    partitions, posted = options_in(entry).get("partitions", {}), posted_at(entry.path)
    # Earlier releases took the time from the names of the system load only, and did not say so.
    was_posted = "posted_at" in options_in(entry) or entry.first_received_at == posted
    return File(copy, entry.path, name, partitions=partitions, posted_at=posted if was_posted else None)


class Originals:
    def __init__(self, inputs: Path, scratch: Path) -> None:
        self._folder, self._scratch = inputs / ORIGINALS, scratch
        self._archives: dict[str, Path] = {}

    def file(self, entry: Entry) -> File:
        copy = as_loaded(scratch_file(self._scratch), entry)
        with copy.path.open("wb") as stream:
            stream.writelines(self._readable_blocks(entry))
        if copy.sha256 != entry.sha256:
            raise UserError(
                f"{entry.path} has to be read again, and its copy in {self._folder} is missing or damaged. "
                "Restore that folder, load that file again, or withdraw it too. Nothing was changed."
            )
        return copy

    def _readable_blocks(self, entry: Entry) -> Iterator[bytes]:
        unreadable = (KeyError, OSError, zipfile.BadZipFile, zlib.error, zstandard.ZstdError)
        with suppress(*unreadable), self._opened(entry) as original:
            while block := original.read(4 * MIB):
                yield block

    @contextmanager
    def _opened(self, entry: Entry) -> Iterator[IO[bytes]]:
        if compressed := next(self._folder.glob(f"*/{entry.sha256}{_ZSTD}"), None):
            with zstandard.open(compressed) as stream:
                yield stream
        else:
            with zipfile.ZipFile(self._archive_of(entry)) as archive:
                yield archive.open(str(entry.sha256))

    def _archive_of(self, entry: Entry) -> Path:
        for path in () if self._archives else self._folder.glob("*/*.zip"):
            with zipfile.ZipFile(path) as archive:
                self._archives |= dict.fromkeys(archive.namelist(), path)
        return self._archives[str(entry.sha256)]
