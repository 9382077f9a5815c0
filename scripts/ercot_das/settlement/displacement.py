"""A run that has become a day's latest says so if the one that it displaced was worth more."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date

from ercot_das.clock import days_in_words
from ercot_das.settlement.run import RunType
from ercot_das.workspace.runs import PublishedRun, latest_runs

_NAMED = 5


def displacements(runs: Sequence[PublishedRun]) -> list[str]:
    """Those of the last of these runs."""
    *earlier, new = runs
    before, order = latest_runs(earlier), list(RunType)
    lost: dict[str, dict[date, str]] = defaultdict(dict)
    for day, run in latest_runs(runs).items():
        if run == new and (old := before.get(day)):
            is_later = order.index(RunType(old.run_type)) > order.index(RunType(new.run_type))
            has_aml = old.scope != "losses_only" and new.scope == "losses_only"
            merits = [f"the later type {old.run_type}"] * is_later + ["AML, which this one lacks"] * has_aml
            if merits:
                lost[" and ".join(merits)][day] = old.run_id
    return [
        f"this run displaces {_named(list(dict.fromkeys(days.values())))} in the reports of {days_in_words(days)}. "
        f"What it displaces has {merits}. To undo that, run `ercot-das retire --run-id {new.run_id}`. "
        "For a trial, settle with --draft."
        for merits, days in lost.items()
    ]


def _named(run_ids: list[str]) -> str:
    more = f" and {len(run_ids) - _NAMED:,} more" if run_ids[_NAMED:] else ""
    return ", ".join(run_ids[:_NAMED]) + more
