"""The record: the stored inputs and the published runs, as they lie on the disk and as the seals have them.

It is handled folder by folder, each named as `inputs/prices/load_id=2` or `published/july/dim_runs`.
"""

import sys
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from ercot_das.workspace.disk import names_in
from ercot_das.workspace.fingerprints import Fingerprints, holds
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import LEDGER_TABLES
from ercot_das.workspace.seals import SEALS, Seal, Seals


@dataclass(frozen=True)
class Scope:
    """The folders that a command needs. Nothing is opened or listed of a load or a run that it does not have."""

    has_folder: Callable[[str], bool]
    has_unit: Callable[[str], bool] = lambda unit: True
    # Of the runs that the index vouches for, so many of the newest are checked all the same.
    newest_runs: int = 0

    def __call__(self, folder: str) -> bool:
        return self.has_unit(unit_of(folder)) and self.has_folder(folder)

    def beyond_the_index(self, workspace: Workspace) -> "Scope":
        """Less what was checked as it went into the index, and has the same names, sizes and times now."""
        runs = sorted(workspace.run_index.rows.values(), key=lambda run: -run["run_number"])
        indexed = {f"published/{run['run_id']}" for run in runs[self.newest_runs :]}
        indexed.update(unit for pack in workspace.packs for unit in pack.block.units)
        return replace(self, has_unit=lambda unit: unit not in indexed and self.has_unit(unit))


def _is_of_a_list(folder: str) -> bool:
    area, owner, leaf = folder.split("/")
    return owner in LEDGER_TABLES if area == "inputs" else leaf in ("dim_runs", "dim_run_files")


# What every command reads.
ledger_and_run_list = Scope(_is_of_a_list)
all_inputs = Scope(lambda folder: folder.startswith("inputs/") or _is_of_a_list(folder))
everything = Scope(lambda folder: True, newest_runs=sys.maxsize)
# A run's list of files grows with the years, and a report reads only those of the latest runs that it takes in.
for_reports = Scope(lambda folder: not folder.endswith("/dim_run_files"), newest_runs=12)


def within(units: Collection[str], scope: Scope = everything) -> Scope:
    return replace(scope, has_unit=units.__contains__)


def priced_marts(run_ids: Collection[str]) -> Scope:
    """All that is read of these runs to price them."""
    marts = Scope(lambda folder: folder.endswith(("/dim_runs", "/fct_load_segment_intervals")))
    return within({f"published/{run_id}" for run_id in run_ids}, marts)


def unit_of(folder: str) -> str:
    """What one command stored: `load_id=2`, or `published/july`."""
    area, owner, leaf = folder.split("/")
    return leaf if area == "inputs" else f"{area}/{owner}"


@dataclass(frozen=True)
class Record:
    workspace: Workspace
    seals: Seals
    # `seal` takes any whole load or run as an earlier release's.
    accepts_unsealed: bool = False
    # The loads and runs that `sealed`, `others` and `earlier` are of.
    has_unit: Callable[[str], bool] = everything.has_unit

    @classmethod
    def of(cls, workspace: Workspace, scope: Scope = everything) -> "Record":
        return cls(workspace, workspace.seals(), has_unit=scope.has_unit)

    def with_only(self, chain: list[Seal]) -> "Record":
        """As these seals have it. What they do not cover is checked as an earlier release's is."""
        return replace(self, seals=replace(self.seals, chain=chain), accepts_unsealed=True)

    @cached_property
    def sealed(self) -> dict[str, Fingerprints]:
        """In the order of sealing, less the runs that are gone whole."""
        seals, gone = self.seals, set(self.gone_runs)
        runs = {seal.sha256 for run_id, seal in seals.runs.items() if run_id not in gone}
        own = [seal for seal in seals.chain if self.has_unit(seal.unit)]
        standing = [seal for seal in own if seal.sha256 in runs or seal.kind in ("load", "mended")]
        sealed: dict[str, Fingerprints] = {}
        for seal in standing:
            for folder, files in seal.folders.items():
                # A backup may turn up after a folder was mended.
                if not (folder in sealed and holds(self.workspace.root / folder, sealed[folder])):
                    sealed[folder] = files
        return sealed

    @cached_property
    def gone_runs(self) -> list[str]:
        there = set(names_in(self.workspace.published))
        return [run_id for run_id in self.seals.runs if run_id not in there]

    @cached_property
    def others(self) -> list[str]:
        """The folders that no seal has, less those of a load that is not finished."""
        root, known = self.workspace.root, self._unfinished | self.sealed.keys()
        owners = [f"inputs/{table}" for table in names_in(self.workspace.inputs)]
        owners += filter(self.has_unit, (f"published/{run_id}" for run_id in self.workspace.run_ids()))
        found = [f"{owner}/{leaf}" for owner in owners if owner != SEALS for leaf in names_in(root / owner)]
        return sorted(name for name in found if name not in known and self.has_unit(unit_of(name)))

    @cached_property
    def unsealed(self) -> list[str]:
        """The loads and runs that have no seal. Only those in `earlier` have a right to lack one."""
        known = self.seals.by_unit.keys() | map(unit_of, self._unfinished)
        return [unit for unit in self.seals.units_on_disk() if unit not in known]

    @cached_property
    def earlier(self) -> set[str]:
        """Those that were there before the first seal."""
        if self.accepts_unsealed or not self.seals.chain:
            return set(filter(self.has_unit, self.unsealed))
        listed = set(filter(self.has_unit, self.seals.chain[0].content.get("earlier", ())))
        # A run may be removed, but no load.
        removed = {unit for unit in listed if "/" in unit}.difference(self.unsealed)
        return listed - removed - self.seals.by_unit.keys()

    @cached_property
    def _unfinished(self) -> set[str]:
        return set(map(self.folder_of, self.workspace.unfinished_folders()))

    def folder_of(self, path: Path) -> str:
        return "/".join(path.parts[len(self.workspace.root.parts) :][:3])
