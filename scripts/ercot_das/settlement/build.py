"""Settles a run: selects its proxy days, builds and audits the models, and publishes the marts."""

import logging
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from ercot_das.clock import days_between
from ercot_das.engine.batching import in_batches
from ercot_das.engine.dbt import Dbt, export_to, forget_database, open_dbt, require_files
from ercot_das.engine.lineage import published
from ercot_das.engine.options import Engine, Step
from ercot_das.engine.parsing import AFTER_A_RUN
from ercot_das.errors import AuditFailed, UserError
from ercot_das.settlement.batches import days_per_build
from ercot_das.settlement.displacement import displacements
from ercot_das.settlement.idle import idle_tags
from ercot_das.settlement.outcome import Settled, outcome
from ercot_das.settlement.proxy_days import write_seeds
from ercot_das.settlement.record import new_record
from ercot_das.settlement.run import Run
from ercot_das.settlement.stops import stops
from ercot_das.workspace.disk import names_in, temporary_folder
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.indexing import update_index
from ercot_das.workspace.ledger import Ledger, Retirement
from ercot_das.workspace.runs import PublishedRun, published_runs, run_record

log = logging.getLogger(__name__)

_STOPS_SHOWN = 30
# With more meter records a day, the time to write and read the marts matters more than their size.
_MANY_RECORDS = 500_000


def settle_and_warn(workspace: Workspace, run: Run, engine: Engine, dbt: Dbt | None = None) -> Settled:
    done = outcome(workspace.published / run.run_id, settle(workspace, run, engine, dbt))
    warnings = displacements(workspace, published_runs(workspace))
    for warning in warnings:
        log.warning("Warning: %s", warning)
    return replace(done, is_draft=run.is_draft, warnings=warnings)


def settle(workspace: Workspace, run: Run, engine: Engine, dbt: Dbt | None = None) -> list[Step]:
    """Publish all of the run's marts, or raise and publish none. The caller holds the workspace's lock.

    A caller that has several runs to settle passes the dbt that it has started.
    """
    _require_new(workspace, run)
    if not dbt:
        with workspace.scratch() as scratch, open_dbt(workspace, scratch, engine, AFTER_A_RUN) as started:
            return settle(workspace, run, engine, started)
    ledger = Ledger.of(workspace)
    try:
        with workspace.scratch() as scratch:
            marts = scratch / "marts"
            steps = build_run(
                ledger, run, engine, dbt, marts, [*published_runs(workspace, ledger), *ledger.retirements]
            )
            workspace.publish_run(marts, run.run_id, run_record(marts))
            update_index(workspace)
            return steps
    except AuditFailed as failure:
        forget_database()
        if not (lacks := stops(ledger, run, engine.resources)):
            raise
        more = len(lacks) - _STOPS_SHOWN
        lines = [
            *lacks[:_STOPS_SHOWN],
            *([f"... and {more:,} more. `ercot-das status` lists all"] if more > 0 else []),
        ]
        raise UserError(
            "The run stopped, and nothing was published:" + "".join(f"\n  {line}." for line in lines)
        ) from failure


def build_run(
    ledger: Ledger,
    run: Run,
    engine: Engine,
    dbt: Dbt,
    marts: Path,
    earlier: Sequence[PublishedRun | Retirement] = (),
) -> list[Step]:
    """Build and audit all of a run's marts, into a new folder within a scratch one."""
    days = days_between(run.from_day, run.to_day)
    parts: list[list[Step]] = []
    is_small = ledger.usage_records_a_day < _MANY_RECORDS

    def build(batch: Sequence[date], lean: dict[str, object]) -> None:
        variables = replace(run, from_day=batch[0], to_day=batch[-1]).dbt_vars | lean
        forget_database()
        steps = _select_proxy_days(dbt, variables, marts.parent, dbt.seeds)
        variables |= {
            "idle": idle_tags(ledger, run),
            "export_compactly": is_small,
            "export_one_file": is_small,
        }
        parts.append(steps + _build_marts(dbt, "settle_days", variables, marts, len(parts)))

    # Spark spreads the days over its executors.
    in_batches(days, len(days) if dbt.is_spark else days_per_build(ledger, run, engine.resources), build)
    steps = [step for part in parts for step in part]
    record = new_record(earlier, _audit_results(steps))
    steps += _build_marts(
        dbt,
        "settle_record",
        run.dbt_vars | {"record": record, "export_compactly": True, "export_one_file": True},
        marts,
        0,
    )
    # The marts were written from their drafts, so no build has looked for them.
    require_files(marts, published(dbt.nodes, "mart"))
    return steps


def write_proxy_day_seeds(workspace: Workspace, run: Run, engine: Engine, seeds: Path) -> None:
    """The first step of `settle` alone, for those who run `dbt build` themselves."""
    with workspace.scratch() as scratch, open_dbt(workspace, scratch, engine, AFTER_A_RUN) as dbt:
        _select_proxy_days(dbt, run.dbt_vars, scratch, seeds)


def _select_proxy_days(dbt: Dbt, variables: dict[str, object], scratch: Path, seeds: Path) -> list[Step]:
    with temporary_folder(scratch) as exported:
        steps = dbt.build(
            ["--selector", "settle_weather"], variables | export_to(exported, "proxy_day_input")
        )
        write_seeds(exported, seeds)
    return steps


def _build_marts(dbt: Dbt, selector: str, variables: dict[str, object], marts: Path, part: int) -> list[Step]:
    with temporary_folder(marts.parent) as exported:
        steps = dbt.build(["--selector", selector], variables | export_to(exported, "mart"))
        for file in exported.glob("*/*.parquet"):
            (marts / file.parent.name).mkdir(parents=True, exist_ok=True)
            file.rename(marts / file.parent.name / f"part-{part:04}-{file.name}")
    return steps


def _audit_results(steps: list[Step]) -> dict[str, str]:
    """An audit runs once in each batch, and a warning from any of them stands."""
    audits = sorted((step for step in steps if step.kind == "test"), key=lambda step: step.status != "pass")
    return {audit.name: audit.status for audit in audits}


def _require_new(workspace: Workspace, run: Run) -> None:
    # Compared without case, because a workspace may be copied to a disk that ignores it.
    if run.run_id.lower() in map(str.lower, names_in(workspace.published)):
        raise UserError(
            f"The run {run.run_id} is already published, and never changes. Choose another --run-id."
        )
