"""`ercot_das.verify` and `seal`."""

import logging
import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Unpack

from ercot_das.arguments import StrPath, command
from ercot_das.engine.options import Engine, Machine, engine_of
from ercot_das.engine.parsing import AFTER_A_RUN
from ercot_das.errors import Damaged, UsageError
from ercot_das.loading.progress import Listener, unheard
from ercot_das.verification.inspection import behind, inspect
from ercot_das.verification.late_seals import Sealed, forget_seals, seal_late
from ercot_das.verification.outcome import Reperformed, Verified
from ercot_das.workspace.differences import THOROUGH
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.indexing import update_index
from ercot_das.workspace.record import Record, everything

log = logging.getLogger(__name__)


@command
def verify(
    workspace: StrPath,
    *,
    run_id: str | None = None,
    reperform: bool = False,
    seal: str | None = None,
    on_file: Listener | None = None,
    **machine: Unpack[Machine],
) -> Verified:
    """Find any file that is altered, missing or added, in the workspace or behind one run. It changes nothing.

    What it finds is not raised: check the result's `ok`, and its `unchecked`.
    """
    kept, engine = None if seal is None else seal.strip().lower(), engine_of(machine)
    if kept is not None and not re.fullmatch("[0-9a-f]+", kept):
        raise UsageError(
            f"{seal!r} is not a seal. One has 64 of the digits 0 to 9 and a to f, as `settle` prints it."
        )
    try:
        opened = replace(Workspace.open(Path(workspace)), uses_index=False)
    except Damaged as damaged:
        return Verified(damaged.damage, run_id)
    found = inspect(opened, run_id, replace(THOROUGH, on_file=on_file))
    if reperform:
        found = replace(found, reperformed=_reperformed(opened, run_id, engine))
    return replace(found, seal_fault=kept and _seal_fault(opened, kept, found))


@command
def seal(
    workspace: StrPath,
    *,
    removed: str | Iterable[str] = (),
    afresh: bool = False,
    on_file: Listener | None = None,
) -> Sealed:
    """Seal the loads and runs that have no seal, as they now are. Or put on record that runs were `removed`.

    With `afresh`, the seals that there are go to `set_aside`, and everything is sealed anew.
    """
    run_ids = [removed] if isinstance(removed, str) else list(removed)
    if run_ids and afresh:
        raise UsageError("--afresh forgets the runs that have gone, so it takes no --removed.")
    with Workspace.locked(Path(workspace)) as opened, opened.scratch() as scratch:
        unindexed = replace(opened, uses_index=False)
        if afresh:
            forget_seals(unindexed, scratch)
        sealed = seal_late(unindexed, scratch, run_ids, on_file or unheard)
        update_index(opened)
    return sealed


def _reperformed(workspace: Workspace, run_id: str | None, engine: Engine) -> list[Reperformed]:
    run_ids = [run.name for run in sorted(workspace.published.glob("[!.]*/")) if run_id in (None, run.name)]
    if not run_ids:
        return []

    from ercot_das.engine.dbt import open_dbt
    from ercot_das.verification.reperformance import reperform

    done = []
    with (
        Workspace.reading(workspace.root, for_a_cluster=engine.is_cluster, uses_index=False) as opened,
        opened.scratch() as scratch,
        open_dbt(opened, scratch, engine, AFTER_A_RUN) as dbt,
    ):
        for name in run_ids:
            log.info("Settling %s again", name)
            done.append(reperform(opened, name, engine, dbt))
    return done


def _seal_fault(workspace: Workspace, kept: str, found: Verified) -> str | None:
    now, run_id = Record.of(workspace), found.run_id
    count = next((count for count, seal in enumerate(now.seals.chain, 1) if seal.sha256 == kept), None)
    if len(kept) != 64:
        return f"The seal given has {len(kept)} digits, and a seal has 64."
    if run_id and found.seal != kept:
        return (
            f"The run {run_id} has {f'the seal {found.seal}' if found.seal else 'no seal'}, and not {kept}."
        )
    if not count:
        return f"Nothing in this workspace has the seal {kept}."
    # Anyone could add a seal, so a later one cannot vouch for what this one covers.
    then = now.with_only(now.seals.chain[:count])
    removed = [name for name, seal in then.seals.runs.items() if now.seals.runs.get(name) != seal]
    if removed and not run_id:
        return (
            f"That seal covers the run {removed[0]}, which has been removed. --run-id checks one run alone."
        )
    scope = behind(workspace, run_id) if run_id else everything
    changed = [name for name, files in then.sealed.items() if scope(name) and now.sealed.get(name) != files]
    if changed and not (found.reperformed and all(name.startswith("inputs/") for name in changed)):
        return f"{workspace.root / changed[0]} was mended after that seal. Only --reperform can vouch for its runs."
    return None
