"""Puts finished files and folders into the user's own folder."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ercot_das.errors import UserError
from ercot_das.workspace.folder import move_into_place, temporary_folder


@contextmanager
def delivering(out: Path, pattern: str = "*") -> Iterator[Path]:
    """A draft folder, whose entries that match the pattern move into `out` once all are written.

    Nothing is overwritten or merged: an old file left among new ones could be another day's or party's.
    """
    with temporary_folder(out, ".draft-") as draft:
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
    with temporary_folder(file.parent, ".draft-") as folder:
        yield folder / file.name
        move_into_place(folder / file.name, file)
