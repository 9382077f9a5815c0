"""Prices runs against each other, with the model `int_run_diffs`."""

from collections.abc import Mapping, Sequence
from datetime import date

from ercot_das.books.outcome import Move
from ercot_das.clock import EVERYTHING_LOADED
from ercot_das.engine.batching import in_batches
from ercot_das.engine.dbt import open_dbt
from ercot_das.engine.lineage import needed_for
from ercot_das.engine.options import Engine
from ercot_das.workspace.access import require_whole
from ercot_das.workspace.differences import HASHING
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.parquet import fetch, read_mart
from ercot_das.workspace.record import priced_marts
from ercot_das.workspace.runs import PublishedRun

_MODEL, _DAYS_AT_ONCE = "int_run_diffs", 366


def price_pairs(
    workspace: Workspace, engine: Engine, pairs: Mapping[date, tuple[PublishedRun | None, PublishedRun]]
) -> list[Move]:
    """`pairs` has each day's earlier run, if any, and its later one."""
    ids = {
        day: (earlier.run_id if earlier else None, later.run_id) for day, (earlier, later) in pairs.items()
    }
    moves: list[Move] = []
    if not ids:
        return moves
    with workspace.scratch() as scratch, open_dbt(workspace, scratch, engine) as dbt:

        def build(days: Sequence[date], lean: dict[str, object]) -> None:
            wanted = list(dict.fromkeys(ids[day] for day in days))
            run_ids = sorted({run_id for pair in wanted for run_id in pair if run_id})
            require_whole(workspace, priced_marts(run_ids), HASHING)
            variables = {
                "from_day": days[0],
                "to_day": days[-1],
                "as_of_utc": EVERYTHING_LOADED,
                "only_days": list(map(str, days)),
                "only_runs": run_ids,
                # No run has the empty name, and a missing one would mean the day's latest.
                "diffs": [{"run_id": later, "against": earlier or ""} for earlier, later in wanted],
                "drop_built": True,
            }
            dbt.export(needed_for(dbt.nodes, [_MODEL], ()), variables | lean, [_MODEL], scratch / "diffs")
            rows = fetch(f"""select * replace (nullif(previous_run_id, '') as previous_run_id)
                from {read_mart(scratch / "diffs", _MODEL)} order by operating_day, lse""")
            found = (Move(**row) for row in rows)
            moves.extend(
                move for move in found if ids[move.operating_day] == (move.previous_run_id, move.run_id)
            )

        in_batches(sorted(ids), _DAYS_AT_ONCE, build)
    return moves
