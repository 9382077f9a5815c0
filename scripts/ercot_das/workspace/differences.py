"""Holds folders against the fingerprints of their files."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from math import inf
from pathlib import Path

from ercot_das.errors import Damage
from ercot_das.workspace.disk import files_in
from ercot_das.workspace.fingerprints import Fingerprints, sha256_of
from ercot_das.workspace.listing import LISTING, Listing

# Opening a file costs about as much as hashing this much of one.
_LEAST_BYTES = 2**16


@dataclass(frozen=True)
class Depth:
    """Every file's name and size is checked. The newest are hashed too, up to so many bytes."""

    hashed_bytes: float
    # Whether a file that has no seal is read to its end, and not only opened.
    reads_all: bool = False
    # Called with each file before it is hashed, and the share of the bytes that is done.
    on_file: Callable[[str, float], None] | None = None


QUICK, HASHING, THOROUGH = Depth(32 * 2**20), Depth(inf), Depth(inf, reads_all=True)


def listing_damage(*listings: Listing, depth: Depth = QUICK) -> list[Damage]:
    """A file whose time has changed is hashed whatever its size, as a copy changes that too."""
    found = differences({listing.folder: listing.files for listing in listings}, depth)
    own = {listing.folder / LISTING for listing in listings}
    return [damage for damage in found if damage.path not in own]


def differences(folders: Mapping[Path, Fingerprints], depth: Depth) -> Iterator[Damage]:
    to_hash, left = [], depth.hashed_bytes
    for folder, files in reversed(list(folders.items())):
        found = files_in(folder)
        yield from (Damage(folder / name, "added") for name in sorted(found.keys() - files.keys()))
        for name, expected in files.items():
            size, stat = expected["size_bytes"], found.get(name)
            if not stat:
                yield Damage(folder / name, "missing")
            elif stat.st_size != size:
                yield Damage(
                    folder / name, "altered", detail=f"it has {stat.st_size:,} bytes, and had {size:,}"
                )
            elif max(size, _LEAST_BYTES) <= left:
                left -= max(size, _LEAST_BYTES)
                to_hash.append((folder / name, expected))
            elif expected.get("modified_ns", stat.st_mtime_ns) != stat.st_mtime_ns:
                to_hash.append((folder / name, expected))
    done, total = 0, sum(expected["size_bytes"] for _, expected in to_hash)
    for file, expected in to_hash:
        if depth.on_file:
            depth.on_file(str(file), done / (total or 1))
        done += expected["size_bytes"]
        if sha256_of(file) != expected["sha256"]:
            yield Damage(file, "altered", detail="its SHA-256 is not the one recorded")
