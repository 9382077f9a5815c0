"""The reports are built in parts, so that only the days and loads that have changed are built again.

A model's `meta` says in which part it is `kept` from one report to the next. Any other is built each time, from those.
A day's rows may rest on other days through a model that is the `context_of` their part. Those are built first and
whole, and `staleness` knows how each bears on that part.
"""

from dataclasses import dataclass

from ercot_das.engine.lineage import Nodes, inputs_read, lacks, models, needed_for
from ercot_das.errors import UserError

# Each part, with its title.
_PARTS = {
    "loads": "Validating the meter data, loads",
    "usage": "Finding missing data, days",
    "runs": "Copying the latest runs, days",
    "comparisons": "Pricing and comparing, days",
    "estimates": "Checking the estimates, days",
    "customers": "Pricing the customers, days",
}


@dataclass(frozen=True)
class Part:
    """Models whose rows of a day, or of a load, go out of date together."""

    # Each model, and whether it has a file for each `month`, `day` or `load`.
    kept_by: dict[str, str]
    # What dbt builds and audits for them.
    selected: list[str]
    # The input tables that they read, other than through their context.
    inputs: set[str]
    # What the user is told of its progress.
    title: str

    def __or__(self, other: "Part") -> "Part":
        """Both in one build, which spares dbt a start, and the steps that they share."""
        selected = list(dict.fromkeys(self.selected + other.selected))
        return Part(
            self.kept_by | other.kept_by, selected, self.inputs | other.inputs, "Building the reports, days"
        )


@dataclass(frozen=True)
class Parts:
    context: list[str]
    kept: list[str]
    loads: Part
    usage: Part
    runs: Part
    # The runs, held against prices and against ERCOT's figures.
    comparisons: Part
    estimates: Part
    customers: Part


def parts_of(nodes: Nodes) -> Parts:
    kept_by: dict[str, dict[str, str]] = {part: {} for part in _PARTS}
    context_of: dict[str, list[str]] = {}
    for model in models(nodes):
        if "context_of" in model.config.meta:
            context_of[model.name] = model.config.meta["context_of"]
        match model.config.meta.get("kept"):
            case None:
                pass
            case {"part": str(part), "by": by} if part in _PARTS and by in _may_be_kept_by(part):
                if by != "load" and lacks(model, "operating_day"):
                    raise UserError(f"{model.name} is kept by {by}, so it needs the column operating_day.")
                kept_by[part][model.name] = by
            case other:
                raise UserError(
                    f"{model.name} has `kept: {other}` in its meta. Write it as {{part: runs, by: month}}. "
                    f"The parts are {', '.join(_PARTS)}."
                )

    parts = {}
    for part, its_models in kept_by.items():
        its_context = [name for name, served in context_of.items() if part in served]
        inputs = inputs_read(nodes, needed_for(nodes, its_models, its_context))
        parts[part] = Part(its_models, needed_for(nodes, its_models, context_of), inputs, _PARTS[part])
    kept = [name for its_models in kept_by.values() for name in its_models]
    return Parts(list(context_of), kept, **parts)


def _may_be_kept_by(part: str) -> list[str]:
    return ["load"] if part == "loads" else ["month", "day"]
