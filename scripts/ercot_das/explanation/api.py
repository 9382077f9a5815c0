"""`ercot_das.explain`."""

from dataclasses import dataclass

import duckdb

from ercot_das.arguments import Day, StrPath, as_day, command
from ercot_das.errors import UsageError
from ercot_das.explanation import chain
from ercot_das.explanation.figure import find_figure
from ercot_das.explanation.steps import Section
from ercot_das.workspace.access import glancing, naming_damage, require_whole
from ercot_das.workspace.record import all_inputs, within
from ercot_das.workspace.runs import PublishedRun


@dataclass(frozen=True)
class Explanation:
    run: PublishedRun
    sections: list[Section]


@command
def explain(
    workspace: StrPath,
    *,
    day: Day,
    run_id: str | None = None,
    lse: str | None = None,
    interval: int | None = None,
    esi_id: str | None = None,
    segment: str | None = None,
    segments: int | None = None,
) -> Explanation:
    """How a run reached an LSE's load on a day, or in one interval.

    It shows one premise, one `segment` by its key, the largest `segments`, or all of them.
    """
    if esi_id is not None and segments is not None:
        raise UsageError("--esi-id shows the premise's own segment only, so it takes no --segments.")
    if segment is not None and (esi_id is not None or segments is not None):
        raise UsageError("--segment shows that segment only, so it takes no --esi-id or --segments.")
    if (interval is not None and interval < 1) or (segments or 0) < 0:
        raise UsageError("Intervals count from 1, and segments from 0.")
    with glancing(workspace, all_inputs) as opened, duckdb.connect() as db:
        db.execute("set enable_progress_bar = false")
        figure = find_figure(db, opened, run_id, as_day(day), interval)
        require_whole(opened, of_the_run := within([f"published/{figure.run.run_id}"]))
        with naming_damage(opened, of_the_run):
            figure = figure if lse is None else figure.of_lse(lse)
            return Explanation(figure.run, chain.explain(figure, esi_id, segments, segment))
