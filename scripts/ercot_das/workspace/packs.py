"""The index of the loads. A few dozen in a row have a pack: their small files, copied into one for each table.

A pack is used only while its stamp is that of its loads' files. Otherwise they are checked and read one by one.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ercot_das.workspace.differences import listing_damage
from ercot_das.workspace.disk import files_in, names_in
from ercot_das.workspace.listing import Listing
from ercot_das.workspace.seals import SEALS, Seals, load_id_of
from ercot_das.workspace.stamps import INDEX, stamp
from ercot_das.workspace.tables import Table

PERIODS = "periods.parquet"
# Reading a larger file costs more than opening it, so it is left where it is.
_SMALL_BYTES = 2**19


@dataclass(frozen=True)
class Block:
    """The loads that a pack is for, as they lie on the disk."""

    load_ids: range
    stamp: str
    # By table, the files that a pack copies, and the others. A folder for each day already spares a query the rest.
    small: dict[str, list[str]]
    others: dict[str, list[str]]

    @property
    def units(self) -> list[str]:
        return [f"load_id={load_id}" for load_id in self.load_ids]


@dataclass(frozen=True)
class Pack:
    folder: Path
    block: Block
    # That of each load, in order.
    last_file_ids: list[int]

    def files(self, table: str) -> list[str]:
        merged = [f"{self.folder.as_posix()}/{table}.parquet"] if table in self.block.small else []
        return merged + self.block.others.get(table, [])

    def load_of(self, file_id: int) -> int:
        return self.block.load_ids[bisect_left(self.last_file_ids, file_id)]


def pack_folder(root: Path, last_load_id: int) -> Path:
    """Named as its last load, since the readers of a table take a file's load from its path."""
    return root / INDEX / f"load_id={last_load_id}"


def indexed_loads(root: Path) -> list[int]:
    """The last load of each pack that there is, sound or not."""
    return sorted(filter(None, map(load_id_of, names_in(root / INDEX))))


def sound_packs(seals: Seals) -> list[Pack]:
    listings: dict[range, Listing] = {}
    packed_up_to = 0
    for last in indexed_loads(seals.root):
        listing = Listing.of(pack_folder(seals.root, last))
        # Packs from two copies of a workspace may overlap.
        if listing and (before := last - len(listing.basis["last_file_ids"])) >= packed_up_to:
            listings[range(before + 1, last + 1)], packed_up_to = listing, last
    damaged = {damage.path.parent for damage in listing_damage(*listings.values())}
    return [
        Pack(listing.folder, block, listing.basis["last_file_ids"])
        for listing, block in zip(listings.values(), blocks(seals, list(listings)), strict=True)
        if listing.basis["stamp"] == block.stamp and listing.folder not in damaged
    ]


def blocks(seals: Seals, stretches: Sequence[range]) -> list[Block]:
    """It looks at the files' names, sizes and times, and opens none."""
    inputs, tables_of = (seals.root / "inputs").as_posix(), defaultdict(list)
    for table in names_in(inputs) if stretches else ():
        for load in () if f"inputs/{table}" == SEALS else names_in(f"{inputs}/{table}"):
            tables_of[load].append(table)
    found = []
    for load_ids in stretches:
        small, others = defaultdict[str, list[str]](list), defaultdict[str, list[str]](list)
        units = [f"load_id={load_id}" for load_id in load_ids]
        folders = [(table, f"{table}/{unit}") for unit in units for table in tables_of[unit]]
        listed = {folder: files_in(f"{inputs}/{folder}") for _, folder in folders}
        for table, folder in folders:
            for name, stat in sorted(listed[folder].items()):
                if name.endswith(".parquet"):
                    is_small = stat.st_size < _SMALL_BYTES and "/" not in name
                    (small if is_small else others)[table].append(f"{inputs}/{folder}/{name}")
        found.append(Block(load_ids, stamp(seals, units, listed), dict(small), dict(others)))
    return found


def stored_files(inputs: Path, table: str, packs: Sequence[Pack]) -> list[str]:
    """The Parquet files that together hold every stored row of a table, each once."""
    return [file for pack in packs for file in pack.files(table)] + loose_files(inputs, table, packs)


def loose_files(inputs: Path, table: str, packs: Sequence[Pack]) -> list[str]:
    """Those of the loads that have no pack."""
    folder, packed = (inputs / table).as_posix(), {unit for pack in packs for unit in pack.block.units}
    loads = sorted(filter(load_id_of, set(names_in(folder)) - packed), key=lambda load: (len(load), load))
    files = [f"{folder}/{load}/{name}" for load in loads for name in sorted(files_in(f"{folder}/{load}"))]
    return [file for file in files if file.endswith(".parquet")]


def periods(table: Table, rows: str) -> str | None:
    """A query of the stretches of days that each file has rows for. None for a table without days."""
    if table.has("operating_day"):
        first, last = "operating_day", "operating_day"
    elif table.has("start_date") and table.has("stop_date"):
        first, last = "start_date", "coalesce(nullif(stop_date, date '9999-12-31') - 1, date '9999-12-31')"
    else:
        return None
    return f"""select distinct '{table.name}' as table_name, file_id, {first} as first_day, {last} as last_day
        from {rows} where not is_deleted"""
