"""Writes the workbook of a close, from the record alone. So it is the same whenever it is written."""

from collections.abc import Iterator
from dataclasses import astuple
from datetime import date
from decimal import Decimal
from pathlib import Path

import duckdb

from ercot_das.books.journal import UNMOVED, Journal, require_whole_closes
from ercot_das.books.outcome import HEADINGS, Change, total
from ercot_das.clock import central_text, days_in_words
from ercot_das.errors import UsageError, UserError
from ercot_das.reporting.queries import change_sums, in_central_time, in_words, named
from ercot_das.sql import literal
from ercot_das.workbook import bridge
from ercot_das.workbook.book import Book, Sheet, new_book
from ercot_das.workbook.summary import COST_NOTES
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import fetch

TO_BOOK = "Amount to book"
_CAUSES = ("volume_usd", "ufe_usd", "price_usd", "fee_usd")
_BASES = {"aml": "Settled", "nlal": "Accrued"}
_WIDTHS = (40, *[15] * len(HEADINGS))
_CHART_ROWS = 18
_NOTES = (
    "Volume is the change in load and losses, and UFE that in Unaccounted For Energy, both at the earlier prices.",
    "Price is the change in prices, on the later energy. Fee is the change in ERCOT's administration fee.",
    "A day that is new to the books changes from 0. An accrued day has no UFE yet, which a later close will book.",
    *COST_NOTES,
)


def find_journal(workspace: Workspace, month: date, lse: str | None) -> Journal:
    ledger = Ledger.of(workspace)
    closes = {close.accounting_month: close for close in ledger.standing_closes}
    if month not in closes:
        closed = (
            f"The closed months are {min(closes):%Y-%m} to {max(closes):%Y-%m}" if closes else "No month is"
        )
        raise UserError(f"{month:%Y-%m} is not closed. {closed}. `ercot-das close` closes one.")
    require_whole_closes(workspace, ledger)
    lses = _lses(Journal(ledger, closes[month]))
    if lse is not None and lse not in lses:
        raise UsageError(
            f"The LSE {lse!r} is not in the books. Choose by its code: {', '.join(lses.values())}."
        )
    return Journal(ledger, closes[month], lse)


def write_close(workspace: Workspace, journal: Journal, db: duckdb.DuckDBPyConnection, path: Path) -> Book:
    lines, lses, close = journal.lines(), _lses(journal), journal.close
    booked = total(lines.values())
    by_cause = {HEADINGS[cause]: getattr(booked, cause) for cause in _CAUSES}
    by_month = {name: change.change_usd or Decimal(0) for name, change in lines.items() if name != UNMOVED}
    with new_book(path, db, journal.doubts()) as book:
        for sheet in (
            _rows(journal),
            _accrued(journal),
            _runs(workspace, journal),
            _closes(workspace, journal),
        ):
            book.add(sheet)
        charted = [bridge.bars(steps, TO_BOOK) for steps in (by_cause, by_month)]
        book.add_rows(bridge.SHEET, "What the two charts draw.", bridge.HEADINGS, charted[0] + charted[1])

        whose = "; ".join(lses.values()) if len(lses) <= 3 else f"{len(lses):,} LSEs"
        title = f"The close of {close.accounting_month:%B %Y}, for {whose}"
        top = book.start_summary(workspace, title, f"As of {central_text(close.as_of_utc)}", _WIDTHS)
        book.summary.set_row(top, 26)
        book.summary.write_string(top, 0, TO_BOOK, book.form(bold=True, font_size=14))
        amount = book.form(bold=True, font_size=14, num_format="$#,##0.00_);-$#,##0.00_)", shrink=True)
        book.summary.write_number(top, 1, booked.change_usd, amount)
        top = book.add_to_summary(top + 2, ["The bridge, by cause", "Cost, $"], _by_cause(by_cause, booked))
        months = [(name, *astuple(change)) for name, change in (lines | {"Total": booked}).items()]
        headings = ["By operating month", *(f"{heading}, $" for heading in HEADINGS.values())]
        top = book.add_to_summary(top, headings, months)
        if by_month:
            by_causes = bridge.bridge_chart(book, "From the close before, by cause", 1, charted[0])
            by_months = bridge.bridge_chart(
                book, "The same, by operating month", 1 + len(charted[0]), charted[1]
            )
            book.summary.insert_chart(top, 0, by_causes)
            book.summary.insert_chart(top, 0, by_months, {"x_offset": 535})
        book.end_summary(top + _CHART_ROWS * bool(by_month), _remarks(workspace, journal), _NOTES)
    return book


def _lses(journal: Journal) -> dict[str, str]:
    rows = fetch(
        f"select lse, arg_max({named('lse')}, close_number) as name from {journal.so_far} group by 1 order by 1"
    )
    return {row["lse"]: row["name"] for row in rows}


def _by_cause(causes: dict[str, Decimal], booked: Change) -> list[tuple[str, object]]:
    return [
        ("Cost of all days, at the close before", booked.previous_usd),
        *causes.items(),
        (TO_BOOK, booked.change_usd),
        ("Cost of all days, at this close", booked.current_usd),
    ]


