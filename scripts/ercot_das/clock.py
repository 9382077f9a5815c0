"""Operating days and timestamps. The market runs on Central Prevailing Time; we store naive UTC."""

from calendar import monthrange
from collections.abc import Iterable
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

CENTRAL = ZoneInfo("America/Chicago")
INTERVAL = timedelta(minutes=15)
ONE_DAY = timedelta(days=1)
# An as-of time that leaves nothing out.
EVERYTHING_LOADED = datetime(9999, 1, 1)


def to_utc(moment: datetime) -> datetime:
    """Convert to naive UTC. A moment without an offset is Central Prevailing Time."""
    aware = moment if moment.tzinfo else moment.replace(tzinfo=CENTRAL)
    return aware.astimezone(UTC).replace(tzinfo=None)


def to_central(moment_utc: datetime) -> datetime:
    return moment_utc.replace(tzinfo=UTC).astimezone(CENTRAL)


def now_utc() -> datetime:
    return to_utc(datetime.now(UTC))


def midnight_utc(day: date) -> datetime:
    return to_utc(datetime.combine(day, time()))


def interval_count(day: date) -> int:
    """96, or 92 and 100 on the days when the clocks change."""
    return (midnight_utc(day + ONE_DAY) - midnight_utc(day)) // INTERVAL


def days_between(first: date, last: date) -> list[date]:
    """Both ends are included."""
    return [first + ONE_DAY * n for n in range((last - first).days + 1)]


def month_end(day: date) -> date:
    return day.replace(day=monthrange(day.year, day.month)[1])


def central_text(moment_utc: datetime) -> str:
    return f"{to_central(moment_utc):%Y-%m-%d %H:%M:%S %Z}"


def day_ranges(periods: Iterable[tuple[date, date]]) -> list[tuple[date, date]]:
    """Periods of a first and a last day, in order, with those that touch joined."""
    joined: list[tuple[date, date]] = []
    for first, last in sorted(periods):
        if joined and (first - joined[-1][1]).days <= 1:
            joined[-1] = joined[-1][0], max(joined[-1][1], last)
        else:
            joined.append((first, last))
    return joined


def range_in_words(first: date, last: date) -> str:
    return str(first) if first == last else f"from {first}" if last == date.max else f"{first} to {last}"


def days_in_words(days: Iterable[date]) -> str:
    return ", ".join(range_in_words(*found) for found in day_ranges((day, day) for day in days))
