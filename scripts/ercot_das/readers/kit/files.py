"""Finds the files behind the user's paths, and unpacks archives."""

import gzip
import lzma
import os
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cache, cached_property
from itertools import dropwhile
from pathlib import Path, PurePosixPath
from typing import IO
from uuid import uuid4

from ercot_das.errors import UserError
from ercot_das.readers.kit import limits
from ercot_das.readers.kit.hints import Hints
from ercot_das.readers.kit.paths import TABLE_LOGS, is_litter, is_marker, logged_table, partitions, posted_at
from ercot_das.workspace.fingerprints import sha256_of

# The last two are what zipfile raises for an unknown compression method and for a password.
_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, NotImplementedError, RuntimeError)
_WORKBOOK_PARTS = {"xl/workbook.xml", "xl/workbook.bin", "content.xml"}
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


class FileRefused(UserError):
    """A fault of a whole file. The other files still load."""


@dataclass(frozen=True)
class File:
    path: Path
    # What the user knows it as: an archive's member follows the archive's path.
    label: str
    name: str
    error: str | None = None
    hints: Hints = field(default_factory=Hints)
    # The columns that its folders give it, and the time at which ERCOT posted it, in UTC.
    partitions: Mapping[str, str] = field(default_factory=dict, compare=False)
    posted_at: datetime | None = None

    @cached_property
    def sha256(self) -> str:
        return sha256_of(self.path)

    def starts_with(self, magic: bytes) -> bool:
        with self.path.open("rb") as stream:
            return stream.read(len(magic)) == magic

    def is_workbook(self) -> bool:
        if not self.starts_with(b"PK"):
            return self.starts_with(_OLD_WORKBOOK)
        try:
            with zipfile.ZipFile(self.path) as archive:
                return not _WORKBOOK_PARTS.isdisjoint(archive.namelist())
        except zipfile.BadZipFile:
            return False


def scratch_file(scratch: Path) -> Path:
    """A new name of our own: no name from a user or an archive is ever used as a path."""
    return scratch / uuid4().hex


def find_files(paths: Iterable[Path], workspace_dir: Path, scratch: Path) -> Iterator[File]:
    """Every file in load order, unpacked. One that cannot be opened carries its error."""
    logged = cache(_logged_table)
    for given in paths:
        # A shell's `table/*` names the markers too.
        if is_marker(given.name) and given.exists():
            continue
        found = list(_walk(given, workspace_dir.resolve(), set())) if given.is_dir() else [given]
        if not found:
            yield File(given, _printable(given), given.name, "the folder holds no files")
        for path in found:
            folders = partitions(path.relative_to(given).parts[:-1])
            file = File(path, _printable(path), path.name, partitions=folders)
            if refusal := logged(path if path.is_dir() else path.parent):
                yield replace(file, error=refusal)
            else:
                yield from (
                    replace(one, posted_at=posted_at(one.label)) for one in _Unpacker(scratch).unpack(file)
                )


def _printable(path: Path) -> str:
    return os.fsencode(path).decode(errors="replace")


def _logged_table(folder: Path) -> str | None:
    """Why it is refused, if it is a lake's table or one of its partitions."""
    parts = dropwhile(
        lambda name: "=" in name or name in ("data", "_delta_log"), reversed(folder.resolve().parts)
    )
    roots = {folder, Path(*reversed(list(parts)))}
    return logged_table(log for log in TABLE_LOGS for root in roots if any(root.glob(log)))


def _walk(folder: Path, workspace_dir: Path, visited: set[Path]) -> Iterator[Path]:
    visited.add(folder.resolve())
    try:
        entries = sorted(folder.iterdir())
    except OSError:
        entries = None
    if entries is None or _logged_table(folder):
        yield folder
        return
    for path in entries:
        if is_litter(path.name):
            continue
        if not path.is_dir():
            yield path
        elif path.resolve() not in visited | {workspace_dir}:
            yield from _walk(path, workspace_dir, visited)


