"""Builds the marts that span runs and their page, and replaces the workspace's reports with them."""

import logging
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from datetime import date, datetime
from decimal import Decimal
from importlib.metadata import version
from pathlib import Path

from ercot_das.clock import EVERYTHING_LOADED, days_between
from ercot_das.engine.dbt import open_dbt
from ercot_das.engine.lineage import Nodes, needed_for, published
from ercot_das.engine.options import Engine
from ercot_das.project import PACKAGE_DIR, PROJECT_DIR
from ercot_das.reporting.all_runs import AllRuns
from ercot_das.reporting.basis import Basis, described_days, ledger_sha256
from ercot_das.reporting.kept import Kept, whole_listing
from ercot_das.reporting.page import write_page
from ercot_das.reporting.parts import Parts, parts_of
from ercot_das.reporting.refresh import Refresh
from ercot_das.reporting.staleness import Staleness
from ercot_das.reporting.views import write_views
from ercot_das.settlement.record import code_sha256
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.listing import Listing
from ercot_das.workspace.parquet import fetch, read_mart
from ercot_das.workspace.runs import PublishedRun, published_runs

log = logging.getLogger(__name__)

_CHECKSUMS = "int_report_checksums"
# A subject of the checksums, and the tag of the models that have no rows without it.
_CUSTOMERS = "customers"
_TOLD_BY_AN_EDITION = ("today", "as_of_utc", "settings", "last_file_id", "ledger_sha256")


@dataclass(frozen=True)
class Report:
    """Without limits, a report covers every published day and sees every run and input."""

    today: date
    as_of_utc: datetime | None = None
    from_day: date | None = None
    to_day: date | None = None
    detail_from_day: date | None = None
    tolerance_mwh: Decimal | None = None
    # Whether to build every day again, though it has not changed.
    is_rebuild: bool = False
    # The watch list's thresholds.
    settings: Mapping[str, str] = field(default_factory=dict)


def report(workspace: Workspace, request: Report, engine: Engine) -> list[PublishedRun]:
    """Replace all of the reports, or raise and leave the old ones. Returns the runs that count.

    The caller holds the workspace's lock.
    """
    ledger = Ledger.of(workspace)
    runs = [run for run in published_runs(workspace, ledger) if run.counts]
    days = _days(request, runs)
    variables = _variables(request, days)
    with workspace.scratch() as scratch, engine.resources.beside_dbt().connect(scratch / "own") as db:
        (scratch / "own").mkdir()
        kept, edition = Kept(scratch / "kept", db), scratch / "reports"
        with open_dbt(workspace, scratch, engine) as dbt:
            all_runs = AllRuns.of(workspace, ledger, dbt, variables, scratch)
            basis = Basis(
                repr([code_sha256(PACKAGE_DIR, PROJECT_DIR), version("duckdb"), engine.target.name]),
                str(request.as_of_utc or EVERYTHING_LOADED),
                str(request.tolerance_mwh),
                dict(request.settings),
                str(request.today),
                str(request.detail_from_day or date.min),
                described_days(days, request.detail_from_day, runs),
                ledger.last_file_id,
                ledger_sha256(ledger, ledger.last_file_id),
                sorted(ledger.withdrawals),
                _build_context(all_runs, parts_of(dbt.nodes), scratch / "context"),
            )
            idle = [] if _CUSTOMERS in basis.checksums else [_CUSTOMERS]
            parts = parts_of(_without(dbt.nodes, idle))
            if earlier := _earlier(workspace, request, basis, ledger):
                kept.start_from(workspace.kept_reports, parts.kept)
            before = Basis(**earlier.basis) if earlier else None
            refresh = Refresh(workspace, ledger, runs, dbt, variables, engine.resources, kept)
            refresh.all_parts(parts, Staleness(db, ledger, before, basis), days)
            _build_the_rest(all_runs, parts, kept, edition, idle)
            write_views(edition, workspace, dbt.nodes)
        seals = {run.run_id: run.seal for run in runs}
        write_page(
            edition,
            db,
            is_invented=workspace.invented_label.exists(),
            seals=seals,
            today=request.today,
            as_of_utc=request.as_of_utc,
            settings=request.settings,
        )
        listing = Listing.write(kept.folder, asdict(basis), [earlier])
        Listing.write(edition, {name: listing.basis[name] for name in _TOLD_BY_AN_EDITION}, [listing])
        kept.save(workspace)
        workspace.replace_reports(edition)
    return runs


