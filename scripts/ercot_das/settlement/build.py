"""Settles a run: selects its proxy days, builds and audits the models, and publishes the marts."""

import shutil
from pathlib import Path

from ercot_das.engine.dbt import Dbt, export_to, forget_database, open_dbt
from ercot_das.engine.options import Engine, Step
from ercot_das.errors import AuditFailed, UserError
from ercot_das.settlement.batches import batches
from ercot_das.settlement.proxy_days import write_seeds
from ercot_das.settlement.record import new_record
from ercot_das.settlement.run import Run
from ercot_das.settlement.stops import stops
from ercot_das.workspace.folder import Workspace, move_into_place
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.runs import published_runs

_STOPS_SHOWN = 30


def settle(workspace: Workspace, run: Run, engine: Engine) -> list[Step]:
    """Publish all of the run's marts, or raise and publish none. The caller holds the workspace's lock."""
    _require_new(workspace, run)
    try:
        return _build(workspace, run, engine)
    except AuditFailed as failure:
        forget_database()
        if not (lacks := stops(Ledger.of(workspace), run, engine.resources)):
            raise
        more = len(lacks) - _STOPS_SHOWN
        lines = [
            *lacks[:_STOPS_SHOWN],
            *([f"... and {more:,} more. `ercot-das status` lists all"] if more > 0 else []),
        ]
        raise UserError(
            "The run stopped, and nothing was published:" + "".join(f"\n  {line}." for line in lines)
        ) from failure


def _build(workspace: Workspace, run: Run, engine: Engine) -> list[Step]:
    earlier = published_runs(workspace)
    steps: list[Step] = []
    with workspace.scratch() as scratch, open_dbt(workspace, scratch, engine) as dbt:
        for number, batch in enumerate(batches(workspace, run)):
            forget_database()
            steps += _select_proxy_days(dbt, batch, scratch / "weather", dbt.seeds)
            steps += _build_marts(dbt, "settle_days", batch.dbt_vars, scratch, number)
        record = new_record(earlier, _audit_results(steps))
        steps += _build_marts(dbt, "settle_record", run.dbt_vars | {"record": record}, scratch, 0)
        move_into_place(scratch / "marts", workspace.published / run.run_id)
    return steps


def write_proxy_day_seeds(workspace: Workspace, run: Run, engine: Engine, seeds: Path) -> None:
    """The first step of `settle` alone, for those who run `dbt build` themselves."""
    with workspace.scratch() as scratch, open_dbt(workspace, scratch, engine) as dbt:
        _select_proxy_days(dbt, run, scratch / "weather", seeds)


def _select_proxy_days(dbt: Dbt, run: Run, exported: Path, seeds: Path) -> list[Step]:
    steps = dbt.build(
        ["--selector", "settle_weather"],
        run.dbt_vars | export_to(exported, "proxy_day_input") | {"reads_published": False},
    )
    write_seeds(exported, seeds)
    shutil.rmtree(exported)
    return steps


def _build_marts(
    dbt: Dbt, selector: str, variables: dict[str, object], scratch: Path, part: int
) -> list[Step]:
    exported = scratch / "exported"
    steps = dbt.build(
        ["--selector", selector], variables | export_to(exported, "mart") | {"inputs_attached": True}
    )
    for file in exported.glob("*/*.parquet"):
        folder = scratch / "marts" / file.parent.name
        folder.mkdir(parents=True, exist_ok=True)
        file.rename(folder / f"part-{part:04}-{file.name}")
    shutil.rmtree(exported)
    return steps


def _audit_results(steps: list[Step]) -> dict[str, str]:
    """An audit runs once in each batch, and a warning from any of them stands."""
    audits = sorted((step for step in steps if step.kind == "test"), key=lambda step: step.status != "pass")
    return {audit.name: audit.status for audit in audits}


def _require_new(workspace: Workspace, run: Run) -> None:
    # Compared without case, because a workspace may be copied to a disk that ignores it.
    if run.run_id.lower() in (published.name.lower() for published in workspace.published.glob("*")):
        raise UserError(
            f"The run {run.run_id} is already published, and never changes. Choose another --run-id."
        )
