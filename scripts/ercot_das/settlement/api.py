"""`ercot_das.settle`, `settle_due`, `settings` and `proxy_days`. dbt is imported only once the request makes sense."""

import logging
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import time
from functools import partial
from pathlib import Path
from typing import Unpack

from ercot_das.arguments import Day, Moment, StrPath, as_choice, as_day, as_utc, check_days, command
from ercot_das.clock import now_utc, to_central
from ercot_das.engine.options import Engine, Machine, engine_of
from ercot_das.errors import UsageError, UserError
from ercot_das.settlement.outcome import Due, Settled
from ercot_das.settlement.run import Run, RunType
from ercot_das.settlement.settings import Settings
from ercot_das.workspace.access import changing, reading
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.record import all_inputs

log = logging.getLogger(__name__)


@command
def settle(
    workspace: StrPath,
    *,
    from_day: Day,
    to_day: Day,
    run_id: str | None = None,
    run_type: str = RunType.INITIAL,
    as_of: Moment | None = None,
    settings: Mapping[str, str] | None = None,
    draft: bool = False,
    **machine: Unpack[Machine],
) -> Settled:
    """Settle some operating days, and publish the run if every audit passes. Otherwise raise, and publish none."""
    now, first, last, kind = now_utc(), as_day(from_day), as_day(to_day), as_choice(RunType, run_type)
    name = f"{kind}_{first}_{last}_{now:%Y%m%dT%H%M%SZ}" if run_id is None else run_id
    run, engine = (
        Run(name, first, last, kind, as_utc(as_of) or now, settings or {}, draft),
        engine_of(machine),
    )
    if run.as_of_utc > now and not draft:
        log.warning(
            "Warning: the as-of time is in the future. Data that arrives by then would give other figures, "
            "and until then no new run of these days counts as their latest."
        )

    from ercot_das.settlement.build import settle_and_warn

    with changing(workspace, all_inputs) as opened:
        run = replace(run, settings=Settings.of(opened).with_given(settings).settings)
        kept = [f"{name}={value}" for name, value in run.settings.items() if name not in (settings or {})]
        log.info(
            "Settling %s to %s%s", first, last, f", with the workspace's {', '.join(kept)}" if kept else ""
        )
        return settle_and_warn(opened, run, engine)


@command
def settle_due(
    workspace: StrPath,
    *,
    from_day: Day | None = None,
    to_day: Day | None = None,
    today: Day | None = None,
    settings: Mapping[str, str] | None = None,
    accrue: bool | None = None,
    cut_off: time | str | None = None,
    dry_run: bool = False,
    on_settled: Callable[[Settled], None] | None = None,
    **machine: Unpack[Machine],
) -> Due:
    """Make each of ERCOT's runs that is due, at its own cut-off. With `accrue`, accrue the past days that have none.

    A run that stops does not hold up the others, so it is not raised: check the result's `ok`.
    """
    real_today, last = to_central(now_utc()).date(), as_day(to_day)
    due_by, engine = as_day(today) or real_today, engine_of(machine)
    check_days(Settings().with_given(settings, accrue, cut_off, from_day).from_day, last)
    check_days(due_by, None)
    if due_by > real_today:
        raise UsageError(f"--today cannot be {due_by}, as its cut-off has not passed.")

    from ercot_das.settlement.routine import Routine

    opening = partial(reading, for_a_cluster=engine.is_cluster) if dry_run else changing
    with opening(workspace, all_inputs) as opened:
        chosen = Settings.of(opened).with_given(settings, accrue, cut_off, from_day)
        return Routine(opened, engine, dry_run, on_settled).run(chosen, due_by, last)


@command
def settings(
    workspace: StrPath,
    *,
    settings: Mapping[str, str] | None = None,
    accrue: bool | None = None,
    cut_off: time | str | None = None,
    from_day: Day | None = None,
    clear: bool = False,
) -> Settings:
    """Keep these in the workspace, for the commands that are not given them, and return all that it keeps."""
    if not (clear or settings or from_day or accrue is not None or cut_off is not None):
        return Settings.of(Workspace.open(Path(workspace)))
    with Workspace.locked(Path(workspace)) as opened:
        kept = (Settings() if clear else Settings.of(opened)).with_given(settings, accrue, cut_off, from_day)
        kept.save(opened)
    return kept


@command
def proxy_days(
    workspace: StrPath | None = None,
    *,
    from_day: Day,
    to_day: Day,
    project_dir: StrPath | None = None,
    as_of: Moment | None = None,
    seeds: StrPath = "seeds",
) -> Path:
    """Write the proxy-day seeds that plain `dbt build` needs, and return their folder.

    The temperatures come from a workspace, or from a dbt project that has ercot_das as a package.
    """
    run = Run("proxy_days", as_day(from_day), as_day(to_day), as_of_utc=as_utc(as_of) or now_utc())

    from ercot_das.settlement import build, host_project

    if project_dir and not workspace:
        names = ["from_day", "to_day", *(["as_of_utc"] if as_of else [])]
        return host_project.write_proxy_day_seeds(
            Path(project_dir), {name: run.dbt_vars[name] for name in names}
        )
    if project_dir or not workspace:
        raise UsageError("Give either --workspace or --project-dir.")
    if not Path(seeds).is_dir():
        raise UserError(
            f"There is no folder {seeds}. Run this in your dbt project, or name its seeds with --seeds."
        )
    with reading(workspace, all_inputs) as opened:
        build.write_proxy_day_seeds(opened, run, Engine(), Path(seeds))
    return Path(seeds)
