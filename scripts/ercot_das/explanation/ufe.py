"""The steps from a zone's UFE to a segment's."""

from functools import partial

from ercot_das.explanation.figure import Figure
from ercot_das.explanation.steps import Section, Step
from ercot_das.workspace.parquet import Row

CATEGORIES = "fct_ufe_category_intervals"
LSE_CATEGORIES = "fct_lse_category_intervals"


def zone_sections(figure: Figure, lse_categories: list[Row]) -> list[Section]:
    if figure.run.scope == "losses_only":
        return []
    if figure.takes_ercots_ufe:
        note = "The rate is that of ERCOT's own segments, and is taken on trust."
        return [
            Section("UFE at ERCOT's rates", [_ufe_at_ercots_rate(own) for own in lse_categories], note=note)
        ]
    zones = sorted({row["ufe_zone"] for row in lse_categories})
    supply = (
        [Section("Generation, over all zones", [_generation(figure)])] if figure.run.scope == "market" else []
    )
    return supply + [
        _zone(figure, zone, [row for row in lse_categories if row["ufe_zone"] == zone]) for zone in zones
    ]


def segment_ufe(segment: Row, own: Row) -> Step:
    step = partial(Step, "11.4.6(1), R23", "UFE", segment["ufe_mwh"], "MWh", "fct_load_segment_intervals")
    if own["positive_nlal_mwh"] <= 0:
        return step(note="The LSE has no positive load in this category.")
    return step(
        "{UFE_lse} * Max(0, {NLAL}) / {positive_NLAL_lse}",
        {
            "UFE_lse": own["ufe_mwh"],
            "NLAL": segment["nlal_mwh"],
            "positive_NLAL_lse": own["positive_nlal_mwh"],
        },
    )


def _ufe_at_ercots_rate(own: Row) -> Step:
    name = f"UFE_lse in {own['ufe_category']}, zone {own['ufe_zone']}"
    step = partial(Step, "R38", name, own["ufe_mwh"], "MWh", LSE_CATEGORIES)
    if own["positive_nlal_mwh"] <= 0:
        return step(note="The LSE has no positive load in this category.")
    columns = {
        "ERCOT_UFE": "ercot_ufe_mwh",
        "positive_NLAL_lse": "positive_nlal_mwh",
        "ERCOT_positive_NLAL": "ercot_positive_nlal_mwh",
    }
    terms = {symbol: own[column] for symbol, column in columns.items()}
    return step("{ERCOT_UFE} * {positive_NLAL_lse} / {ERCOT_positive_NLAL}", terms)


def _generation(figure: Figure) -> Step:
    [market] = figure.in_interval("fct_market_intervals")
    columns = {
        "output": "output_mwh",
        "imports": "import_mwh",
        "WSL": "wsl_mwh",
        "colocated": "colocated_mwh",
    }
    return Step(
        "11.5.2(1), R22",
        "Generation",
        market["generation_mwh"],
        "MWh",
        "fct_market_intervals",
        "{output} + {imports} - {WSL} - {colocated}",
        {name: market[column] for name, column in columns.items()},
    )


def _zone(figure: Figure, name: str, lse_categories: list[Row]) -> Section:
    [zone] = figure.in_interval("fct_ufe_intervals", ufe_zone=name)
    categories = {row["ufe_category"]: row for row in figure.in_interval(CATEGORIES, ufe_zone=name)}
    steps = [_zone_ufe(zone), _weighted_load(categories, lse_categories[0])]
    for own in lse_categories:
        category = categories[own["ufe_category"]]
        steps += [_category_ufe(zone, category, own), _lse_ufe(category, own)]
    is_posted = figure.run.scope == "participant"
    note = "The zone's UFE and category loads are ERCOT's, from market_totals (R25)." if is_posted else ""
    return Section(f"UFE in zone {name}", steps, {"ufe_zone": name}, note)


def _zone_ufe(zone: Row) -> Step:
    step = partial(Step, "11.4.6.1(1)", "UFE_zone", zone["ufe_mwh"], "MWh", "fct_ufe_intervals")
    if zone["generation_mwh"] is None:
        return step()
    return step("{generation} - {NLAL}", {"generation": zone["generation_mwh"], "NLAL": zone["nlal_mwh"]})


def _weighted_load(categories: dict[str, Row], own: Row) -> Step:
    return Step(
        "11.4.6.3(1)",
        "LUFE",
        own["zone_weighted_mwh"],
        "MWh",
        LSE_CATEGORIES,
        " + ".join(f"{{f_{name}}} * {{L_{name}}}" for name in categories),
        {
            f"{symbol}_{name}": category[column]
            for name, category in categories.items()
            for symbol, column in [("f", "weight"), ("L", "load_mwh")]
        },
    )


def _category_ufe(zone: Row, category: Row, own: Row) -> Step:
    step = partial(
        Step, "11.4.6.3(1)", f"UFE of {own['ufe_category']}", category["ufe_mwh"], "MWh", CATEGORIES
    )
    if own["zone_weighted_mwh"] <= 0:
        return step(note="No weighted load can bear the zone's UFE, so it stays unallocated (R23).")
    return step(
        "{UFE_zone} * {f} * {L} / {LUFE}",
        {
            "UFE_zone": zone["ufe_mwh"],
            "f": category["weight"],
            "L": category["load_mwh"],
            "LUFE": own["zone_weighted_mwh"],
        },
    )


def _lse_ufe(category: Row, own: Row) -> Step:
    step = partial(
        Step, "11.4.6.4(1)", f"UFE_lse in {own['ufe_category']}", own["ufe_mwh"], "MWh", LSE_CATEGORIES
    )
    if category["load_mwh"] <= 0:
        return step(note="The category has no positive load.")
    return step(
        "{UFE_category} * Max(0, {L_lse}) / {L}",
        {"UFE_category": category["ufe_mwh"], "L_lse": own["nlal_mwh"], "L": category["load_mwh"]},
    )
