"""The steps of the loss factors, and of grossing a segment up by them."""

from functools import partial

from ercot_das.explanation.figure import Figure
from ercot_das.explanation.steps import Section, Step
from ercot_das.workspace.parquet import Row

FACTORS = "fct_loss_factor_intervals"
EQUATIONS = {
    "TLF": ("13.2.3", "{MSC} * {SIEL} + {MIC}", {"MSC": "slope", "SIEL": "siel_mwh", "MIC": "intercept"}),
    "DLF": (
        "13.3.1(1)",
        "{F1} * ({SIEL} / {AAL}) + {F2} + {F3} / ({SIEL} / {AAL})",
        {"F1": "f1", "F2": "f2", "F3": "f3", "SIEL": "siel_mwh", "AAL": "aal_mwh"},
    ),
}


def factor_section(figure: Figure, segments: list[Row]) -> Section:
    [tlf] = figure.in_interval(FACTORS, factor_type="TLF", basis="actual")
    needed = {(segment["tdsp"], segment["loss_code"]) for segment in segments if segment["loss_code"] != "T"}
    dlfs = [
        _factor(f"DLF of {figure.named('tdsp', dlf['tdsp'])} code {dlf['loss_code']}", dlf)
        for dlf in figure.in_interval(FACTORS, factor_type="DLF", basis=figure.setting("dlf_basis"))
        if (dlf["tdsp"], dlf["loss_code"]) in needed
    ]
    return Section("Loss factors", [_factor("TLF", tlf), *dlfs])


def loss_steps(figure: Figure, segment: Row) -> list[Step]:
    steps = []
    for paragraph, name, load, factor in [
        ("11.4.5(2)", "NDLAL", "L", "DLF"),
        ("11.4.5(3)", "NLAL", "NDLAL", "TLF"),
    ]:
        step = partial(
            Step, paragraph, name, segment[f"{name.lower()}_mwh"], "MWh", "fct_load_segment_intervals"
        )
        before = segment["load_mwh" if load == "L" else "ndlal_mwh"]
        if before < 0 and figure.setting("negative_load") == "keep":
            note = "With negative_load=keep, a negative load passes unchanged (R19)."
            steps.append(step(f"{{{load}}}", {load: before}, note))
        else:
            note = (
                "Loss code T has no DLF (13.3(3))." if (factor, segment["loss_code"]) == ("DLF", "T") else ""
            )
            terms = {load: before, factor: segment[factor.lower()]}
            steps.append(step(f"Max(0, {{{load}}}) / (1 - {{{factor}}})", terms, note))
    return steps


def _factor(name: str, row: Row) -> Step:
    paragraph, formula, columns = EQUATIONS[row["factor_type"]]
    step = partial(Step, paragraph, name, row["loss_factor"], "", FACTORS)
    if row["posted_factor"] is not None:
        return step(
            note=f"As posted on the {row['basis']} basis. A posted factor wins over the equation (R17)."
        )
    terms = {symbol: row[column] for symbol, column in columns.items()}
    return step(formula, terms, f"SIEL is the {row['basis']} system load.")