def _days(request: Report, runs: list[PublishedRun]) -> list[date]:
    from_day = request.from_day or min((run.from_day for run in runs), default=request.today)
    to_day = request.to_day or max((run.to_day for run in runs), default=request.today)
    return days_between(min(from_day, request.to_day or from_day), max(to_day, request.from_day or to_day))


def _variables(request: Report, days: list[date]) -> dict[str, object]:
    variables: dict[str, object] = {
        "from_day": days[0],
        "to_day": days[-1],
        "as_of_utc": request.as_of_utc or EVERYTHING_LOADED,
        "today": request.today,
        "export_one_file": True,
        **request.settings,
    }
    if request.detail_from_day is not None:
        variables["detail_from_day"] = request.detail_from_day
    if request.tolerance_mwh is not None:
        variables["variance_tolerance_mwh"] = f"{request.tolerance_mwh:f}"
    return variables


def _earlier(workspace: Workspace, request: Report, basis: Basis, ledger: Ledger) -> Listing | None:
    """What the last report kept. If this one cannot start from that, it says why, as it may then take long."""
    if request.is_rebuild:
        reason = "--rebuild asks for it"
    elif not workspace.kept_reports.exists():
        reason = "no earlier report has left any to keep"
    elif not (earlier := whole_listing(workspace.kept_reports)):
        reason = f"a file of {workspace.kept_reports} is missing or altered, or an earlier release wrote it"
    elif not (reason := basis.break_with(earlier.basis, ledger) or ""):
        return earlier
    log.info("Building every day, as %s.", reason)
    return None


def _build_context(all_runs: AllRuns, parts: Parts, exported: Path) -> dict[str, dict[str, int]]:
    selected = needed_for(all_runs.dbt.nodes, [*parts.context, _CHECKSUMS], all_runs.models)
    all_runs.export(selected, [_CHECKSUMS], exported, {})
    checksums: dict[str, dict[str, int]] = defaultdict(dict)
    for row in fetch(f"from {read_mart(exported, _CHECKSUMS)}"):
        checksums[row["subject"]][str(row["start_date"])] = row["hash_sum"]
    return dict(checksums)


def _without(nodes: Nodes, tags: list[str]) -> Nodes:
    return {key: node for key, node in nodes.items() if set(tags).isdisjoint(node.tags)}


def _build_the_rest(all_runs: AllRuns, parts: Parts, kept: Kept, edition: Path, idle: list[str]) -> None:
    """The reports that span days, from those that are kept. One with an `idle` tag is written empty, unbuilt."""
    nodes = all_runs.dbt.nodes
    reports, exported = published(nodes, "report"), edition.with_name("exported")
    spanning = [model.name for model in reports.values() if model.name not in parts.kept]
    folders = {name: (kept.folder / name).as_posix() for name in parts.kept}
    selected = needed_for(_without(nodes, idle), spanning, parts.context + parts.kept)
    all_runs.export(selected, spanning, exported, folders, idle)
    for folder, model in reports.items():
        if model.name in parts.kept:
            kept.publish(model.name, edition / folder)
        else:
            # The same name every time, so that a reader that listed a mart's files before a swap still finds them.
            (edition / folder).mkdir(parents=True)
            [file] = (exported / model.name).glob("*.parquet")
            file.rename(edition / folder / "part-0000.parquet")