def _rows(journal: Journal) -> Sheet:
    return Sheet(
        "Journal",
        "What this close books. An earlier month's days are here only where they moved.",
        f"""
        select
            operating_day as "Day", line as "Books", {named("lse")} as "LSE", qse as "QSE",
            settlement_point as "Load zone", {change_sums()}, sum(volume_change_mwh) as "Volume, MWh",
            sum(ufe_change_mwh) as "UFE, MWh", {in_words("previous_basis", _BASES)} as "Was",
            coalesce({in_words("basis", _BASES)}, 'No run') as "Is", previous_run_id as "From run", run_id as "To run"
        from {journal.rows} group by all order by 1, 3, 4, 5
        """,
    )


def _still_accrued(journal: Journal) -> str:
    """Each row's journals add up to its cost."""
    return f"""(
        select operating_day, lse, qse, settlement_point, days.run_id, sum(volume_change_mwh) as nlal_mwh,
            sum(change_usd) as total_usd
        from {journal.so_far} inner join {journal.days} as days using (operating_day)
        where days.basis = 'nlal' group by all having nlal_mwh != 0 or total_usd != 0)"""


def _accrued(journal: Journal) -> Sheet:
    return Sheet(
        "Accrued",
        "The days, of any month, that were still accrued at this close.",
        f"""
        select
            operating_day as "Day", lse as "LSE", qse as "QSE", settlement_point as "Load zone",
            nlal_mwh as "NLAL, MWh", total_usd as "Total, $", run_id as "Run"
        from {_still_accrued(journal)} order by all
        """,
    )


def _runs(workspace: Workspace, journal: Journal) -> Sheet:
    """A run that has since been removed still has its seal."""
    behind = f"(select operating_day from {journal.rows} union select operating_day from {_still_accrued(journal)})"
    days = f"from {journal.days} semi join {behind} using (operating_day)"
    if journal.earlier:
        before = Journal(journal.ledger, journal.earlier[-1])
        days += f" union all from {before.days} semi join {journal.rows} using (operating_day)"
    days = f"({days})"
    run_ids = {row["run_id"] for row in fetch(f"select distinct run_id from {days}")}
    seals = [
        f"({literal(seal.subject)}, timestamp '{seal.content['run']['published_at_utc']}', '{seal.sha256}')"
        for seal in workspace.seals().chain
        if seal.kind == "run" and seal.subject in run_ids and seal.content
    ]
    return Sheet(
        "Runs",
        "The runs behind the journal, before and after, and behind the accrued days.",
        f"""
        select
            run_id as "Run", run_type as "Type", {in_words("basis", _BASES)} as "Basis",
            min(operating_day) as "First day", max(operating_day) as "Last day",
            {in_central_time("run_as_of_utc")} as "As of, Central",
            {in_central_time("run_published_at_utc")} as "Published, Central", seal as "Seal"
        from {days}
        left join (values {", ".join(["(null, null, null)", *seals])}) as seals (run_id, run_published_at_utc, seal)
            using (run_id, run_published_at_utc)
        group by all order by "First day", "Run"
        """,
    )


def _closes(workspace: Workspace, journal: Journal) -> Sheet:
    ledger, rows = journal.ledger, []
    for close in ledger.closes[: journal.close.close_number]:
        reopening = ledger.reopenings.get(close.close_number)
        reopened = (
            ": ".join(filter(None, [central_text(reopening.reopened_at_utc), reopening.reason]))
            if reopening
            else ""
        )
        texts = map(literal, [close.code_version, Journal(ledger, close).seal(workspace) or "", reopened])
        rows.append(
            f"({close.close_number}, '{close.accounting_month:%Y-%m}', timestamp '{close.as_of_utc}', "
            f"timestamp '{close.closed_at_utc}', {', '.join(texts)})"
        )
    return Sheet(
        "Closes",
        "This close and all before it. One that was reopened no longer counts.",
        f"""
        select
            month as "Month", coalesce(booked, 0) as "Booked, $", {in_central_time("as_of")} as "As of, Central",
            {in_central_time("closed_at")} as "Closed, Central", reopened as "Reopened", version as "Version",
            seal as "Seal"
        from (values {", ".join(rows)}) as closes (close_number, month, as_of, closed_at, version, seal, reopened)
        left join (select close_number, sum(change_usd) as booked from {journal.booked} group by 1) using (close_number)
        order by close_number
        """,
    )


def _remarks(workspace: Workspace, journal: Journal) -> Iterator[str]:
    [accrued] = fetch(
        f"select list(operating_day) as days, sum(total_usd) as usd from {_still_accrued(journal)}"
    )
    if accrued["days"]:
        yield f"Still accrued, with no UFE yet: {accrued['usd']:,.2f} dollars, for {days_in_words(accrued['days'])}."
    else:
        yield "No day is still accrued."
    yield f"The seal of this close is {journal.seal(workspace)}. `ercot-das verify --seal` holds the record against it."
