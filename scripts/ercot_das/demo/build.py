"""The demo: invents a market, loads it, settles it twice as its data arrives, and reports on it."""

import logging
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from functools import partial
from pathlib import Path

from ercot_das import loading
from ercot_das.clock import midnight_utc, to_utc
from ercot_das.demo import ercot_figures, retailer, retailer_records, retailer_results
from ercot_das.demo.inputs import write_inputs
from ercot_das.demo.market import Market
from ercot_das.engine.options import Engine, OnStep
from ercot_das.errors import UserError
from ercot_das.reporting.build import Report, report
from ercot_das.reporting.outcome import Reported
from ercot_das.reporting.outcome import outcome as report_outcome
from ercot_das.settlement.build import settle
from ercot_das.settlement.outcome import Settled
from ercot_das.settlement.outcome import outcome as run_outcome
from ercot_das.settlement.run import Run, RunType
from ercot_das.workspace.access import changing
from ercot_das.workspace.disk import move_into_place
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.record import everything
from ercot_das.workspace.shell import quoted

INVENTED = "invented"

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Demo:
    runs: list[Settled]
    reports: Reported


def demo_runs(market: Market) -> list[Run]:
    return [
        Run(
            run_type.value,
            market.first_day,
            market.last_day,
            run_type,
            to_utc(datetime.combine(market.last_day + timedelta(days=days_later), time(12))),
            # So that `explain --esi-id` can show a premise's own figures.
            {"esi_id_days": "always"},
        )
        for run_type, days_later in [(RunType.INITIAL, 5), (RunType.FINAL, 55)]
    ]


def load_demo(folder: Path, market: Market) -> None:
    """Invent and load the market, unless this workspace has it already."""
    label = (
        f"Everything in this workspace is invented, from seed {market.seed}. None of it is ERCOT's data.\n"
    )
    with Workspace.locked(folder, create=True) as workspace:
        inputs = workspace.root / INVENTED / "inputs"
        label_file = workspace.invented_label
        if not label_file.exists() and not workspace.last_load_id():
            with workspace.scratch() as scratch:
                write_inputs(market, scratch / INVENTED / "inputs")
                (scratch / INVENTED / label_file.name).write_text(label)
                move_into_place(scratch / INVENTED, inputs.parent)
        if not label_file.exists() or label_file.read_text() != label:
            raise UserError(
                f"{folder} holds other data, which the demo must not mix with. Name a new folder."
            )
    _load(inputs, folder, midnight_utc(market.registered_on))


def run_demo(folder: Path, market: Market, on_step: OnStep | None = None) -> Demo:
    log.info("Inventing and loading a market of %s premises (seed %s)", f"{market.premises:,}", market.seed)
    load_demo(folder, market)
    runs, engine = demo_runs(market), Engine(on_step=on_step)
    with changing(folder, everything) as workspace:
        for run in runs:
            if not (workspace.published / run.run_id).exists():
                log.info("Settling %s to %s: %s run", run.from_day, run.to_day, run.run_type)
                settle(workspace, run, engine)
        invented, published = workspace.root / INVENTED, workspace.published
        writers = {
            "ercot": partial(ercot_figures.write, published, market.first_day),
            "retailer": partial(retailer.write, market, invented / "inputs", published / runs[-1].run_id),
            "retailer_records": partial(retailer_records.write, invented / "inputs", market.first_day),
            "retailer_results": partial(retailer_results.write, published, market.first_day),
        }
        for name, write in writers.items():
            if not (invented / name).exists():
                with workspace.scratch() as scratch:
                    write(scratch / name)
                    move_into_place(scratch / name, invented / name)
    _load(invented / "ercot", folder, runs[-1].as_of_utc + timedelta(hours=1))
    with Workspace.locked(folder) as workspace:
        log.info("Reporting, against invented figures that stand in for ERCOT's")
        report(workspace, Report(today=runs[-1].as_of_utc.date()), engine)
        return Demo([run_outcome(published / run.run_id) for run in runs], report_outcome(workspace.reports))


def _load(files: Path, folder: Path, received_at: datetime) -> None:
    if not loading.load([files], folder, received_at=received_at).ok:
        raise UserError(
            f"Some invented rows were refused. `ercot-das load {quoted(files)} --dry-run` shows why."
        )
