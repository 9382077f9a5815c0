"""A step of an explanation, and how it is printed."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal

Number = Decimal | float | int


@dataclass(frozen=True)
class Step:
    """`formula` has each of its `terms` in braces. A step without one states an input."""

    paragraph: str
    name: str
    value: Number | None
    unit: str
    source: str
    formula: str = ""
    terms: dict[str, Number] = field(default_factory=dict)
    note: str = ""

    @property
    def in_symbols(self) -> str:
        return self.formula.format_map({name: name for name in self.terms})

    @property
    def in_numbers(self) -> str:
        return self.formula.format_map(
            {name: f"({plain(term)})" if term < 0 else plain(term) for name, term in self.terms.items()}
        )


@dataclass(frozen=True)
class Section:
    title: str
    steps: list[Step]
    # What the section is about, as columns of the marts.
    key: dict[str, object] = field(default_factory=dict)
    note: str = ""


def plain(number: Number) -> str:
    """Every digit that the run kept, with no exponent and no trailing zeros."""
    return f"{Decimal(str(number)).normalize() + 0:f}"


def as_lines(section: Section) -> Iterator[str]:
    yield section.title
    for step in section.steps:
        amount = "" if step.value is None else f" = {plain(step.value)} {step.unit}".rstrip()
        yield f"  {step.paragraph:<16}{step.name}{amount}"
        formulas = dict.fromkeys([step.in_symbols, step.in_numbers] if step.formula else [])
        for line in [*(f"= {formula}" for formula in formulas), *filter(None, [step.note])]:
            yield f"{'':20}{line}"
    if section.note:
        yield f"  {section.note}"


def as_record(section: Section) -> dict[str, object]:
    steps = [vars(step) | {"formula": step.in_symbols, "filled": step.in_numbers} for step in section.steps]
    return vars(section) | {"steps": steps}
