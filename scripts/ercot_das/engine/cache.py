"""The user's cache. Whatever is wrong with it only means that there is none."""

import hashlib
import uuid
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_path

# A RuntimeError is for a user who has no home.
_FAULTS = OSError, RuntimeError
_DIGEST_BYTES = hashlib.sha256().digest_size


def cached(name: str) -> bytes | None:
    with suppress(*_FAULTS):
        entry = _path(name).read_bytes()
        if hashlib.sha256(content := entry[_DIGEST_BYTES:]).digest() == entry[:_DIGEST_BYTES]:
            return content
    return None


def keep(name: str, content: bytes, *, alone: bool = False) -> None:
    """With `alone`, it outdates the other entries of its folder that have its suffix."""
    with suppress(*_FAULTS):
        file = _path(name)
        file.parent.mkdir(parents=True, exist_ok=True)
        draft = file.with_name(uuid.uuid4().hex)
        try:
            draft.write_bytes(hashlib.sha256(content).digest() + content)
            draft.replace(file)
        finally:
            draft.unlink(missing_ok=True)
        for outdated in set(file.parent.glob(f"*{file.suffix}") if alone else ()) - {file}:
            outdated.unlink()


def _path(name: str) -> Path:
    folder = user_cache_path("ercot-das")
    # Without a home, `~` stays as it is, and would be made in the working folder.
    if not folder.is_absolute():
        raise FileNotFoundError(folder)
    return folder / name
