"""The monthly reads in an 867_03 transaction. The day of the closing read is not part of a period."""

from collections import defaultdict
from datetime import date
from decimal import Decimal

from ercot_das.readers.edi.loops import Quantity, Unreadable, date_of, of_kind, quantities
from ercot_das.readers.edi.x12 import Transaction

Period = tuple[date, date]
Reads = dict[Period, dict[str, Decimal]]


def reads_in(transaction: Transaction) -> Reads:
    """The kWh of each channel, by period."""
    found = _summarised(transaction) or _unmetered(transaction, "BD") or _unmetered(transaction, "BC")
    exported: dict[Period, Decimal] = defaultdict(Decimal)
    for loop in of_kind(transaction, "PL") if found else ():
        if loop.find("REF", "JH")[2] == "I" and (out_flow := quantities(loop)):
            exported[_read_of(loop, found)] += _total(out_flow)
    for period, kwh in exported.items():
        found[period]["generation"] = kwh
    return found


def _summarised(transaction: Transaction) -> Reads:
    given = defaultdict(list)
    for loop in of_kind(transaction, "SU"):
        for quantity in quantities(loop):
            given[_period(loop), quantity.channel].append(quantity)
    found: Reads = {}
    for (period, channel), parts in given.items():
        found.setdefault(period, {})[channel] = _total(parts)
    return found


def _unmetered(transaction: Transaction, kind: str) -> Reads:
    """One read for all devices, though some were there for only a part of its period."""
    devices = [(_period(loop), q.kwh) for loop in of_kind(transaction, kind) for q in quantities(loop, "KH")]
    if not devices:
        return {}
    period = min(start for (start, _), _ in devices), max(stop for (_, stop), _ in devices)
    return {period: {"load": sum((kwh for _, kwh in devices), Decimal(0))}}


def _period(loop: Transaction) -> Period:
    start, stop = (date_of(loop.find("DTM", q), loop.segments[0], f"DTM*{q}") for q in ("150", "151"))
    return start, stop


def _read_of(loop: Transaction, found: Reads) -> Period:
    """The read that a meter's dates lie in. An exchanged meter has DTM*514 in place of one of them."""
    given = [segment for q in ("150", "151", "514") if (segment := loop.find("DTM", q)).number]
    days = [date_of(segment, segment, f"DTM*{segment[1]}") for segment in given]
    periods = [(start, stop) for start, stop in found if all(start <= day <= stop for day in days)]
    if len(periods) != 1:
        raise Unreadable(loop.segments[0], "the exported kWh are not within the period of one read")
    return periods[0]


def _total(given: list[Quantity]) -> Decimal:
    """Time-of-use quantities stand beside their total, and are never added to it."""
    totals = [quantity for quantity in given if quantity.is_total] or given
    if len(totals) > 1:
        cause = "the period has several kWh quantities, and no single total (MEA07 51)"
        raise Unreadable(totals[1].segment, cause)
    return totals[0].kwh
