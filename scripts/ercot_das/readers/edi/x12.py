"""The X12 envelope: splits a file into transactions, and checks that each is whole."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from ercot_das.readers.kit.files import FileRefused
from ercot_das.readers.kit.limits import LINE_CHARACTERS

# ISA, then 15 elements between its separators, a one-character 16th, and the segment terminator.
_ISA = re.compile(r"\s*(ISA([^\w\s])(?:(?:(?!\2).){0,20}\2){15}\n??[^\n])(\n?[^\w\s]|\n)", re.DOTALL)
_ISA_ROOM = 400
_ENVELOPE = ("ISA", "GS", "GE", "IEA", "TA1")


@dataclass(frozen=True, slots=True)
class Segment:
    # Its place among the file's segments: its line, where each has its own.
    number: int
    elements: list[str]

    def __getitem__(self, place: int) -> str:
        return self.elements[place].strip() if place < len(self.elements) else ""


@dataclass
class Transaction:
    segments: list[Segment] = field(default_factory=list)
    fault: str | None = None

    def find(self, tag: str, qualifier: str | None = None) -> Segment:
        """The first such segment, or an empty one."""
        found = (s for s in self.segments if s[0] == tag and qualifier in (None, s[1]))
        return next(found, Segment(0, []))

    def loops(self, tag: str) -> list["Transaction"]:
        """Each such segment, with those that follow it up to the next."""
        loops: list[Transaction] = []
        for segment in self.segments:
            if segment[0] == tag:
                loops.append(Transaction())
            if loops:
                loops[-1].segments.append(segment)
        return loops


def _segments(blocks: Iterator[str], first: int) -> Iterator[Segment]:
    """Each interchange sets its own delimiters. Line ends that are not the terminator mean nothing."""
    text, at, number = "", 0, first - 1
    separator = terminator = ""
    while True:
        while len(text) - at < _ISA_ROOM or (terminator and text.find(terminator, at) < 0):
            if len(text) - at > LINE_CHARACTERS:
                raise FileRefused(f"segment {number + 1} is longer than the limit of {LINE_CHARACTERS:,}")
            if not (block := next(blocks, "")):
                break
            text, at = text[at:] + block, 0
        if at >= len(text):
            return
        if isa := _ISA.match(text, at):
            separator, terminator, piece, at = isa[2], isa[3][-1], isa[1], isa.end()
        elif not terminator:
            raise FileRefused("its ISA segment is damaged or cut short, so its delimiters are unknown")
        else:
            end = text.find(terminator, at)
            end = len(text) if end < 0 else end
            piece, at = text[at:end], end + 1
        if piece := piece.replace("\n", "").strip():
            number += 1
            yield Segment(number, piece.split(separator))


def transactions(blocks: Iterator[str], first: int = 1) -> Iterator[Transaction]:
    """Every ST to SE. What lies outside one, and a missing end, come as transactions with a fault."""
    pending: list[Segment] = []
    last = Segment(0, [])
    for last in _segments(blocks, first):
        if pending and last[0] in ("ST", *_ENVELOPE):
            yield _checked(pending)
            pending = []
        if last[0] not in _ENVELOPE:
            pending.append(last)
        if last[0] == "SE":
            yield _checked(pending)
            pending = []
    if pending:
        yield _checked(pending)
    elif last[0] != "IEA":
        yield Transaction([last], "the file is cut short after this segment: it has no IEA")


def _checked(segments: list[Segment]) -> Transaction:
    first, last = segments[0], segments[-1]
    fault = None
    if first[0] != "ST":
        fault = "these segments follow no ST segment"
    elif last[0] != "SE":
        fault = "the transaction is cut short: it has no SE segment"
    elif last[1].lstrip("0") != str(len(segments)):
        fault = f"the transaction has {len(segments)} segments, and its SE says {last[1]!r}"
    elif last[2] != first[2]:
        fault = f"the transaction starts as {first[2]!r} and ends as {last[2]!r}"
    return Transaction(segments, fault)
