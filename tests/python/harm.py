"""The ways in which a stored file comes to harm. Each returns the path that a message should then name."""

import os
import shutil

from ercot_das.workspace.marker import MARKER


def remove(file):
    file.unlink()
    return file


def cut(file):
    os.truncate(file, file.stat().st_size // 2)
    return file


def alter(file, at=None):
    """One bit, with the size and the time as they were."""
    content, before = bytearray(file.read_bytes()), file.stat()
    content[len(content) // 2 if at is None else at] ^= 1
    file.write_bytes(content)
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    return file


def add(file):
    return shutil.copy(file, file.with_name(f"copy of {file.name}"))


HARMS = {harm.__name__: harm for harm in (remove, cut, alter, add)}


def unseal(workspace):
    """As an earlier release would have left it."""
    shutil.rmtree(workspace / "inputs" / "seals")
    (workspace / MARKER).write_text('{"format_version": 1}')
    for listing in workspace.glob("*/basis.json"):
        listing.unlink()
    return workspace


def snapshot(folder):
    """Every path, with the content of each file and the time of each folder, which a passing scratch file changes."""
    return {
        path: path.read_bytes() if path.is_file() else path.stat().st_mtime_ns for path in folder.rglob("*")
    }
