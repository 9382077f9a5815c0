"""Puts the explanation together, from the LSE's figure down to its segments."""

from functools import partial

from ercot_das.clock import to_central
from ercot_das.errors import UserError
from ercot_das.explanation.day import SEGMENTS, day_section, day_steps
from ercot_das.explanation.figure import Figure
from ercot_das.explanation.losses import factor_section, loss_steps
from ercot_das.explanation.premise import Premise
from ercot_das.explanation.steps import Section, Step
from ercot_das.explanation.ufe import LSE_CATEGORIES, segment_ufe, zone_sections
from ercot_das.workspace.parquet import Row

SEGMENT_KEY = (
    "profile_id",
    "method",
    "tdsp",
    "loss_code",
    "settlement_point",
    "ufe_zone",
    "load_type",
    "qse",
)


def explain(
    figure: Figure, esi_id: str | None, most_segments: int | None, segment_key: str | None = None
) -> list[Section]:
    """Shows the premise's segment, the one with this key, or else the largest ones."""
    premise = None if esi_id is None else Premise(figure, esi_id)
    if premise and not premise.is_settled:
        return [premise.unsettled_section()]
    wanted = premise.segment if premise else {} if segment_key is None else figure.segment(segment_key)
    if figure.lse and wanted.get("lse", figure.lse) != figure.lse:
        raise UserError(f"That segment belongs to the LSE {wanted['lse']!r}.")
    figure = figure.of_lse(figure.lse or wanted.get("lse"))
    if figure.interval is None:
        rows = figure.summed(SEGMENTS, ["lse", *SEGMENT_KEY, "ufe_category"], lse=figure.lse)
    else:
        rows = figure.in_interval(SEGMENTS, lse=figure.lse)
    segments = sorted(rows, key=lambda row: -abs(row["load_mwh"]))
    shown = [row for row in segments if wanted.items() <= row.items()][: None if wanted else most_segments]
    last = [premise.section()] if premise else [] if wanted else _others(segments[len(shown) :])
    if figure.interval is None:
        return [day_section(figure, segments), *(_titled(row, day_steps([row])) for row in shown), *last]
    lse_categories = figure.in_interval(LSE_CATEGORIES, lse=figure.lse)
    return [
        _lse(figure, lse_categories, len(segments)),
        *zone_sections(figure, lse_categories),
        factor_section(figure, shown),
        *(_segment(figure, segment, lse_categories) for segment in shown),
        *last,
    ]


def _lse(figure: Figure, categories: list[Row], segment_count: int) -> Section:
    [lse] = figure.in_interval("fct_lse_intervals", lse=figure.lse)
    start = to_central(lse["interval_start_utc"])
    title = f"{figure.named('lse', figure.lse)} on {figure.day}, interval {figure.interval}, from {start:%H:%M %Z}"
    key = {"lse": figure.lse, "operating_day": figure.day, "interval_number": figure.interval}
    steps = [
        Step(
            "11.4.6.4(1)",
            f"NLAL in {row['ufe_category']}, zone {row['ufe_zone']}",
            row["nlal_mwh"],
            "MWh",
            LSE_CATEGORIES,
        )
        for row in categories
    ]
    note = f"Segments: {segment_count:,}."
    if lse["aml_mwh"] is None:
        return Section(title, steps, key, f"{note} A losses_only run has no UFE, AML or share (R25).")
    terms = {"NLAL": sum(row["nlal_mwh"] for row in categories), "UFE": lse["ufe_mwh"]}
    aml = Step("11.4.6(1)", "AML", lse["aml_mwh"], "MWh", "fct_lse_intervals", "{NLAL} + {UFE}", terms)
    note += " Its NLAL is the sum of the above, and its UFE that of each UFE_lse below."
    return Section(title, [aml, _share(lse, categories[0]), *steps], key, note)


def _share(lse: Row, category: Row) -> Step:
    step = partial(
        Step, "11.5.1.1(1)(a)", "Load Ratio Share", lse["load_ratio_share"], "", "fct_lse_intervals"
    )
    if category["share_divisor_mwh"] is None:
        return step(note="Without market_totals, the market's AML and so the share are not known (R38).")
    if category["share_divisor_mwh"] <= 0:
        return step(note="The market has no positive AML (R24).")
    return step(
        "Max(0, {AML}) / {market_AML}", {"AML": lse["aml_mwh"], "market_AML": category["share_divisor_mwh"]}
    )


def _segment(figure: Figure, segment: Row, lse_categories: list[Row]) -> Section:
    steps = [Step("11.4.5(1)", "L", segment["load_mwh"], "MWh", SEGMENTS), *loss_steps(figure, segment)]
    if segment["aml_mwh"] is not None:
        [own] = [
            row
            for row in lse_categories
            if all(row[name] == segment[name] for name in ("ufe_zone", "ufe_category"))
        ]
        terms = {"NLAL": segment["nlal_mwh"], "UFE": segment["ufe_mwh"]}
        steps += [
            segment_ufe(segment, own),
            Step("11.4.6(1)", "AML", segment["aml_mwh"], "MWh", SEGMENTS, "{NLAL} + {UFE}", terms),
        ]
    return _titled(segment, steps)


def _titled(segment: Row, steps: list[Step]) -> Section:
    key = {name: segment[name] for name in SEGMENT_KEY}
    return Section(f"Segment {', '.join(key.values())} (category {segment['ufe_category']})", steps, key)


def _others(segments: list[Row]) -> list[Section]:
    if not segments:
        return []
    steps = [
        Step("11.5.1(1)", name, sum(row[column] for row in segments), "MWh", SEGMENTS)
        for name, column in {"L": "load_mwh", "NLAL": "nlal_mwh", "UFE": "ufe_mwh", "AML": "aml_mwh"}.items()
        if segments[0][column] is not None
    ]
    return [
        Section(f"The other segments together ({len(segments):,})", steps, note="--segments N shows more.")
    ]
