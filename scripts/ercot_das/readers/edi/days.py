"""The interval data in an 867_03 transaction: the ESI ID's own series, or else the net of its meters."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal

from ercot_das.clock import interval_count
from ercot_das.readers.edi.loops import Quantity, Unreadable, date_of, of_kind, quantities
from ercot_das.readers.edi.x12 import Segment, Transaction

_METER_SIGNS = {"": 1, "A": 1, "S": -1, "I": 0}
_QUARTERS = 96


@dataclass
class _Series:
    """One channel of one meter on one day, each quantity with its quarter hour on the clock."""

    sign: int = 1
    # Whether the loop says that its meter was put in or taken out on this day.
    is_exchanged: bool = False
    values: list[tuple[int, Quantity]] = field(default_factory=list)

    @property
    def first_segment(self) -> Segment:
        return self.values[0][1].segment


def days_in(transaction: Transaction) -> dict[tuple[date, str], list[Decimal] | Unreadable]:
    """The intervals of each day and channel, or why they are refused."""
    net = _series(of_kind(transaction, "PP"))
    meters = of_kind(transaction, "PM")
    if net:
        # The net loop already counts a meter whose role is unknown to us.
        meters = [loop for loop in meters if loop.find("REF", "JH")[2] in _METER_SIGNS]
        meters = [loop for loop in meters if _adds_to(net, loop)]
    found: dict[tuple[date, str], list[Decimal] | Unreadable] = {}
    for (day, channel), series in (_series(meters) | net).items():
        try:
            if (day, channel) not in net and any(netted == channel for _, netted in net):
                raise Unreadable(series[0].first_segment, f"the PTD*PP loop lacks {day}, which a meter has")
            found[day, channel] = _net(day, series)
        except Unreadable as fault:
            found[day, channel] = fault
    return found


def _adds_to(net: dict[tuple[date, str], list[_Series]], loop: Transaction) -> bool:
    """Whether a meter has a day or a channel that the net loop has not. Its other faults do not matter."""
    try:
        return not _series([loop]).keys() <= net.keys()
    except Unreadable:
        return False


def _series(loops: list[Transaction]) -> dict[tuple[date, str], list[_Series]]:
    found: dict[tuple[date, str], dict[tuple[str, ...], _Series]] = defaultdict(lambda: defaultdict(_Series))
    for loop in loops:
        role, exchanged_on = loop.find("REF", "JH"), loop.find("DTM", "514")[2]
        if role[2] not in _METER_SIGNS:
            cause = f"the meter's role, {role[2]!r}, is not A, S or I, and there is no PTD*PP loop"
            raise Unreadable(role, cause)
        name = loop.segments[0][5] or loop.find("REF", "MG")[2], loop.find("REF", "6W")[2], role[2]
        for quantity in quantities(loop) if _METER_SIGNS[role[2]] else ():
            day, quarter = _interval(quantity)
            series = found[day, quantity.channel][name]
            series.sign, series.is_exchanged = _METER_SIGNS[role[2]], exchanged_on == f"{day:%Y%m%d}"
            series.values.append((quarter, quantity))
    return {key: list(by_name.values()) for key, by_name in found.items()}


def _interval(quantity: Quantity) -> tuple[date, int]:
    """Its day, and its quarter hour on the clock from 1 to 96."""
    end = quantity.end
    day = date_of(end, quantity.segment, "DTM*194")
    if end[3] in ("2359", "235900", "235959"):
        return day, _QUARTERS
    time = re.fullmatch(r"([01]\d|2[0-4])(00|15|30|45)(00)?", end[3], re.ASCII)
    if not time:
        raise Unreadable(end, f"{end[3]!r} is not the end of a 15-minute interval")
    quarter = int(time[1]) * 4 + int(time[2]) // 15
    return (day, quarter) if quarter else (day - timedelta(days=1), _QUARTERS)


def _net(day: date, meters: list[_Series]) -> list[Decimal]:
    """A meter may cover a part of the day only if another covers the rest, or it says that it was exchanged."""
    count = interval_count(day)
    net, placed = [Decimal(0)] * count, [_placed(day, series) for series in meters]
    parts = [(series, places) for series, places in zip(meters, placed, strict=True) if len(places) < count]
    for series, places in parts:
        others = placed if series.is_exchanged else [its for other, its in parts if other.sign == series.sign]
        if lacking := set(range(count)).difference(*others):
            cause = f"has {len(places)} values, and {day} has {count} intervals"
            gap = f"No other meter takes its place in interval {min(lacking) + 1}"
            raise Unreadable(series.first_segment, f"{cause}. {gap}")
    for series, places in zip(meters, placed, strict=True):
        for place, quantity in places.items():
            net[place] += series.sign * quantity.kwh
    return net


def _placed(day: date, series: _Series) -> dict[int, Quantity]:
    """Each quantity by its place in the day. They must follow each other with no gap."""
    count = interval_count(day)
    # The first eight intervals come before the clocks change. The eighth may end on either clock.
    quarters = [{quarter} for quarter in (*range(1, 9), *range(9 + _QUARTERS - count, _QUARTERS + 1))]
    quarters[7].add(8 + _QUARTERS - count)
    values = series.values if count > _QUARTERS else sorted(series.values, key=lambda pair: pair[0])
    for first in range(count - len(values) + 1):
        if all(quarter in quarters[place] for place, (quarter, _) in enumerate(values, first)):
            return {place: quantity for place, (_, quantity) in enumerate(values, first)}
    cause = f"has {len(values)} values, and {day} has {count} intervals"
    raise Unreadable(values[0][1].segment, f"{cause}. One is missing, repeated or out of order")
