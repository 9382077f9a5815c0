"""Holds every file of a workspace, or those behind one run, against the seals."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import duckdb

from ercot_das.clock import central_text
from ercot_das.errors import Damage, UserError
from ercot_das.verification.index_check import check_index
from ercot_das.verification.outcome import Verified
from ercot_das.workspace.damage import find_damage, report_damage
from ercot_das.workspace.differences import Depth, listing_damage
from ercot_das.workspace.disk import files_in
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import LEDGER_TABLES, Ledger
from ercot_das.workspace.listing import Listing
from ercot_das.workspace.marker import MARKER
from ercot_das.workspace.record import Record, Scope, everything, unit_of
from ercot_das.workspace.remedies import is_of_a_seal, with_remedies
from ercot_das.workspace.runs import files_of
from ercot_das.workspace.seals import SEALS, Seal, load_id_of

_NAMED = 10
_SEALS_LOST = "Whether a file was altered cannot be told where its seal is missing or damaged."


def inspect(workspace: Workspace, run_id: str | None, depth: Depth) -> Verified:
    scope = everything if run_id is None else behind(workspace, run_id)
    record, damage = find_damage(workspace, scope, depth)
    damage += [_gone(workspace, gone) for gone in record.gone_runs if run_id in (None, gone)]
    listed = [files for folder, files in record.sealed.items() if scope(folder)]
    unchecked = [_SEALS_LOST] if any(map(is_of_a_seal, damage)) else list(_unsealed(record, scope))
    if run_id is None:
        damage += check_index(workspace, is_record_whole=not damage)
        damage += with_remedies(record, list(_strays(workspace))) + _of_reports(record, depth)
        listed += [listing.files] if (listing := Listing.of(workspace.reports)) else []
        unchecked += _outside_the_record(workspace, has_listing=bool(listing))
    chain, sizes = record.seals.chain, [file["size_bytes"] for files in listed for file in files.values()]
    seal = record.seals.runs.get(run_id) if run_id else chain[-1] if chain else None
    return Verified(
        damage,
        run_id,
        seal.sha256 if seal else None,
        files_checked=len(sizes),
        bytes_checked=sum(sizes),
        unchecked=unchecked,
        notes=list(_history(record, scope, run_id)),
    )


def behind(workspace: Workspace, run_id: str) -> Scope:
    """The run, the ledger, and the loads that brought its files. All loads, if damage hides which those are."""
    folder, loads = workspace.published / run_id, None
    if run_id not in {
        *Record.of(workspace).seals.runs,
        *(run.name for run in workspace.published.glob("*/")),
    }:
        raise UserError(f"No run {run_id} is published. `ercot-das runs` lists them.")
    with suppress(duckdb.Error, KeyError):
        load_ids = Ledger.of(workspace).load_ids
        loads = {None, *(load_ids[file_id] for file_id in files_of(folder))}

    def has_folder(name: str) -> bool:
        area, owner, leaf = name.split("/")
        if area == "published":
            return owner == run_id
        return loads is None or owner in LEDGER_TABLES or load_id_of(leaf) in loads

    return Scope(has_folder)


def _gone(workspace: Workspace, run_id: str) -> Damage:
    command = workspace.command(f"seal --removed {run_id}")
    return Damage(
        workspace.published / run_id,
        "missing",
        f"Restore it from a backup, or if you removed it, run `{command}`.",
    )


def _strays(workspace: Workspace) -> Iterator[Damage]:
    """The files that lie in no folder of a load or of a run."""
    root = workspace.root
    places = [
        path for pattern in ("inputs/*", "published/*") for path in root.glob(pattern) if path.is_file()
    ]
    places += [
        *root.glob("published/.*/"),
        *(path for path in (root / SEALS).glob("*") if not Seal.named(path.parent, path.name)),
    ]
    return (Damage(place / name, "added") for place in sorted(places) for name in files_in(place))


def _of_reports(record: Record, depth: Depth) -> list[Damage]:
    damage = report_damage(record, depth)
    if kept := Listing.of(record.workspace.kept_reports):
        # Most are links to the reports. `report` sees for itself if one is missing or added.
        hashed = {stat.st_ino for stat in files_in(record.workspace.reports).values()}
        inodes = {name: stat.st_ino for name, stat in files_in(kept.folder).items()}
        own = replace(
            kept, files={name: file for name, file in kept.files.items() if inodes.get(name) not in hashed}
        )
        damage += with_remedies(
            record, [one for one in listing_damage(own, depth=depth) if one.kind == "altered"]
        )
    return damage


def _unsealed(record: Record, scope: Scope) -> Iterator[str]:
    units = dict.fromkeys(unit_of(name) for name in record.others if scope(name))
    if earlier := [unit for unit in units if unit in record.earlier]:
        yield (
            f"An earlier release stored {in_words(earlier)} with no seal. The files can be read, and a load's have as "
            "many rows as the ledger says. Whether any was altered, or a run's removed or added, cannot be told. "
            f"`{record.workspace.command('seal')}` seals them from now on."
        )


def _outside_the_record(workspace: Workspace, *, has_listing: bool) -> Iterator[str]:
    known = {MARKER, "inputs", "published", *["reports"] * has_listing}
    if others := sorted({path.name for path in workspace.root.glob("[!.]*")} - known):
        yield f"These are no part of the record: {', '.join(others)}."


def _history(record: Record, scope: Scope, run_id: str | None) -> Iterator[str]:
    late = {
        unit_of(name): seal
        for seal in record.seals.by_unit.values()
        if seal.is_late
        for name in seal.folders
        if scope(name)
    }
    if late:
        since = central_text(max(seal.sealed_at_utc for seal in late.values()))
        yield f"Sealed only later, by {since}: {in_words(list(late))}. That proves nothing of the time before."
    runs = set[str]()
    for seal in (seal for seal in record.seals.chain if seal.content):
        when = central_text(seal.sealed_at_utc)
        mended = seal.folders if seal.kind == "mended" else {}
        for name in (name for name in mended if scope(name) and record.sealed[name] == mended[name]):
            how = (
                "lost the rows of a withdrawn file"
                if seal.content["given_up"]
                else "was made again from its originals"
            )
            yield f"{Path(name)} {how}, and was sealed anew on {when}."
        if seal.kind in ("run", "removed") and run_id in (None, seal.subject):
            if seal.subject in runs:
                yield f"A run {seal.subject} was removed by {when}."
            runs = runs | {seal.subject} if seal.kind == "run" else runs - {seal.subject}


def in_words(units: list[str]) -> str:
    """Such as "the loads 1, 2 and the run july"."""
    loads = sorted(filter(None, map(load_id_of, units)))
    runs = [unit.removeprefix("published/") for unit in units if "/" in unit]
    return " and ".join(
        f"the {noun}{'s' * bool(names[1:])} {', '.join(map(str, names[:_NAMED]))}"
        + (f" and {len(names) - _NAMED:,} more" if names[_NAMED:] else "")
        for noun, names in (("load", loads), ("run", runs))
        if names
    )
