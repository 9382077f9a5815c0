"""Builds `rpt_extract_variances`. Interval usage is compared as many days at a time as the memory allows."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from ercot_das.clock import EVERYTHING_LOADED
from ercot_das.engine.batching import in_batches
from ercot_das.engine.dbt import open_dbt
from ercot_das.engine.lineage import needed_for
from ercot_das.engine.options import Engine
from ercot_das.workspace.disk import temporary_folder
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger

VARIANCES, STRETCHES, ALIASES = "rpt_extract_variances", "int_compared_stretches", "int_company_aliases"
WRITTEN = VARIANCES, STRETCHES, ALIASES
_ONCE = (
    *("int_compared_spans", STRETCHES, ALIASES, "int_registration_differences"),
    *("int_compared_reads", "int_read_differences", "int_deadlines"),
)
_BY_DAY = ("int_usage_differences", "int_loads_at_stake")
_BYTES_A_RECORD = 400


def build_variances(
    ours: Workspace, ercots: Workspace, days: list[date], today: date, scratch: Path, engine: Engine
) -> None:
    """Leaves the models of `WRITTEN` in `scratch`, as Parquet. The caller holds both workspaces' locks."""
    variables: dict[str, object] = {
        "ercot_workspace": ercots.root.as_posix(),
        "from_day": days[0],
        "to_day": days[-1],
        "today": today,
        "as_of_utc": EVERYTHING_LOADED,
    }
    records = sum(Ledger.of(side).usage_records_a_day for side in (ours, ercots))
    with open_dbt(ours, scratch, engine) as dbt:

        def build_days(batch: Sequence[date], lean: dict[str, object]) -> None:
            only = {"only_days": list(map(str, batch)), **lean}
            with temporary_folder(scratch) as built:
                dbt.export(needed_for(dbt.nodes, _BY_DAY, _ONCE), variables | only, _BY_DAY, built)
                for file in built.glob("*/*.parquet"):
                    (scratch / file.parent.name).mkdir(exist_ok=True)
                    file.rename(scratch / file.parent.name / f"{batch[0]}-{file.name}")

        def build_whole(models: Sequence[str], built: Sequence[str], more: dict[str, object]) -> None:
            selected = needed_for(dbt.nodes, models, built)
            exported = [name for name in WRITTEN if name in models]
            in_batches(
                [days], 1, lambda _, lean: dbt.export(selected, variables | more | lean, exported, scratch)
            )

        build_whole(_ONCE, (), {})
        in_batches(
            days, max(1, engine.resources.memory_bytes // (records * _BYTES_A_RECORD or 1)), build_days
        )
        gathered = {name: (scratch / name).as_posix() for name in _BY_DAY}
        build_whole([VARIANCES], _ONCE + _BY_DAY, {"kept": gathered})
