"""The quantities in the loops of an 867_03 transaction."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from ercot_das.readers.edi.x12 import Segment, Transaction

_RECEIVED_FROM_CUSTOMER = ("87", "9H")
_TOTAL_OF_THE_DAY = "51"
_UNIT = re.compile(r"(?<![A-Z])K[HG1-7]")


class Unreadable(Exception):
    def __init__(self, segment: Segment, cause: str) -> None:
        super().__init__(cause)
        self.line = segment.number


@dataclass(frozen=True)
class Quantity:
    segment: Segment
    channel: str
    is_total: bool
    end: Segment

    @property
    def kwh(self) -> Decimal:
        if not re.fullmatch(r"-?(\d{1,15}(\.\d*)?|\.\d+)", self.segment[2], re.ASCII):
            raise Unreadable(self.segment, f"QTY02 {self.segment[2]!r} is not a number")
        return Decimal(self.segment[2])


def of_kind(transaction: Transaction, kind: str) -> list[Transaction]:
    return [loop for loop in transaction.loops("PTD") if loop.segments[0][1] == kind]


def quantities(loop: Transaction, usual_unit: str = "") -> list[Quantity]:
    """Those in kWh. Demand and reactive energy are not wanted."""
    found = []
    for part in loop.loops("QTY"):
        quantity, measures = part.segments[0], [s for s in part.segments if s[0] == "MEA"]
        # Unmetered service gives its unit after a count of devices, as in EA^^20^KH^^50.
        written = quantity[3] or next((m[4] for m in measures if m[4]), "") or loop.find("REF", "MT")[2]
        unit = _UNIT.search(written or usual_unit)
        if not unit:
            cause = f"the quantity's unit, {written[:20]!r}, is not KH or a unit of demand"
            raise Unreadable(quantity, cause)
        if unit[0] in ("KH", "KG"):
            channel = "generation" if unit[0] == "KG" or quantity[1] in _RECEIVED_FROM_CUSTOMER else "load"
            is_total = any(measure[7] == _TOTAL_OF_THE_DAY for measure in measures)
            found.append(Quantity(quantity, channel, is_total, part.find("DTM", "194")))
    return found


def date_of(segment: Segment, near: Segment, name: str) -> date:
    if re.fullmatch(r"(19|20)\d{6}", segment[2]):
        with suppress(ValueError):
            return date.fromisoformat(segment[2])
    raise Unreadable(segment if segment.number else near, f"{name} is missing, or is not a date")
