"""Copies of the files whose rows rest on other files, so that they can be read again if one of those is withdrawn."""

import shutil
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from ercot_das.errors import UserError
from ercot_das.readers.kit.files import File, scratch_file
from ercot_das.workspace.entries import ORIGINALS, Entry


def keep(paths_by_hash: Mapping[str, Path], staged: Path) -> None:
    if paths_by_hash:
        (staged / ORIGINALS).mkdir(parents=True)
        with zipfile.ZipFile(staged / ORIGINALS / "files.zip", "w", strict_timestamps=False) as archive:
            for sha256, path in paths_by_hash.items():
                archive.write(path, sha256, zipfile.ZIP_DEFLATED, compresslevel=1)


def as_loaded(copy: Path, entry: Entry) -> File:
    """Under its old name, which may tell its table or its day."""
    return File(copy, entry.path, PurePosixPath(entry.path.replace("\\", "/")).name.removesuffix(".gz"))


class Originals:
    def __init__(self, inputs: Path, scratch: Path) -> None:
        self._folder, self._scratch = inputs / ORIGINALS, scratch
        self._archives: dict[str, Path] = {}

    def file(self, entry: Entry) -> File:
        copy = scratch_file(self._scratch)
        try:
            with zipfile.ZipFile(self._archive_of(entry)) as archive, copy.open("wb") as stream:
                shutil.copyfileobj(archive.open(str(entry.sha256)), stream)
        except (KeyError, zipfile.BadZipFile, zlib.error):
            raise UserError(
                f"{entry.path} has to be read again, and its copy in {self._folder} is missing or damaged. "
                "Restore that folder, load that file again, or withdraw it too. Nothing was changed."
            ) from None
        return as_loaded(copy, entry)

    def _archive_of(self, entry: Entry) -> Path:
        for path in () if self._archives else self._folder.glob("*/*.zip"):
            with zipfile.ZipFile(path) as archive:
                self._archives |= dict.fromkeys(archive.namelist(), path)
        return self._archives[str(entry.sha256)]
