"""Seals what is in the record already. Such a seal says that it is late, and claims nothing about the past."""

import logging
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ercot_das.errors import UserError
from ercot_das.workspace.access import stop_for
from ercot_das.workspace.damage import damage_of
from ercot_das.workspace.differences import QUICK, THOROUGH
from ercot_das.workspace.disk import set_aside
from ercot_das.workspace.fingerprints import fingerprints
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.marker import write_marker
from ercot_das.workspace.record import Record, everything, unit_of, within
from ercot_das.workspace.remedies import is_of_a_seal
from ercot_das.workspace.runs import published_runs, run_record
from ercot_das.workspace.seals import SEALS, load_id_of, write_seal


@dataclass(frozen=True)
class Sealed:
    load_ids: list[int]
    # The new seal of each run.
    runs: dict[str, str]
    removed: list[str]
    # The workspace's last seal, which covers all the others.
    seal: str | None


def seal_late(
    workspace: Workspace, scratch: Path, removed: Sequence[str], on_file: Callable[[str, float], None]
) -> Sealed:
    """The caller holds the workspace's lock."""
    record = replace(Record.of(workspace), accepts_unsealed=True)
    if staying := [run_id for run_id in removed if run_id not in record.gone_runs]:
        raise UserError(
            f"--removed is for a sealed run that has gone from {workspace.published}, and {staying[0]} is not one."
        )
    stop_for(damage_of(record, everything, QUICK if removed else replace(THOROUGH, on_file=on_file)))
    published_runs(workspace)
    # Asked only to note a removal, it seals nothing else.
    units, folders = [] if removed else record.unsealed, defaultdict[str, list[str]](list)
    for name in filter(within(set(units)), [*record.others, *record.sealed]):
        folders[unit_of(name)] += [name] * (workspace.root / name).is_dir()
    seals, runs = record.seals, {}
    for done, unit in enumerate(units):
        on_file(unit, done / len(units))
        files = {name: fingerprints(workspace.root / name) for name in folders[unit]}
        if load_id := load_id_of(unit):
            write_seal(seals, scratch, "load", load_id, files, is_late=True)
        else:
            run = run_record(workspace.root / unit)
            runs[run["run_id"]] = write_seal(
                seals, scratch, "run", run["run_id"], files, is_late=True, run=run
            ).sha256
    for run_id in dict.fromkeys(removed):
        write_seal(seals, scratch, "removed", run_id, {})
    last = seals.chain[-1].sha256 if seals.chain else None
    return Sealed(list(filter(None, map(load_id_of, units))), runs, list(removed), last)


def forget_seals(workspace: Workspace, scratch: Path) -> None:
    """Set them aside, provided that the files are sound by those that are left, and by all else that can be checked."""
    record = replace(Record.of(workspace), accepts_unsealed=True)
    stop_for([one for one in damage_of(record, everything, THOROUGH) if not is_of_a_seal(one)])
    published_runs(workspace)
    for run_id in record.gone_runs:
        logging.getLogger(__name__).warning(
            "Warning: the run %s has gone, and the new seals will not show that.", run_id
        )
    if (workspace.root / SEALS).exists():
        set_aside(workspace.root, workspace.root / SEALS)
    write_marker(workspace.root, scratch)
