"""The Parquet that one report keeps for the next: a folder for each model, with its rows by month, day or load.

A new report starts from links to the old files, and replaces files but never changes one, so readers are undisturbed.
"""

import shutil
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path

import duckdb

from ercot_das.sql import literal
from ercot_das.workspace.differences import listing_damage
from ercot_das.workspace.disk import move_into_place, swaps_links, temporary_folder
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.listing import Listing
from ercot_das.workspace.parquet import parquet_in, parquet_scan

# It has a model's columns, for when there are no rows.
_EMPTY = "empty.parquet"
# As the macro `write_parquet` has it.
_PARQUET = "format parquet, write_bloom_filter false, dictionary_size_limit 2000"
# Each report links, checks and opens every file, which for a smaller piece costs more than its rows do.
_SMALL_PIECE_BYTES, _LOADS_TO_A_FILE = 2**18, 32


@dataclass(frozen=True)
class Pieces:
    """Some of a model's rows, by day or by load. A large piece has a file of its own, and small ones share one."""

    # SQL for whether a row is one of them, and for its piece's name.
    holds: str
    name: str
    # For each piece's name, that of the file which it may share.
    shared: Mapping[str, str]

    @classmethod
    def of_days(cls, days: Collection[date], premises: Path | None, *, by_month: bool) -> "Pieces":
        """All rows of the days, or those of the ESI IDs in the folder `premises`."""
        form = "%Y-%m" if by_month else "%Y-%m-%d"
        holds = f"operating_day in (select unnest({list(map(str, days))}::date[]))"
        holds += f" and esi_id in (from {parquet_in(premises)})" if premises else ""
        shared = {day.strftime(form): day.strftime("%Y-%m") for day in days}
        return cls(holds, f"strftime(operating_day, '{form}')", shared)

    @classmethod
    def of_loads(cls, file_ids: Mapping[int, Sequence[int]]) -> "Pieces":
        cases, shared = "", {}
        for load_id, ids in file_ids.items():
            name, first = f"load-{load_id:06}", load_id - (load_id - 1) % _LOADS_TO_A_FILE
            cases += f" when file_id between {min(ids)} and {max(ids)} then '{name}'"
            shared[name] = f"load-{first:06}-to-{first + _LOADS_TO_A_FILE - 1:06}"
        name = f"case when false then ''{cases} end"
        return cls(f"{name} is not null", name, shared)


def whole_listing(folder: Path) -> Listing | None:
    """None unless the folder is as it was saved. A program that writes into a report changes the kept file too."""
    listing = Listing.of(folder)
    return listing if listing and not listing_damage(listing) else None


@dataclass(frozen=True)
class Kept:
    folder: Path
    db: duckdb.DuckDBPyConnection

    def start_from(self, earlier: Path, models: Collection[str]) -> None:
        for model in earlier.glob("*/"):
            if model.name in models:
                _link(model.iterdir(), self.folder / model.name)

    def rows(self, model: str) -> str:
        return parquet_scan(sorted((self.folder / model).iterdir()))

    def replace(self, model: str, pieces: Pieces, built: Path | None, *, is_one_file: bool = False) -> None:
        """Put the rows in the folder `built`, or none, in the place of these pieces.

        `is_one_file` says that what was built is one whole piece and nothing else, and need not be written again.
        """
        folder, new = self.folder / model, sorted(built.glob("*.parquet")) if built else []
        if new and not folder.exists():
            folder.mkdir(parents=True)
            self.db.execute(f"copy (from {parquet_scan(new)} limit 0) to {literal(folder / _EMPTY)}")
        is_small = sum(file.stat().st_size for file in new) < len(pieces.shared) * _SMALL_PIECE_BYTES
        own, shared = set(pieces.shared), set(pieces.shared.values())
        names, others = (shared, own) if is_small else (own, shared)
        self._rewrite(folder, others - names, pieces)
        if is_one_file and not is_small:
            [name], [file] = names, new
            file.replace(folder / f"{name}.parquet")
        elif new:
            piece = f"(map {dict(pieces.shared)})[{pieces.name}]" if is_small else pieces.name
            self._rewrite(
                folder,
                names,
                pieces,
                f"select *, {piece} as piece from {parquet_scan(new)} where {pieces.holds}",
            )
        else:
            self._rewrite(folder, names, pieces)

    def _rewrite(self, folder: Path, names: set[str], pieces: Pieces, *added: str) -> None:
        """Take the pieces out of these files, and add the rows of any query, whose `piece` names one of them."""
        old = [path for name in sorted(names) if (path := folder / f"{name}.parquet").exists()]
        rows = list(added)
        if old:
            others = f"{parquet_scan(old)} where not ({pieces.holds})"
            rows.append(f"select *, parse_filename(filename, true) as piece from {others}")
        with temporary_folder(self.folder.parent) as split:
            if rows:
                self.db.execute(
                    f"copy ({' union all '.join(rows)}) to {literal(split)} ({_PARQUET}, partition_by piece)"
                )
            for path in old:
                path.unlink()
            for piece in split.iterdir():
                [file] = piece.iterdir()
                file.rename(folder / f"{piece.name.removeprefix('piece=')}.parquet")

    def publish(self, model: str, folder: Path) -> None:
        """On Windows, a reader that held a linked report open would hold the kept file too."""
        files = [path for path in (self.folder / model).iterdir() if path.name != _EMPTY]
        _link(files or [self.folder / model / _EMPTY], folder, as_copies=not self._may_share_files)

    @cached_property
    def _may_share_files(self) -> bool:
        return swaps_links(self.folder.parent)

    def save(self, workspace: Workspace) -> None:
        """If this is cut short there is no folder, and the next report builds everything."""
        workspace.discard_reports(workspace.kept_reports)
        move_into_place(self.folder, workspace.kept_reports)


def _link(files: Iterable[Path], folder: Path, *, as_copies: bool = False) -> None:
    folder.mkdir(parents=True)
    for file in files:
        if not as_copies:
            with suppress(OSError):
                (folder / file.name).hardlink_to(file)
                continue
        shutil.copyfile(file, folder / file.name)
