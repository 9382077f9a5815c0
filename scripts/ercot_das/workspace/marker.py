"""`workspace.json`, which marks a folder as a workspace. It gives the format, and names the last seal."""

import json
from pathlib import Path

from ercot_das.errors import Damage, Damaged, UserError
from ercot_das.workspace.disk import write_whole

MARKER = "workspace.json"
FORMAT_VERSION = 1
_REMEDY = f'Restore it from a backup, or write one that holds {{"format_version": {FORMAT_VERSION}}}.'


def read_marker(root: Path) -> str | None:
    """The name of the last seal's file, if any. Nothing else would show that it had gone."""
    file = root / MARKER
    if not file.is_file():
        if any(root.glob("inputs/*/load_id=*")):
            raise Damaged([Damage(file, "missing", _REMEDY)])
        raise UserError(f"{root} is not a workspace. `ercot-das load` creates one.")
    try:
        marker = json.loads(file.read_bytes())
    except ValueError:
        marker = None
    match marker:
        case {"format_version": int(version)} if version > FORMAT_VERSION:
            raise UserError(
                f"{root} has workspace format {version}, by its {MARKER}, and this ercot-das reads format "
                f"{FORMAT_VERSION}. Upgrade ercot-das."
            )
        case {"format_version": version, **rest} if version == FORMAT_VERSION and rest.keys() <= {
            "last_seal"
        }:
            return str(rest["last_seal"]) if rest else None
    raise Damaged([Damage(file, "altered", _REMEDY, "it is not as ercot-das writes it")])


def write_marker(root: Path, scratch: Path, last_seal: str | None = None) -> None:
    marker = {"format_version": FORMAT_VERSION, **({"last_seal": last_seal} if last_seal else {})}
    write_whole(root / MARKER, json.dumps(marker).encode() + b"\n", scratch)
