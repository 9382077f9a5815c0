"""The few steps of a report that look at every run, and how they are spared the opening of each."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ercot_das.engine.dbt import Dbt
from ercot_das.engine.lineage import parents, published
from ercot_das.settlement.idle import is_polled
from ercot_das.sql import literal
from ercot_das.workspace.access import require_whole
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import fetch, parquet_scan
from ercot_das.workspace.record import Scope

_MART = "source.ercot_das.published."


@dataclass(frozen=True)
class AllRuns:
    workspace: Workspace
    dbt: Dbt
    variables: Mapping[str, object]
    # The folder that has a mart's rows of every run, or None where no run has any.
    marts: dict[str, str | None]
    # The folder that stands in for a model.
    models: dict[str, str]

    @classmethod
    def of(
        cls, workspace: Workspace, ledger: Ledger, dbt: Dbt, variables: Mapping[str, object], scratch: Path
    ) -> "AllRuns":
        polled = [name for name, mart in published(dbt.nodes, "mart").items() if "polled" in mart.tags]
        marts: dict[str, str | None] = {} if is_polled(ledger.entries) else dict.fromkeys(polled)
        index, models = workspace.run_index, {}
        if index.file and not index.is_stale and index.rows.keys() == set(workspace.run_ids()):
            marts["dim_runs"] = _written("*", index.file, scratch / "runs")
            models["int_settled_lses"] = _written(
                "distinct unnest(lses) as lse", index.file, scratch / "lses"
            )
        return cls(workspace, dbt, variables, marts, models)

    def export(
        self,
        selected: Sequence[str],
        models: Sequence[str],
        folder: Path,
        kept: Mapping[str, str],
        idle: Sequence[str] = (),
    ) -> None:
        """As `Dbt.export`. `kept` has the folders that stand in for the models that are built already."""
        stand_ins = {**self.models, **kept}
        read = parents(self.dbt.nodes, selected)
        if marts := {key.removeprefix(_MART) for key in read if key.startswith(_MART)} - self.marts.keys():
            require_whole(self.workspace, Scope(lambda name: name.rpartition("/")[2] in marts))
        stand_ins = {name: place for name, place in stand_ins.items() if f"model.ercot_das.{name}" in read}
        variables = {"indexed_marts": self.marts, "kept": stand_ins, "idle": list(idle)}
        self.dbt.export(selected, {**self.variables, **variables}, models, folder)


def _written(columns: str, index: Path, folder: Path) -> str:
    folder.mkdir()
    fetch(f"copy (select {columns} from {parquet_scan([index])}) to {literal(folder / 'part.parquet')}")
    return folder.as_posix()
