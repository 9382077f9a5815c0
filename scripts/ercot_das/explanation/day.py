"""The steps of a whole day. Its factors differ by interval, so each step is a sum."""

from decimal import Decimal

from ercot_das.clock import interval_count
from ercot_das.explanation.figure import Figure
from ercot_das.explanation.steps import Section, Step
from ercot_das.workspace.parquet import Row

SEGMENTS = "fct_load_segment_intervals"


def day_section(figure: Figure, segments: list[Row]) -> Section:
    by_method = [
        Step(
            "11.4(1)",
            f"Of L, {method}",
            _sum([row for row in segments if row["method"] == method], "load"),
            "MWh",
            SEGMENTS,
        )
        for method in sorted({row["method"] for row in segments})
    ]
    note = (
        f"Segments: {len(segments):,}. Each figure is the sum of {interval_count(figure.day)} intervals. "
        "Add --interval N for one interval's loss factors and share of UFE."
    )
    return Section(
        f"{figure.named('lse', figure.lse)} on {figure.day}, the whole day",
        day_steps(segments) + by_method,
        {"lse": figure.lse, "operating_day": figure.day},
        note + " A losses_only run has no UFE or AML (R25)." * (figure.run.scope == "losses_only"),
    )


def day_steps(segments: list[Row]) -> list[Step]:
    steps = [Step("11.4.5(1)", "L", _sum(segments, "load"), "MWh", SEGMENTS)]
    for paragraph, stage, before, added in [
        ("11.4.5(2)", "ndlal", "load", "distribution_losses"),
        ("11.4.5(3)", "nlal", "ndlal", "transmission_losses"),
        ("11.4.6(1)", "aml", "nlal", "UFE"),
    ]:
        if segments[0][f"{stage}_mwh"] is not None:
            value, start, name = _sum(segments, stage), _sum(segments, before), steps[-1].name
            terms = {name: start, added: value - start}
            steps.append(
                Step(paragraph, stage.upper(), value, "MWh", SEGMENTS, f"{{{name}}} + {{{added}}}", {**terms})
            )
    return steps


def _sum(segments: list[Row], stage: str) -> Decimal:
    return sum((row[f"{stage}_mwh"] for row in segments), Decimal(0))