class _Unpacker:
    """Unpacks one of the user's files, with one budget for all that is nested in it."""

    def __init__(self, scratch: Path) -> None:
        self.scratch = scratch
        self.budget = limits.UNPACKED_BYTES
        self.members = 0

    def unpack(self, file: File, depth: int = 0) -> list[File]:
        try:
            return self._unpack(file, depth)
        except FileRefused as error:
            cause = str(error)
        except (*_DAMAGE, gzip.BadGzipFile, UnicodeError) as error:
            cause = f"the archive is damaged, cut short or locked ({error})"
        except OSError as error:
            cause = f"cannot be read: {error.strerror}"
        return [File(file.path, file.label, file.name, cause)]

    def _unpack(self, file: File, depth: int) -> list[File]:
        size = file.path.stat().st_size
        if not file.path.is_file():
            raise FileRefused("is neither an ordinary file nor a folder that can be listed")
        if size > limits.FILE_BYTES:
            raise FileRefused(f"is larger than the limit of {limits.size_text(limits.FILE_BYTES)}")
        is_gzip = file.starts_with(b"\x1f\x8b")
        is_zip = file.starts_with(b"PK\x03\x04") or file.starts_with(b"PK\x05\x06")
        if not is_gzip and (not is_zip or file.is_workbook()):
            return [file]
        if depth == limits.ARCHIVE_DEPTH:
            raise FileRefused(f"archives are nested deeper than the limit of {limits.ARCHIVE_DEPTH}")
        if depth == 0:
            self.budget = min(self.budget, max(limits.PACKING_ALLOWANCE_BYTES, size * limits.PACKING_RATIO))
        members = self._gunzip(file) if is_gzip else self._unzip(file)
        return [found for member in members for found in self.unpack(member, depth + 1)]

    def _gunzip(self, file: File) -> list[File]:
        with gzip.open(file.path) as stream:
            return [replace(file, path=self._copy(stream), name=file.name.removesuffix(".gz"))]

    def _unzip(self, file: File) -> list[File]:
        with zipfile.ZipFile(file.path) as archive:
            inside = {
                path for member in archive.infolist() for path in (_path(member), *_path(member).parents)
            }
            if refusal := logged_table(log for log in TABLE_LOGS if any(path.match(log) for path in inside)):
                raise FileRefused(refusal)
            members = sorted(filter(_is_wanted, archive.infolist()), key=lambda member: member.filename)
            self.members += len(members)
            if not members:
                raise FileRefused("the archive holds no files")
            if self.members > limits.ARCHIVE_MEMBERS:
                raise FileRefused(f"holds more files than the limit of {limits.ARCHIVE_MEMBERS:,}")
            self._afford(sum(member.file_size for member in members))
            files = []
            for member in members:
                with archive.open(member) as stream:
                    label, (*folders, name) = f"{file.label}/{member.filename}", _path(member).parts
                    columns = {**file.partitions, **partitions(folders)}
                    files.append(File(self._copy(stream), label, name, partitions=columns))
            return files

    def _copy(self, stream: IO[bytes] | gzip.GzipFile) -> Path:
        path = scratch_file(self.scratch)
        with path.open("wb") as copy:
            while block := stream.read(limits.MIB):
                self._afford(len(block))
                self.budget -= copy.write(block)
        return path

    def _afford(self, size: int) -> None:
        if size > self.budget:
            raise FileRefused(
                f"unpacks to more than the limit: {limits.size_text(limits.UNPACKED_BYTES)}, "
                f"or {limits.PACKING_RATIO} times its own size"
            )


def _is_wanted(member: zipfile.ZipInfo) -> bool:
    path = _path(member)
    return bool(path.name) and not (
        member.is_dir() or is_litter(path.name) or any(map(is_marker, path.parts))
    )


def _path(member: zipfile.ZipInfo) -> PurePosixPath:
    return PurePosixPath(member.filename.replace("\\", "/"))
