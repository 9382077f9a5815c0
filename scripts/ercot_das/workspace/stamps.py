"""How the index knows that a part of the record is still as it found it, without opening a file.

The index spares a daily command the small files of the years before. All of it can be made again from the record.
"""

import hashlib
import os
from collections.abc import Iterable, Mapping

from ercot_das.workspace.seals import Seals

INDEX = ".index"
# Raise it when the index comes to hold something else, and every workspace makes its own again.
_EDITION = 1


def stamp(seals: Seals, units: Iterable[str], folders: Mapping[str, Mapping[str, os.stat_result]]) -> str:
    """It changes with any seal of these loads or runs, and with the name, size or time of a file in the folders."""
    facts = [seal.sha256 for unit in units if (seal := seals.by_unit.get(unit))]
    for folder, files in folders.items():
        facts += [f"{folder}/{name} {stat.st_size} {stat.st_mtime_ns}" for name, stat in files.items()]
    return hashlib.sha256(os.fsencode("\n".join([str(_EDITION), *sorted(facts)]))).hexdigest()
