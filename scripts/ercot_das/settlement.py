"""Settles a run: selects its proxy days, builds and audits the models, and publishes the marts."""

import shutil
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

import pyarrow.dataset

from ercot_das import proxy_days
from ercot_das.clock import days_between
from ercot_das.dbt_driver import Dbt, OnStep, Step, Target, forget_database, open_dbt
from ercot_das.errors import UserError
from ercot_das.resources import Resources
from ercot_das.run import Run
from ercot_das.workspace import Workspace, move_into_place

# A long run of a large market is built a few days at a time, so that memory does not grow with it.
PREMISE_DAYS_PER_BUILD = 4_000_000
WEATHER_MODELS = "+tag:proxy_day_input"


@dataclass(frozen=True)
class Engine:
    target: Target = field(default_factory=Target)
    resources: Resources = field(default_factory=Resources)
    on_step: OnStep | None = None


def settle(workspace: Workspace, run: Run, engine: Engine) -> list[Step]:
    """Publish all of the run's marts, or raise and publish none. The caller holds the workspace's lock."""
    _require_new(workspace, run)
    steps: list[Step] = []
    with workspace.scratch() as scratch, open_dbt(scratch, engine.target, engine.on_step) as dbt:
        for number, batch in enumerate(_batches(workspace, run)):
            variables = _variables(workspace, batch, engine, scratch)
            steps += _select_proxy_days(dbt, variables, scratch / "weather", dbt.seeds)
            steps += dbt.build(
                ["--exclude", WEATHER_MODELS],
                variables | _export("mart", scratch / "batch") | {"inputs_attached": True},
            )
            _gather(scratch / "batch", scratch / "marts", prefix=f"part-{number:04}")
            forget_database()
        move_into_place(scratch / "marts", workspace.published / run.run_id)
    return steps


def write_proxy_day_seeds(workspace: Workspace, run: Run, engine: Engine, seeds: Path) -> None:
    """The first step of `settle` alone, for those who run `dbt build` themselves."""
    with workspace.scratch() as scratch, open_dbt(scratch, engine.target, engine.on_step) as dbt:
        _select_proxy_days(dbt, _variables(workspace, run, engine, scratch), scratch / "weather", seeds)


def _select_proxy_days(dbt: Dbt, variables: dict[str, object], exported: Path, seeds: Path) -> list[Step]:
    steps = dbt.build(
        ["--select", WEATHER_MODELS],
        variables | _export("proxy_day_input", exported),
    )
    proxy_days.write_seeds(exported, seeds)
    shutil.rmtree(exported)
    return steps


def _require_new(workspace: Workspace, run: Run) -> None:
    # Compared without case, because a workspace may be copied to a disk that ignores it.
    if run.run_id.lower() in (published.name.lower() for published in workspace.published.glob("*")):
        raise UserError(
            f"The run {run.run_id} is already published, and never changes. Choose another --run-id."
        )


def _batches(workspace: Workspace, run: Run) -> Iterator[Run]:
    history = workspace.inputs / "service_history"
    premises_at_most = pyarrow.dataset.dataset(history).count_rows() if any(history.glob("*")) else 0
    size = max(1, PREMISE_DAYS_PER_BUILD // max(1, premises_at_most))
    days = days_between(run.from_day, run.to_day)
    for start in range(0, len(days), size):
        yield replace(run, from_day=days[start], to_day=days[start : start + size][-1])


def _variables(workspace: Workspace, run: Run, engine: Engine, scratch: Path) -> dict[str, object]:
    if not workspace.last_load_id():
        raise UserError(f"{workspace.root} holds no inputs. Run `ercot-das load` first.")
    limits = engine.resources.duckdb_settings(scratch)
    return run.dbt_vars | {
        "workspace": workspace.root.as_posix(),
        "memory_limit": limits["memory_limit"],
        "threads": limits.get("threads", False),
        "spill_dir": limits["temp_directory"],
    }


def _export(tag: str, folder: Path) -> dict[str, object]:
    folder.mkdir()
    return {"export_tag": tag, "export_dir": folder.as_posix()}


def _gather(exported: Path, marts: Path, prefix: str) -> None:
    for file in exported.glob("*/*.parquet"):
        folder = marts / file.parent.name
        folder.mkdir(parents=True, exist_ok=True)
        file.rename(folder / f"{prefix}-{file.name}")
    shutil.rmtree(exported)
