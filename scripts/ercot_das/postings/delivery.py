"""Puts finished files and folders into the user's own folder."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import lock_descriptor

from ercot_das.errors import UserError
from ercot_das.workspace.disk import TEMPORARY_NAME, move_into_place, temporary_folder

_DRAFT, _LOCK, _HELD = ".draft-", "lock", b"ercot-das"


@contextmanager
def delivering(out: Path, pattern: str = "*") -> Iterator[Path]:
    """A draft folder, whose entries that match the pattern move into `out` once all are written.

    Nothing is overwritten or merged: an old file left among new ones could be another day's or party's.
    """
    with _draft_in(out) as draft:
        yield draft
        places = {entry: out / entry.relative_to(draft) for entry in sorted(draft.glob(pattern))}
        for place in places.values():
            if place.exists():
                raise UserError(
                    f"{place} already exists, so nothing was written. Remove it, or change --out."
                )
        for entry, place in places.items():
            move_into_place(entry, place)


@contextmanager
def replacing(file: Path) -> Iterator[Path]:
    """A draft of the same name, which takes the file's place once it is whole."""
    if file.is_dir():
        raise UserError(f"{file} is a folder. Name a file.")
    if files := [parent for parent in file.parents if parent.is_file()]:
        raise UserError(f"{files[0]} is a file, so nothing can be written in it. Name another folder.")
    try:
        with _draft_in(file.parent) as folder:
            yield folder / file.name
            move_into_place(folder / file.name, file)
    except OSError as error:
        is_held = isinstance(error, PermissionError) and file.exists()
        advice = ". If it is open in another program, such as Excel, close it" if is_held else ""
        raise UserError(f"{file} could not be written{advice}: {error}") from error


@contextmanager
def _draft_in(out: Path) -> Iterator[Path]:
    """A command holds its draft's lock while it lives, so a draft whose lock is free is a dead command's."""
    for left in out.glob(f"{_DRAFT}{TEMPORARY_NAME}/{_LOCK}"):
        with suppress(OSError):
            with left.open("rb") as lock:
                is_dead = lock.read() == _HELD and lock_descriptor(lock.fileno(), blocking=False)
            if is_dead:
                shutil.rmtree(left.parent)
    with temporary_folder(out, _DRAFT) as folder, (folder / _LOCK).open("wb", buffering=0) as lock:
        # Some disks have no locks. Their drafts are never taken for dead.
        with suppress(OSError):
            lock_descriptor(lock.fileno())
            lock.write(_HELD)
        (folder / "draft").mkdir()
        yield folder / "draft"
