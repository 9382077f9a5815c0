"""The Parquet that one report keeps for the next: a folder for each model, with a file for each month, day or load.

A new report starts from links to the old files, and replaces files but never changes one, so readers are undisturbed.
"""

import shutil
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import duckdb

from ercot_das.sql import literal
from ercot_das.workspace.damage import listing_damage
from ercot_das.workspace.disk import move_into_place, temporary_folder
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.listing import Listing
from ercot_das.workspace.parquet import parquet_in, parquet_scan

# It has a model's columns, for when there are no rows.
_EMPTY = "empty.parquet"


@dataclass(frozen=True)
class Pieces:
    """Some of a model's rows, and the files that they belong in."""

    # SQL for whether a row is one of them, and for its file's name.
    holds: str
    name: str
    names: Collection[str]

    @classmethod
    def of_days(cls, days: Collection[date], premises: Path | None, *, by_month: bool) -> "Pieces":
        """All rows of the days, or those of the ESI IDs in the folder `premises`."""
        form = "%Y-%m" if by_month else "%Y-%m-%d"
        holds = f"operating_day in (select unnest({list(map(str, days))}::date[]))"
        holds += f" and esi_id in (from {parquet_in(premises)})" if premises else ""
        return cls(holds, f"strftime(operating_day, '{form}')", {day.strftime(form) for day in days})

    @classmethod
    def of_loads(cls, last_file_ids: Mapping[int, int]) -> "Pieces":
        names = {f"load-{load_id:06}": last for load_id, last in sorted(last_file_ids.items())}
        cases = "".join(f" when file_id <= {last} then '{name}'" for name, last in names.items())
        return cls("true", f"case when false then ''{cases} end", names)


def whole_listing(folder: Path) -> Listing | None:
    """None unless the folder is as it was saved. A program that writes into a report changes the kept file too."""
    listing = Listing.of(folder)
    return listing if listing and not listing_damage(listing) else None


@dataclass(frozen=True)
class Kept:
    folder: Path
    db: duckdb.DuckDBPyConnection

    def start_from(self, earlier: Path) -> None:
        for model in earlier.glob("*/"):
            _link(model.iterdir(), self.folder / model.name)

    def rows(self, model: str) -> str:
        return parquet_scan(sorted((self.folder / model).iterdir()))

    def replace(self, model: str, pieces: Pieces, built: Path | None, *, is_one_file: bool = False) -> None:
        """Put the rows in the folder `built`, or none, in the place of these pieces.

        `is_one_file` says that what was built is one whole piece and nothing else, and need not be written again.
        """
        folder = self.folder / model
        old = [path for name in pieces.names if (path := folder / f"{name}.parquet").exists()]
        rows = [f"from {parquet_scan(old)} where not ({pieces.holds})"] if old else []
        if built and not folder.exists():
            folder.mkdir(parents=True)
            self.db.execute(f"copy (from {parquet_in(built)} limit 0) to {literal(folder / _EMPTY)}")
        if built and is_one_file:
            [name], [file] = pieces.names, built.glob("*.parquet")
            file.replace(folder / f"{name}.parquet")
            return
        rows += [f"from {parquet_in(built)} where {pieces.holds}"] if built else []
        with temporary_folder(self.folder.parent) as split:
            if rows:
                self.db.execute(f"""copy (select *, {pieces.name} as piece from ({" union all ".join(rows)}))
                    to {literal(split)} (format parquet, partition_by piece)""")
            for path in old:
                path.unlink()
            for piece in split.iterdir():
                [file] = piece.iterdir()
                file.rename(folder / f"{piece.name.removeprefix('piece=')}.parquet")

    def publish(self, model: str, folder: Path) -> None:
        files = [path for path in (self.folder / model).iterdir() if path.name != _EMPTY]
        _link(files or [self.folder / model / _EMPTY], folder)

    def save(self, workspace: Workspace) -> None:
        """If this is cut short there is no folder, and the next report builds everything."""
        workspace.discard_reports(workspace.kept_reports)
        move_into_place(self.folder, workspace.kept_reports)


def _link(files: Iterable[Path], folder: Path) -> None:
    folder.mkdir(parents=True)
    for file in files:
        try:
            (folder / file.name).hardlink_to(file)
        except OSError:
            shutil.copyfile(file, folder / file.name)
