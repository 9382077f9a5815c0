"""The energy in one 867_03 transaction: reads from its SU loops, and days from its PM loops."""

import re
from collections import defaultdict
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

from ercot_das.clock import interval_count
from ercot_das.readers.x12 import Segment, Transaction

_RECEIVED_FROM_CUSTOMER = ("87", "9H")
_TOTAL_OF_THE_DAY = "51"
_METER_SIGNS = {"": 1, "A": 1, "S": -1, "I": 0}
_QUARTERS = 96


class Unreadable(Exception):
    def __init__(self, segment: Segment, cause: str) -> None:
        super().__init__(cause)
        self.line = segment.number


@dataclass(frozen=True)
class _Quantity:
    segment: Segment
    channel: str
    is_total: bool
    end: Segment

    @property
    def kwh(self) -> Decimal:
        if not re.fullmatch(r"-?(\d{1,15}(\.\d*)?|\.\d+)", self.segment[2], re.ASCII):
            raise Unreadable(self.segment, f"QTY02 {self.segment[2]!r} is not a number")
        return Decimal(self.segment[2])


def _quantities(loop: Transaction) -> list[_Quantity]:
    """Those in kWh. Demand and reactive energy are not wanted."""
    found = []
    for part in loop.loops("QTY"):
        quantity, measures = part.segments[0], [s for s in part.segments if s[0] == "MEA"]
        unit = (quantity[3] or next((m[4] for m in measures if m[4]), "") or loop.find("REF", "MT")[2])[:2]
        if not re.fullmatch("K[HG1-7]", unit):
            raise Unreadable(quantity, f"the quantity's unit, {unit!r}, is not KH or a unit of demand")
        if unit in ("KH", "KG"):
            channel = "generation" if unit == "KG" or quantity[1] in _RECEIVED_FROM_CUSTOMER else "load"
            is_total = any(measure[7] == _TOTAL_OF_THE_DAY for measure in measures)
            found.append(_Quantity(quantity, channel, is_total, part.find("DTM", "194")))
    return found


def _date(segment: Segment, near: Segment, name: str) -> date:
    try:
        if re.fullmatch(r"(19|20)\d{6}", segment[2]):
            return date.fromisoformat(segment[2])
    except ValueError:
        pass
    raise Unreadable(segment if segment.number else near, f"{name} is missing, or is not a date")


def reads(transaction: Transaction) -> dict[tuple[date, date], dict[str, Decimal]]:
    """The kWh of each channel, by period. The day of the closing read is not part of the period."""
    found: dict[tuple[date, date], dict[str, list[_Quantity]]] = defaultdict(lambda: defaultdict(list))
    for loop in transaction.loops("PTD"):
        for quantity in _quantities(loop) if loop.segments[0][1] == "SU" else ():
            start, stop = (_date(loop.find("DTM", q), quantity.segment, f"DTM*{q}") for q in ("150", "151"))
            found[start, stop][quantity.channel].append(quantity)
    return {period: {name: _total(parts) for name, parts in both.items()} for period, both in found.items()}


def _total(quantities: list[_Quantity]) -> Decimal:
    """Time-of-use quantities stand beside their total, and are never added to it."""
    totals = [quantity for quantity in quantities if quantity.is_total] or quantities
    if len(totals) > 1:
        raise Unreadable(
            totals[1].segment, "the period has several kWh quantities, and no single total (MEA07 51)"
        )
    return totals[0].kwh


def days(transaction: Transaction) -> dict[tuple[date, str], list[Decimal] | Unreadable]:
    """The intervals of each day and channel, netted over the premise's meters, or why they are refused."""
    meters: dict[tuple[date, str], dict[str, list[tuple[int, _Quantity]]]] = defaultdict(
        lambda: defaultdict(list)
    )
    signs = {}
    for loop in transaction.loops("PTD"):
        start, role = loop.segments[0], loop.find("REF", "JH")
        if start[1] != "PM":
            continue
        if role[2] not in _METER_SIGNS:
            raise Unreadable(role, f"the meter's role, {role[2]!r}, is not A, S or I")
        meter = f"{start[5] or loop.find('REF', 'MG')[2]} {role[2]}"
        signs[meter] = _METER_SIGNS[role[2]]
        for quantity in _quantities(loop) if signs[meter] else ():
            day, quarter = _interval(quantity)
            meters[day, quantity.channel][meter].append((quarter, quantity))
    netted: dict[tuple[date, str], list[Decimal] | Unreadable] = {}
    for (day, channel), by_meter in meters.items():
        try:
            netted[day, channel] = _net(day, [(signs[meter], found) for meter, found in by_meter.items()])
        except Unreadable as fault:
            netted[day, channel] = fault
    return netted


def _interval(quantity: _Quantity) -> tuple[date, int]:
    """Its day, and its quarter hour on the clock from 1 to 96."""
    end = quantity.end
    day = _date(end, quantity.segment, "DTM*194")
    if end[3] in ("2359", "235900", "235959"):
        return day, _QUARTERS
    time = re.fullmatch(r"([01]\d|2[0-4])(00|15|30|45)(00)?", end[3], re.ASCII)
    if not time:
        raise Unreadable(end, f"{end[3]!r} is not the end of a 15-minute interval")
    quarter = int(time[1]) * 4 + int(time[2]) // 15
    return (day, quarter) if quarter else (day - timedelta(days=1), _QUARTERS)


def _net(day: date, meters: list[tuple[int, list[tuple[int, _Quantity]]]]) -> list[Decimal]:
    count = interval_count(day)
    # The first eight intervals come before the clocks change. The eighth may end on either clock.
    quarters = [*range(1, 9), *range(9 + _QUARTERS - count, _QUARTERS + 1)]
    net = [Decimal(0)] * count
    for sign, found in meters:
        if len(found) != count:
            raise Unreadable(found[0][1].segment, f"has {len(found)} values, and {day} has {count} intervals")
        in_order = found if count > _QUARTERS else sorted(found, key=lambda pair: pair[0])
        for place, (quarter, quantity) in enumerate(in_order):
            if quarter != quarters[place] and (place, quarter) != (7, 8 + _QUARTERS - count):
                raise Unreadable(quantity.end, f"interval {place + 1} of {day} is missing or out of order")
            net[place] += sign * quantity.kwh
    return net
