"""Finds the files of a workspace that are missing, altered or added."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ercot_das.errors import Damage
from ercot_das.workspace.differences import HASHING, QUICK, Depth, differences, listing_damage
from ercot_das.workspace.entries import ORIGINALS
from ercot_das.workspace.fingerprints import Fingerprints
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.listing import LISTING, Listing
from ercot_das.workspace.marker import MARKER
from ercot_das.workspace.packs import indexed_loads, pack_folder
from ercot_das.workspace.record import Record, Scope, unit_of
from ercot_das.workspace.remedies import is_of_a_seal, with_remedies
from ercot_das.workspace.run_index import index_files, is_as_named
from ercot_das.workspace.seals import SEALS
from ercot_das.workspace.stamps import INDEX
from ercot_das.workspace.unsealed import unreadable, unsealed_damage


def find_damage(workspace: Workspace, scope: Scope, depth: Depth = QUICK) -> tuple[Record, list[Damage]]:
    """It needs no lock: what seemed amiss while another command was committing is looked at again."""
    while True:
        record, damage = Record.of(workspace, scope), None
        with suppress(FileNotFoundError):
            damage = damage_of(record, scope, depth)
        if damage == [] or workspace.seals() == record.seals:
            return record, damage_of(record, scope, depth) if damage is None else damage


def damage_of(record: Record, scope: Scope, depth: Depth) -> list[Damage]:
    if broken := list(_broken_seals(record)):
        unsound = {one.path for one in broken}
        record = record.with_only([seal for seal in record.seals.chain if seal.file not in unsound])
    root = record.workspace.root
    sealed = {root / folder: files for folder, files in record.sealed.items() if scope(folder)}
    strays: dict[Path, Fingerprints] = {
        root / name: {} for name in record.others if scope(name) and unit_of(name) not in record.earlier
    }
    damage = [*broken, *differences(sealed | strays, depth)]
    return with_remedies(record, unsealed_damage(record, scope, damage, reads_all=depth.reads_all))


def is_in_the_way(damage: Damage) -> bool:
    """No query reads a page or a user's note, and only `withdraw` the originals. `verify` tells of those."""
    path = damage.path
    if damage.kind == "added":
        return path.suffix == ".parquet" or is_of_a_seal(damage)
    return not (path.name in ("index.html", "views.sql") or path.match(f"inputs/{ORIGINALS}/*/*"))


def report_damage(record: Record, depth: Depth = QUICK) -> list[Damage]:
    workspace = record.workspace
    folder = workspace.reports
    if listing := Listing.of(folder):
        damage = listing_damage(listing, depth=depth)
    elif not (folder.is_symlink() or any(folder.glob("rpt_*"))):
        damage = []
    elif (folder / LISTING).exists():
        damage = [Damage(folder / LISTING, "altered")]
    elif record.seals.chain and not record.seals.chain[0].content.get("earlier", True):
        damage = [Damage(folder / LISTING, "missing")]
    else:
        damage = [found for mart in folder.glob("*/") for found in unreadable(mart, depth.reads_all)]
    return with_remedies(record, damage)


def index_damage(workspace: Workspace) -> list[Damage]:
    """Its files, each held against its own hash. Another command may be replacing one."""
    files: list[Path] = []
    with suppress(FileNotFoundError):
        for last in indexed_loads(workspace.root):
            if listing := Listing.of(folder := pack_folder(workspace.root, last)):
                files += [damage.path for damage in listing_damage(listing, depth=HASHING)]
            elif folder.exists():
                files.append(folder / LISTING)
        files += [file for file in index_files(workspace.root) if not is_as_named(file)]
    return [altered_in_the_index(workspace, file) for file in files]


def altered_in_the_index(workspace: Workspace, file: Path, detail: str = "") -> Damage:
    remedy = f"Remove {workspace.root / INDEX}. The next `load`, `settle` or `report` makes it again from the record."
    return Damage(file, "altered" if file.exists() else "missing", remedy, detail)


def _broken_seals(record: Record) -> Iterator[Damage]:
    """Those of loads and runs out of scope are not opened, unless a number is missing or is there twice."""
    seals = record.seals
    folder, numbers = seals.root / SEALS, Counter(seal.number for seal in seals.chain)
    names = {seal.name for seal in seals.chain}
    is_unbroken = list(numbers.elements()) == list(range(1, len(seals.chain) + 1))
    # The first says which loads and runs may lack a seal.
    opened = [
        seal for seal in seals.chain if record.has_unit(seal.unit) or seal.number == 1 or not is_unbroken
    ]
    cited = {seals.head: MARKER} | {seal.content.get("previous"): "the next seal" for seal in opened}
    for name in sorted(filter(None, cited.keys() - names)):
        yield Damage(folder / name, "missing", detail=f"{cited[name]} names it")
    for seal in opened:
        previous = seal.content.get("previous")
        is_out_of_turn = seal.number != (int(previous.partition("-")[0]) + 1 if previous else 1)
        if not seal.content:
            yield Damage(seal.file, "altered", detail="its SHA-256 is not the one in its name")
        elif is_out_of_turn or (numbers[seal.number] > 1 and seal.name not in cited):
            yield Damage(seal.file, "added", detail="it is no part of the chain of seals")
