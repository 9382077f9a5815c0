"""Says when a day's latest run is worth less than another of that day, or rests on a withdrawn file."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date

from ercot_das.clock import days_between, days_in_words
from ercot_das.settlement.run import RunType, is_of_the_routine
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.runs import PublishedRun, latest_runs

_NAMED = 5


def displacements(workspace: Workspace, runs: Sequence[PublishedRun]) -> list[str]:
    """The last of these runs may displace a better one, or fail to displace a worse."""
    *earlier, new = runs
    before, after = latest_runs(earlier), latest_runs(runs)
    found: dict[tuple[bool, str], dict[date, str]] = defaultdict(dict)
    settled: dict[date, str] = {}
    for day in days_between(new.from_day, new.to_day) if new.counts else ():
        if (old := before.get(day)) and old.is_accrual == new.is_accrual:
            is_latest = after[day] == new
            if merits := _merits(old, new) if is_latest else _merits(new, old):
                found[is_latest, merits][day] = old.run_id
        elif old and new.is_accrual and not is_of_the_routine(new.run_id):
            settled[day] = old.run_id
    in_vain = f"this run has no UFE, so the reports of {days_in_words(settled)} stay with {_named(settled)}."
    return [in_vain] * bool(settled) + [
        f"this run displaces {_named(days)} in the reports of {days_in_words(days)}. What it displaces has {merits}. "
        f"To undo that, run `{workspace.command(f'retire --run-id {new.run_id}')}`. For a trial, settle with --draft."
        if is_latest
        else f"this run has {merits}, but the reports of {days_in_words(days)} stay with {_named(days)}, whose "
        "as-of time is later. For this run to count, take that out with `ercot-das retire`."
        for (is_latest, merits), days in found.items()
    ]


def on_withdrawn_files(
    runs: Sequence[PublishedRun], shown: dict[date, str], what: str = "reports"
) -> list[str]:
    """`shown` has the run that each day is taken from."""
    tainted = {run.run_id for run in runs if run.had_withdrawn_file}
    if not (days := {day: run_id for day, run_id in sorted(shown.items()) if run_id in tainted}):
        return []
    return [
        f"the {what} of {days_in_words(days)} come from {_named(days)}, which had a file that has since been "
        "withdrawn. Settle those days again."
    ]


def _merits(run: PublishedRun, other: PublishedRun) -> str:
    """What a run has that the other lacks."""
    order = list(RunType)
    is_later = order.index(RunType(run.run_type)) > order.index(RunType(other.run_type))
    # The routine takes its runs in ERCOT's order, in which a true-up may follow a resettlement.
    is_in_order = is_of_the_routine(run.run_id) and is_of_the_routine(other.run_id)
    merits = {
        f"the later type {run.run_type}": is_later and not is_in_order,
        "no withdrawn file among its inputs": other.had_withdrawn_file,
    }
    return " and ".join(merit for merit, has in merits.items() if has)


def _named(runs_by_day: dict[date, str]) -> str:
    run_ids = list(dict.fromkeys(runs_by_day.values()))
    more = f" and {len(run_ids) - _NAMED:,} more" if run_ids[_NAMED:] else ""
    return ", ".join(run_ids[:_NAMED]) + more
