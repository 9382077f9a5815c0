"""What a change in cost comes to. It only adds up the rows that dbt gave."""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path

from ercot_das.clock import days_in_words


@dataclass(frozen=True)
class Change:
    """R40, in dollars. A figure is None if it needs a price or a fee rate that is missing."""

    previous_usd: Decimal | None
    volume_usd: Decimal | None
    ufe_usd: Decimal | None
    price_usd: Decimal | None
    fee_usd: Decimal | None
    change_usd: Decimal | None
    current_usd: Decimal | None


CHANGE_COLUMNS = [column.name for column in fields(Change)]
# Each of them as a sheet or a table heads it.
HEADINGS = dict(
    zip(CHANGE_COLUMNS, ["Before", "Volume", "UFE", "Price", "Fee", "Change", "After"], strict=True)
)


def total(changes: Iterable[Change]) -> Change:
    all_changes = list(changes)
    columns = [[getattr(change, name) for change in all_changes] for name in CHANGE_COLUMNS]
    return Change(*(None if None in amounts else sum(amounts, Decimal("0.00")) for amounts in columns))


@dataclass(frozen=True)
class Move(Change):
    """An LSE's day in one run, against the same in another."""

    operating_day: date
    lse: str
    # None if the day had no run.
    previous_run_id: str | None
    run_id: str
    volume_change_mwh: Decimal
    ufe_change_mwh: Decimal
    plain_price_intervals: int


def unpriced(moves: list[Move]) -> list[str]:
    """A sentence for each thing whose lack leaves some of their dollars unknown."""
    lacks = {
        "Some load zone has no price on {}": [move.operating_day for move in moves if move.price_usd is None],
        "admin_fee_rates has no rate on {}": [move.operating_day for move in moves if move.fee_usd is None],
    }
    return [
        f"{lack.format(days_in_words(days))}, so that cost is not known."
        for lack, days in lacks.items()
        if days
    ]


@dataclass(frozen=True)
class Diff:
    rows: list[Move]
    total: Change
    file: Path | None
    warnings: list[str]


@dataclass(frozen=True)
class Closed:
    # Its first day.
    month: date
    as_of_utc: datetime
    is_reopened: bool
    # The SHA-256 that `verify --seal` holds the close against, or its reopening.
    seal: str
    # The bridge from the close before: the earlier months, and then the month's own settled and accrued days.
    lines: dict[str, Change]
    warnings: list[str]

    @property
    def total(self) -> Change:
        """Its `change_usd` is the amount to book."""
        return total(self.lines.values())
