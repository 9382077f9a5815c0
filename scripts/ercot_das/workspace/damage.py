"""Finds the files of a workspace that are missing, altered or added."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from math import inf
from pathlib import Path

from ercot_das.errors import Damage
from ercot_das.workspace.disk import files_in
from ercot_das.workspace.fingerprints import Fingerprints, sha256_of
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.listing import LISTING, Listing
from ercot_das.workspace.marker import MARKER
from ercot_das.workspace.record import Record, Scope, unit_of
from ercot_das.workspace.remedies import with_remedies
from ercot_das.workspace.seals import SEALS, Seals
from ercot_das.workspace.unsealed import unreadable, unsealed_damage

# Opening a file costs about as much as hashing this much of one.
_LEAST_BYTES = 2**16


@dataclass(frozen=True)
class Depth:
    """Every file's name and size is checked. The newest are hashed too, up to so many bytes."""

    hashed_bytes: float
    # Called with each file before it is hashed, and the share of the bytes that is done.
    on_file: Callable[[str, float], None] | None = None


QUICK, THOROUGH = Depth(32 * 2**20), Depth(inf)


def find_damage(workspace: Workspace, scope: Scope, depth: Depth = QUICK) -> tuple[Record, list[Damage]]:
    """It needs no lock: what seemed amiss while another command was committing is looked at again."""
    while True:
        record, damage = Record.of(workspace), None
        with suppress(FileNotFoundError):
            damage = damage_of(record, scope, depth)
        if damage == [] or Seals.of(workspace.root) == record.seals:
            return record, damage_of(record, scope, depth) if damage is None else damage


def damage_of(record: Record, scope: Scope, depth: Depth) -> list[Damage]:
    if broken := list(_broken_seals(record.seals)):
        unsound = {one.path for one in broken}
        record = record.with_only([seal for seal in record.seals.chain if seal.file not in unsound])
    root = record.workspace.root
    sealed = {root / folder: files for folder, files in record.sealed.items() if scope(folder)}
    strays: dict[Path, Fingerprints] = {
        root / name: {} for name in record.others if scope(name) and unit_of(name) not in record.earlier
    }
    damage = [*broken, *differences(sealed | strays, depth)]
    return with_remedies(record, unsealed_damage(record, scope, damage, reads_all=depth.hashed_bytes == inf))


def report_damage(record: Record, depth: Depth = QUICK) -> list[Damage]:
    workspace = record.workspace
    folder = workspace.reports
    if listing := Listing.of(folder):
        damage = listing_damage(listing, depth)
    elif not (folder.is_symlink() or any(folder.glob("rpt_*"))):
        damage = []
    elif (folder / LISTING).exists():
        damage = [Damage(folder / LISTING, "altered")]
    elif record.seals.chain and not record.seals.chain[0].content.get("earlier", True):
        damage = [Damage(folder / LISTING, "missing")]
    else:
        damage = [
            found for mart in folder.glob("*/") for found in unreadable(mart, depth.hashed_bytes == inf)
        ]
    return with_remedies(record, damage)


def listing_damage(listing: Listing, depth: Depth = QUICK) -> list[Damage]:
    """A file whose time has changed is hashed whatever its size, as a copy changes that too."""
    found = differences({listing.folder: listing.files}, depth)
    return [damage for damage in found if damage.path != listing.folder / LISTING]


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


def _broken_seals(seals: Seals) -> Iterator[Damage]:
    folder, numbers = seals.root / SEALS, Counter(seal.number for seal in seals.chain)
    names = {seal.name for seal in seals.chain}
    cited = {seals.head: MARKER} | {seal.content.get("previous"): "the next seal" for seal in seals.chain}
    for name in sorted(filter(None, cited.keys() - names)):
        yield Damage(folder / name, "missing", detail=f"{cited[name]} names it")
    for seal in seals.chain:
        previous = seal.content.get("previous")
        is_out_of_turn = seal.number != (int(previous.partition("-")[0]) + 1 if previous else 1)
        if not seal.content:
            yield Damage(seal.file, "altered", detail="its SHA-256 is not the one in its name")
        elif is_out_of_turn or (numbers[seal.number] > 1 and seal.name not in cited):
            yield Damage(seal.file, "added", detail="it is no part of the chain of seals")
