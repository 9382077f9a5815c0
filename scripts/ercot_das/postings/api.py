"""`ercot_das.post`, `extract` and `loss_factors`: the functions that hand data to market participants."""

import logging
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Unpack

from ercot_das.arguments import Day, Moment, StrPath, as_choice, as_day, as_path, as_utc, check_days, command
from ercot_das.clock import ONE_DAY, now_utc, to_central
from ercot_das.engine.options import Engine, Machine, engine_of
from ercot_das.errors import UsageError
from ercot_das.postings.files import FileFormat, Layout, Style
from ercot_das.postings.participants import Participant, Role
from ercot_das.settlement.run import Run
from ercot_das.workspace.access import checked_reports, reading
from ercot_das.workspace.record import all_inputs, everything

log = logging.getLogger(__name__)

Names = str | Iterable[str] | None


@dataclass(frozen=True)
class LossFactors:
    from_day: date
    to_day: date
    # What loss monitoring found, a line each.
    findings: list[str]


@command
def post(
    workspace: StrPath,
    *,
    out: StrPath,
    lse: Names = None,
    qse: Names = None,
    tdsp: Names = None,
    resource_entity: Names = None,
    market: bool = False,
    all: bool = False,
    run_id: str | None = None,
    from_day: Day | None = None,
    to_day: Day | None = None,
    format: str = FileFormat.CSV,
    layout: str = Layout.LONG,
    **machine: Unpack[Machine],
) -> list[Path]:
    """Write a folder for each participant that holds only what it may see, or one for the market. Returns them."""
    named = _participants(lse=lse, qse=qse, tdsp=tdsp, resource_entity=resource_entity)
    if bool(named or market) == all:
        raise UsageError("Say for whom: --lse, --qse, --tdsp, --resource-entity or --market, or else --all.")
    first, last, folder = as_day(from_day), as_day(to_day), as_path(out).resolve()
    if first and last and first > last:
        raise UsageError(f"The first day, {first}, is after the last, {last}.")
    style, engine = _style(format, layout), engine_of(machine)

    from ercot_das.postings.folders import Days, open_postings

    with reading(workspace, everything, for_a_cluster=engine.is_cluster) as opened, checked_reports(opened):
        log.info("Writing the postings")
        with open_postings(opened, days := Days(run_id, first, last), engine) as postings:
            chosen = postings.participants if all else named
            postings.write(chosen, folder, style, market=market or all)
            for doubt in postings.doubts(opened, days):
                log.warning(doubt)
    return [
        folder / name for name in [postings.folders[one] for one in chosen] + ["market"] * (market or all)
    ]


@command
def extract(
    workspace: StrPath,
    *,
    out: StrPath,
    lse: Names = None,
    tdsp: Names = None,
    mre: Names = None,
    all: bool = False,
    from_day: Day | None = None,
    to_day: Day | None = None,
    full: bool = False,
    **machine: Unpack[Machine],
) -> list[Path]:
    """Write each day's changes to a participant's service history and usage. Returns the files."""
    named = _participants(lse=lse, tdsp=tdsp, mre=mre)
    if bool(named) == all:
        raise UsageError("Say for whom: --lse, --tdsp or --mre, or else --all.")
    last = as_day(to_day) or to_central(now_utc()).date() - ONE_DAY
    first, engine = as_day(from_day) or last, engine_of(machine)
    check_days(first, last)

    from ercot_das.postings.extracts import Extracts, write_extracts

    with reading(workspace, everything, for_a_cluster=engine.is_cluster) as opened:
        log.info("Extracting %s to %s", first, last)
        return write_extracts(opened, Extracts(named, first, last, full), as_path(out).resolve(), engine)


@command
def loss_factors(
    workspace: StrPath,
    *,
    out: StrPath,
    from_day: Day | None = None,
    to_day: Day | None = None,
    as_of: Moment | None = None,
    format: str = FileFormat.CSV,
    layout: str = Layout.LONG,
) -> LossFactors:
    """Write tomorrow's loss factors, or those of other days. It needs no meter data."""
    as_of_utc, style = as_utc(as_of) or now_utc(), _style(format, layout)
    first = as_day(from_day) or as_day(to_day) or to_central(as_of_utc).date() + ONE_DAY
    run = Run("loss_factors", first, as_day(to_day) or first, as_of_utc=as_of_utc)

    from ercot_das.postings.loss_factors import write_loss_factors

    with reading(workspace, all_inputs) as opened:
        findings = write_loss_factors(opened, run, as_path(out).resolve(), style, Engine())
    return LossFactors(run.from_day, run.to_day, findings)


def _participants(**names_by_role: Names) -> list[Participant]:
    return sorted(
        {
            Participant(Role(role), name)
            for role, names in names_by_role.items()
            for name in ([names] if isinstance(names, str) else names or ())
        }
    )


def _style(file_format: str, layout: str) -> Style:
    return Style(as_choice(FileFormat, file_format.lower()), as_choice(Layout, layout))
