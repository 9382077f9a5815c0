"""`ercot_das.compare`."""

import logging
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Unpack

from ercot_das.arguments import Day, StrPath, as_choice, as_day, as_path, check_days, command
from ercot_das.clock import days_between, days_in_words, now_utc, to_central
from ercot_das.engine.options import Machine, engine_of
from ercot_das.errors import UsageError, UserError
from ercot_das.postings.delivery import replacing
from ercot_das.postings.files import FileFormat, Style, write_table
from ercot_das.workspace.access import reading
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import parquet_in
from ercot_das.workspace.record import all_inputs

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Finding:
    """The differences of one kind."""

    kind: str
    count: int
    esi_id_count: int
    mwh_at_stake: Decimal | None
    last_dispute_day: date
    is_overdue: bool
    # The earliest last date to dispute that has not passed.
    open_until_day: date | None


@dataclass(frozen=True)
class Compared:
    file: Path
    # Those that both sides have active on some compared day.
    shared_premises: int
    findings: list[Finding]
    warnings: list[str]


@command
def compare(
    workspace: StrPath,
    with_: StrPath,
    *,
    from_day: Day,
    to_day: Day,
    out: StrPath,
    format: str = FileFormat.CSV,
    today: Day | None = None,
    **machine: Unpack[Machine],
) -> Compared:
    """List each premise whose service history or usage differs from ERCOT's, which the workspace `with_` holds."""
    first, last, style = as_day(from_day), as_day(to_day), Style(as_choice(FileFormat, format))
    date = as_day(today) or to_central(now_utc()).date()
    check_days(first, last)
    check_days(date, None)
    if Path(out).suffix.lower().removeprefix(".") in list(FileFormat) and not Path(out).is_dir():
        raise UsageError("--out names a folder, not a file. --format chooses the kind of file.")
    engine, ours, ercots = engine_of(machine), Workspace.open(Path(workspace)), Workspace.open(Path(with_))
    if ours == ercots:
        raise UsageError(
            "--workspace and --with are one folder. Load ERCOT's extracts into a workspace of their own."
        )

    from ercot_das.comparison.build import VARIANCES, WRITTEN, build_variances

    # In one order, so that two comparisons never wait for each other.
    one, other = sorted([ours.root, ercots.root])
    file, days = as_path(out) / f"{VARIANCES}.{style.file_format}", days_between(first, last)
    with (
        reading(one, all_inputs, for_a_cluster=engine.is_cluster) as first_opened,
        reading(other, all_inputs, for_a_cluster=engine.is_cluster) as other_opened,
        (first_opened if one == ours.root else other_opened).scratch() as scratch,
        replacing(file) as draft,
    ):
        warnings = list(_gaps(days, ours, ercots))
        build_variances(ours, ercots, days, date, scratch, engine)
        with engine.resources.connect(scratch) as db:
            rows, stretches, aliases = (db.sql(f"from {parquet_in(scratch / name)}") for name in WRITTEN)
            if not len(stretches):
                raise UserError(f"Neither side has a premise active on {days_in_words(days)}.")
            if not (shared := len(stretches.filter("active_side = 'both'").select("esi_id").distinct())):
                warnings.append("No premise is active on both sides. Are these the right workspaces?")
            warnings += (
                f"Our {role.upper()} {our_name!r} was taken for ERCOT's {ercot_name!r}. Premises with both: {count:,}."
                for role, our_name, ercot_name, count in aliases.order("all").fetchall()
            )
            write_table(rows, draft.parent, VARIANCES, style)
            counts = "kind, count(*), count(distinct esi_id), sum(mwh_at_stake)"
            deadlines = f"min(last_dispute_day), min(last_dispute_day) < '{date}', min(open_until_day)"
            found = rows.aggregate(f"{counts}, {deadlines}").order("kind").fetchall()
    for warning in warnings:
        log.warning("Warning: %s", warning)
    return Compared(file, shared, [Finding(*row) for row in found], warnings)


def _gaps(days: list[date], *sides: Workspace) -> Iterator[str]:
    """What cannot be compared, so that no difference is not taken for agreement."""
    held = {side.root: {e.table_name for e in Ledger.of(side).standing if e.rows_loaded} for side in sides}
    for folder, tables in held.items():
        if "service_history" not in tables:
            raise UserError(f"{folder} holds no service_history, so there are no premises to compare.")
    for table in ("interval_usage", "meter_reads"):
        if len(lacking := [folder for folder, tables in held.items() if table not in tables]) == 1:
            yield f"{lacking[0]} holds no {table}, so the other side's is not compared."
    stored = {folder.name for side in sides for folder in side.inputs.glob("interval_usage/*/*")}
    if stored and (bare := [day for day in days if f"operating_day={day}" not in stored]):
        yield f"Neither side has interval usage on {days_in_words(bare)}."
