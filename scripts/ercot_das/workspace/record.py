"""The record: the stored inputs and the published runs, as they lie on the disk and as the seals have them.

It is handled folder by folder, each named as `inputs/prices/load_id=2` or `published/july/dim_runs`.
"""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from ercot_das.workspace.fingerprints import Fingerprints, holds
from ercot_das.workspace.folder import LEDGER, Workspace
from ercot_das.workspace.ledger import RETIREMENTS, WITHDRAWALS
from ercot_das.workspace.seals import SEALS, Seal, Seals

# Whether a command needs a folder.
Scope = Callable[[str], bool]
LEDGER_TABLES = (LEDGER, WITHDRAWALS, RETIREMENTS)


def ledger_and_run_list(folder: str) -> bool:
    """What every command reads."""
    area, owner, leaf = folder.split("/")
    return owner in LEDGER_TABLES if area == "inputs" else leaf in ("dim_runs", "dim_run_files")


def all_inputs(folder: str) -> bool:
    return folder.startswith("inputs/") or ledger_and_run_list(folder)


def everything(folder: str) -> bool:
    return True


def within(units: Collection[str]) -> Scope:
    return lambda folder: unit_of(folder) in units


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

    @classmethod
    def of(cls, workspace: Workspace) -> "Record":
        return cls(workspace, Seals.of(workspace.root))

    def with_only(self, chain: list[Seal]) -> "Record":
        """As these seals have it. What they do not cover is checked as an earlier release's is."""
        return Record(self.workspace, replace(self.seals, chain=chain), accepts_unsealed=True)

    @cached_property
    def sealed(self) -> dict[str, Fingerprints]:
        """In the order of sealing, less the runs that are gone whole."""
        seals, gone = self.seals, self.gone_runs
        runs = {seal for run_id, seal in seals.runs.items() if run_id not in gone}
        standing = [seal for seal in seals.chain if seal in runs or seal.kind in ("load", "mended")]
        sealed: dict[str, Fingerprints] = {}
        for seal in standing:
            for folder, files in seal.folders.items():
                # A backup may turn up after a folder was mended.
                if not (folder in sealed and holds(self.workspace.root / folder, sealed[folder])):
                    sealed[folder] = files
        return sealed

    @cached_property
    def gone_runs(self) -> list[str]:
        return [run_id for run_id in self.seals.runs if not (self.workspace.published / run_id).exists()]

    @cached_property
    def others(self) -> list[str]:
        """The folders that no seal has, less those of a load that is not finished."""
        root = self.workspace.root
        found = map(self.folder_of, sorted([*root.glob("inputs/*/*"), *root.glob("published/[!.]*/*")]))
        known = self._unfinished | self.sealed.keys()
        return [name for name in found if name not in known and not name.startswith(f"{SEALS}/")]

    @cached_property
    def unsealed(self) -> list[str]:
        """The loads and runs that have no seal. Only those in `earlier` have a right to lack one."""
        known = self.seals.by_unit.keys() | map(unit_of, self._unfinished)
        return [unit for unit in self.seals.units_on_disk() if unit not in known]

    @cached_property
    def earlier(self) -> set[str]:
        """Those that were there before the first seal."""
        if self.accepts_unsealed or not self.seals.chain:
            return set(self.unsealed)
        earlier = set(self.seals.chain[0].content.get("earlier", ())) - self.seals.by_unit.keys()
        # A run may be removed, but no load.
        return {unit for unit in earlier if "/" not in unit or unit in self.unsealed}

    @cached_property
    def _unfinished(self) -> set[str]:
        return set(map(self.folder_of, self.workspace.unfinished_folders()))

    def folder_of(self, path: Path) -> str:
        return "/".join(path.parts[len(self.workspace.root.parts) :][:3])
