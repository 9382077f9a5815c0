"""Ways of changing a disk that leave nothing half done, and lose nothing."""

import logging
import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ercot_das.clock import now_utc

# As a pattern, the name that `temporary_folder` gives.
TEMPORARY_NAME = "[0-9a-f]" * 12
# What a file browser leaves in a folder that it has shown.
_LITTER = {".DS_Store", "Thumbs.db", "desktop.ini"}


@contextmanager
def temporary_folder(parent: Path, prefix: str = "") -> Iterator[Path]:
    """`tempfile` would make it private: closed to Spark's executors, and on Windows so is all that comes out of it."""
    folder = parent / f"{prefix}{uuid.uuid4().hex[:12]}"
    try:
        folder.mkdir(parents=True)
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def move_into_place(finished: Path, destination: Path) -> None:
    """Rename a file or folder once its content is on the disk, so that a power cut leaves no half."""
    for path in [] if finished.is_symlink() else [*finished.rglob("*"), finished]:
        _flush(path)
    destination.parent.mkdir(parents=True, exist_ok=True)
    finished.replace(destination)
    _flush(destination.parent)


def swap_into_place(finished: Path, destination: Path, aside: Path) -> None:
    """Only a link replaces a link in one step, and not on Windows. Anything else first makes way."""
    try:
        move_into_place(finished, destination)
    except OSError:
        if not (os.path.lexists(finished) and os.path.lexists(destination)):
            raise
        destination.rename(aside)
        try:
            move_into_place(finished, destination)
        finally:
            if not os.path.lexists(destination):
                aside.rename(destination)


def swaps_links(scratch: Path) -> bool:
    """Whether the disk behaves as a Unix one does, where a reader's open file also hinders nobody."""
    with temporary_folder(scratch) as folder:
        try:
            for name in ("old", "new"):
                (folder / name).symlink_to(scratch, target_is_directory=True)
            (folder / "new").replace(folder / "old")
        except OSError:
            return False
    return True


def write_whole(file: Path, content: bytes, scratch: Path) -> None:
    with temporary_folder(scratch) as folder:
        (folder / file.name).write_bytes(content)
        move_into_place(folder / file.name, file)


def discard(folder: Path, scratch: Path) -> None:
    """In one step, since the half that a kill would leave could no longer be proved to be ours."""
    with temporary_folder(scratch) as doomed:
        folder.rename(doomed / folder.name)


def set_aside(root: Path, path: Path) -> None:
    """What is in a command's way, and is not its own work, is kept in the workspace's `set_aside`."""
    place = root / "set_aside" / f"{now_utc():%Y%m%dT%H%M%S.%fZ}" / path.relative_to(root)
    move_into_place(path, place)
    logging.getLogger(__name__).warning("Moved %s to %s, as it was in the way.", path, place)


def names_in(folder: Path | str) -> list[str]:
    """Empty if it is no folder. For thousands of names, text is several times quicker than a `Path`."""
    try:
        return os.listdir(folder)  # noqa: PTH208
    except (FileNotFoundError, NotADirectoryError):
        return []


def folders_in(folder: Path) -> list[str]:
    """In order, less the hidden ones."""
    entries = os.scandir(folder) if folder.is_dir() else ()
    return sorted(entry.name for entry in entries if entry.is_dir() and not entry.name.startswith("."))


def files_in(path: Path | str) -> dict[str, os.stat_result]:
    """Every file below a folder, through links too, by its path from there. A file itself has the path ``."""
    try:
        entries = list(os.scandir(path))
    except NotADirectoryError:
        file = Path(path)
        return {"": file.stat()} if file.is_file() and file.name not in _LITTER else {}
    except FileNotFoundError:
        return {}
    found: dict[str, os.stat_result] = {}
    for entry in entries:
        if entry.is_dir():
            found |= {f"{entry.name}/{name}": stat for name, stat in files_in(entry.path).items()}
        elif entry.is_file() and entry.name not in _LITTER:
            found[entry.name] = entry.stat()
    return found


def _flush(path: Path) -> None:
    if os.name == "nt" and path.is_dir():
        return
    descriptor = os.open(path, os.O_RDWR if os.name == "nt" else os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
