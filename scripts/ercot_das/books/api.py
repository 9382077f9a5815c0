"""`ercot_das.diff` and `close`."""

import logging
from pathlib import Path
from typing import Unpack

import duckdb

from ercot_das.arguments import Day, Moment, StrPath, as_month, as_path, as_text, as_utc, command
from ercot_das.books.journal import Journal, require_whole_closes
from ercot_das.books.outcome import Closed, Diff, Move, total, unpriced
from ercot_das.clock import central_text, days_between, days_in_words, now_utc
from ercot_das.engine.options import Machine, engine_of
from ercot_das.engine.preview import Preview
from ercot_das.errors import UsageError, UserError
from ercot_das.postings.delivery import replacing
from ercot_das.postings.files import write_csv
from ercot_das.workspace.access import changing, reading
from ercot_das.workspace.ledger import Ledger, Reopening, stage_ledger
from ercot_das.workspace.record import all_inputs
from ercot_das.workspace.runs import latest_runs, named_run, published_runs

log = logging.getLogger(__name__)

_IN_A_FILE = {
    "operating_day": "date",
    "lse": "varchar",
    **{
        f"{name}_usd": "decimal(18, 2)"
        for name in ("previous", "current", "change", "volume", "ufe", "price", "fee")
    },
    **dict.fromkeys(["volume_change_mwh", "ufe_change_mwh"], "decimal(18, 9)"),
    **dict.fromkeys(["previous_run_id", "run_id"], "varchar"),
}


@command
def diff(
    workspace: StrPath,
    *,
    run_id: str,
    against: str | None = None,
    out: StrPath | None = None,
    **machine: Unpack[Machine],
) -> Diff:
    """Price a run against another, or against each day's latest, by day and LSE. Both take today's prices."""
    file, engine = as_path(out) if out else None, engine_of(machine)
    if file and file.suffix.lower() != ".csv":
        raise UsageError("--out must end in .csv.")

    from ercot_das.books.diffs import price_pairs

    with reading(workspace, all_inputs, for_a_cluster=engine.is_cluster) as opened:
        runs = published_runs(opened)
        run, other = named_run(runs, run_id), None if against is None else named_run(runs, against)
        earlier = (
            dict.fromkeys(days_between(other.from_day, other.to_day), other) if other else latest_runs(runs)
        )
        days = days_between(run.from_day, run.to_day)
        if other and earlier.keys().isdisjoint(days):
            raise UserError(f"The runs {run_id} and {against} have no day in common.")
        pairs = {day: (earlier.get(day), run) for day in days if day in earlier or not other}
        rows = price_pairs(opened, engine, pairs)
    if not rows:
        raise UserError("Neither run has any load on those days.")
    if file:
        _write(rows, file)
    doubts = {
        f"{against} does not cover {{}}, so those days are left out.": set(days) - pairs.keys(),
        "No run counts for {}, so all of that cost is a change.": {
            day for day in pairs if day not in earlier
        },
        f"{run_id} is compared with itself on {{}}. Name another run with --against.": {
            day for day in days if earlier.get(day) == run
        },
        "Some intervals of {} have only a plain price (LZ).": {
            row.operating_day for row in rows if row.plain_price_intervals
        },
    }
    warnings = [text.format(days_in_words(its_days)) for text, its_days in doubts.items() if its_days]
    return Diff(rows, total(rows), file, _logged(warnings + unpriced(rows)))


@command
def close(
    workspace: StrPath,
    *,
    month: Day,
    as_of: Moment | None = None,
    reopen: bool = False,
    reason: str | None = None,
    **machine: Unpack[Machine],
) -> Closed:
    """Freeze the cost of every day up to a month's end, and book what has changed since the close before.

    With `reopen`, take the latest close back instead. It stays on record.
    """
    first_day, as_of_utc, engine = as_month(month), as_utc(as_of), engine_of(machine)
    if (as_of_utc and reopen) or (reason and not reopen):
        raise UsageError("--as-of is for closing a month, and --reason for --reopen.")
    with changing(workspace, all_inputs) as opened, duckdb.connect() as db:
        ledger, as_of_utc, warnings = Ledger.of(opened), as_of_utc or now_utc(), []
        rules, name = Preview(db, ledger).macros, f"{first_day:%Y-%m}"
        closed = [
            (f"{done.accounting_month:%Y-%m}", str(done.as_of_utc), central_text(done.as_of_utc))
            for done in ledger.standing_closes
        ]
        refusal = (
            rules.why_not_reopen(name, closed)
            if reopen
            else rules.why_not_close(name, str(as_of_utc), closed)
        )
        if refusal:
            raise UserError(refusal)
        require_whole_closes(opened, ledger)
        if reopen:
            journal = Journal(ledger, ledger.standing_closes[-1])
            with opened.scratch() as scratch:
                reopening = Reopening(journal.close.close_number, now_utc(), as_text(reason))
                stage_ledger(scratch / "staged", ledger.last_file_id + 1, reopenings=[reopening])
                opened.commit_load(scratch / "staged")
        else:
            from ercot_das.books.closing import close_month

            log.info("Closing %s", name)
            warnings = close_month(opened, ledger, first_day, as_of_utc, engine)
            journal = Journal(ledger := Ledger.of(opened), ledger.closes[-1])
            warnings += journal.doubts()
            if as_of_utc > journal.close.closed_at_utc:
                warnings.append(
                    "The as-of time is in the future, and no later close can have an earlier one."
                )
        seal = opened.seals().chain[-1].sha256
        return Closed(first_day, journal.close.as_of_utc, reopen, seal, journal.lines(), _logged(warnings))


def _write(rows: list[Move], file: Path) -> None:
    columns = ", ".join(f"unnest(?::{kind}[]) as {name}" for name, kind in _IN_A_FILE.items())
    values = [[getattr(row, name) for row in rows] for name in _IN_A_FILE]
    with duckdb.connect() as db, replacing(file) as draft:
        write_csv(db.sql(f"select {columns}", params=values), draft)


def _logged(warnings: list[str]) -> list[str]:
    for warning in warnings:
        log.warning("Warning: %s", warning)
    return warnings
