"""The list that a folder of reports keeps of its own files. Reports can be made again, so they have no seal."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from ercot_das.workspace.disk import files_in
from ercot_das.workspace.fingerprints import Fingerprints, sha256_of

LISTING = "basis.json"
_OF_EARLIER_RELEASES = ("*/*.parquet", "index.html", "views.sql")


@dataclass(frozen=True)
class Listing:
    folder: Path
    # What the reports were built from.
    basis: dict[str, Any]
    files: Fingerprints

    @classmethod
    def of(cls, folder: Path) -> "Listing | None":
        """None if there is none, or it is altered."""
        try:
            written = json.loads((folder / LISTING).read_bytes())
            listing = cls(folder, written["basis"], written["files"])
            return listing if written == listing._checked() else None
        except (OSError, ValueError, KeyError, TypeError):
            return None

    @classmethod
    def write(
        cls, folder: Path, basis: dict[str, Any], earlier: Iterable["Listing | None"] = ()
    ) -> "Listing":
        """A file that is a link to one in an earlier listing is not hashed again."""
        files: Fingerprints = {}
        for name, stat in sorted(files_in(folder).items()):
            linked = [
                one for one in earlier if one and name in one.files and _is_same(one.folder, folder, name)
            ]
            sha256 = linked[0].files[name]["sha256"] if linked else sha256_of(folder / name)
            files[name] = {"size_bytes": stat.st_size, "sha256": sha256, "modified_ns": stat.st_mtime_ns}
        listing = cls(folder, basis, files)
        (folder / LISTING).write_text(json.dumps(listing._checked()))
        return listing

    def _checked(self) -> dict[str, Any]:
        content = {"basis": self.basis, "files": self.files}
        return content | {"sha256": hashlib.sha256(json.dumps(content).encode()).hexdigest()}


def strangers(folder: Path) -> list[Path]:
    """The files among reports that `report` did not write, such as a workbook that a user saved there."""
    names = files_in(folder).keys()
    if listing := Listing.of(folder):
        return [folder / name for name in sorted(names - {LISTING, *listing.files})]
    is_ours = LISTING in names or any(name.startswith("rpt_latest_runs/") for name in names)
    own = (LISTING, *_OF_EARLIER_RELEASES) if is_ours else ()
    return [folder / name for name in sorted(names) if not any(fnmatchcase(name, pattern) for pattern in own)]


def _is_same(one: Path, other: Path, name: str) -> bool:
    return (one / name).exists() and (one / name).samefile(other / name)
