"""The page's charts, as Plotly figures.

Plotly reads markup in a label, so no chart is labelled with a name from the inputs. Those are in the tables.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from ercot_das.reporting.queries import Reports
from ercot_das.reporting.words import UFE_CATEGORIES

BLUE, SKY, GREEN, ORANGE, RED, GREY = "#1f5a96", "#6fb1dc", "#2a9d78", "#e69f24", "#c4492d", "#8a94a0"
NO_UFE = "No market UFE: the latest runs have losses only, or take UFE from ERCOT's segments."
DAY_MS = 86_400_000

Trace = dict[str, Any]


@dataclass(frozen=True)
class Chart:
    """One with no traces shows `if_empty` in its place."""

    name: str
    title: str
    note: str
    if_empty: str
    traces: list[Trace]
    layout: dict[str, Any] = field(default_factory=dict)
    is_wide: bool = False


def all_charts(reports: Reports) -> list[Chart]:
    charts = (waterfall, estimated, generation_and_load, ufe_heat_map, ufe_by_category, run_changes)
    return [chart(reports) for chart in charts]


def waterfall(reports: Reports) -> Chart:
    sums = reports.columns(
        """
        select
            sum(load_mwh) as "Metered or<br>estimated<br>load",
            sum(ndlal_mwh - load_mwh) as "Distribution<br>losses",
            sum(nlal_mwh - ndlal_mwh) as "Transmission<br>losses",
            sum(nlal_mwh) as "Loss-<br>adjusted<br>load",
            if(count(aml_mwh) > 0, -sum(nlal_mwh) filter (aml_mwh is null), null) as "Days<br>without<br>UFE",
            sum(ufe_mwh) as "UFE",
            sum(aml_mwh) as "AML"
        from fct_latest_tdsp_intervals
        """
    )
    steps = {label: mwh for label, [mwh] in sums.items() if mwh is not None}
    is_total = [label.endswith(("load", "AML")) for label in steps]
    totals = [mwh for mwh, total in zip(steps.values(), is_total, strict=True) if total] or [0]
    # Losses are a few percent of load, and would be hairlines on an axis that starts at zero.
    margin = max(totals) - min(totals)
    is_cut = 0 < margin < min(totals)
    trace = {
        "type": "waterfall",
        "x": list(steps),
        "y": list(steps.values()),
        "measure": ["absolute" if total else "relative" for total in is_total],
        "text": [_rounded(mwh) for mwh in steps.values()],
        "textposition": "outside",
        "cliponaxis": False,
        "hoverinfo": "x+text",
        "totals": {"marker": {"color": BLUE}},
        "increasing": {"marker": {"color": ORANGE}},
        "decreasing": {"marker": {"color": GREEN}},
        "connector": {"line": {"color": GREY, "width": 1}},
    }
    axis = {"range": [min(totals) - margin, max(totals) + margin / 4]} if is_cut else {}
    return Chart(
        "waterfall",
        "From metered load to AML",
        "Losses include setting negative load to zero." + (" The axis is cut." if is_cut else ""),
        "No load was settled.",
        [trace] if steps else [],
        {"yaxis": _axis("MWh") | axis, "xaxis": {"tickfont": {"size": 11}}, "showlegend": False},
    )


def estimated(reports: Reports) -> Chart:
    days = reports.columns(
        """
        select
            operating_day as x,
            round(100 * estimated_mwh / nullif(load_mwh, 0), 12) as "Load",
            round(100 * estimated_esi_id_count / nullif(esi_id_count, 0), 12) as "ESI IDs"
        from rpt_estimated_shares order by x
        """
    )
    return Chart(
        "estimated",
        "The share estimated",
        "Settled from a proxy day or a profile, for want of meter data.",
        "The latest runs estimated nothing.",
        _series(days, "bar", [BLUE, SKY]) if any(days["ESI IDs"]) else [],
        {"xaxis": _day_axis(days["x"]), "yaxis": _axis("Percent") | {"rangemode": "nonnegative"}},
    )


def generation_and_load(reports: Reports) -> Chart:
    intervals = reports.columns(
        """
        with loads as (
            select interval_start_utc, sum(load_mwh) as load_mwh, sum(nlal_mwh) as nlal_mwh
            from fct_latest_tdsp_intervals group by all
        )
        select
            strftime(interval_start_central, '%Y-%m-%d %H:%M') as x,
            4 * loads.load_mwh as "Metered and estimated load",
            4 * loads.nlal_mwh as "Loss-adjusted load",
            4 * market.generation_mwh as "Generation"
        from dim_intervals
        left join loads using (interval_start_utc)
        left join fct_latest_market_intervals as market using (interval_start_utc)
        order by interval_start_utc
        """
    )
    spans = [{"count": count, "step": "day", "label": label} for count, label in [(7, "Week"), (31, "Month")]]
    buttons = {"buttons": [*spans, {"step": "all", "label": "All"}], "x": 1, "xanchor": "right", "y": 1.12}
    return Chart(
        "generation",
        "Generation against load",
        "Each interval, in Central time. Drag to zoom, and double-click to go back."
        + ("" if any(intervals["Generation"]) else " Only a run in market scope has generation."),
        "No load was settled.",
        _series(intervals, "scatter", [SKY, BLUE, ORANGE], mode="lines"),
        {
            "xaxis": {"type": "date", "hoverformat": "%a %Y-%m-%d %H:%M"}
            | ({"rangeselector": buttons} if len(intervals["x"]) > 32 * 96 else {}),
            "yaxis": _axis("MW"),
        },
        is_wide=True,
    )


def ufe_heat_map(reports: Reports) -> Chart:
    days = reports.columns(
        """
        select operating_day as x, list(ufe_mwh::double order by interval_number) as ufe_mwh
        from dim_intervals left join fct_latest_market_intervals using (operating_day, interval_number)
        group by x order by x
        """
    )
    [(limit,)] = reports.rows(
        """
        select coalesce(nullif(quantile_disc(abs(ufe_mwh), 0.99), 0), max(abs(ufe_mwh)))::double
        from fct_latest_market_intervals
        """
    )
    trace = {
        "type": "heatmap",
        "x": days["x"],
        "y0": 1,
        "dy": 1,
        "z": days["ufe_mwh"],
        "transpose": True,
        "zmin": -(limit or 1),
        "zmax": limit or 1,
        "colorscale": [[0, BLUE], [0.5, "#f4f4f1"], [1, RED]],
        "colorbar": {"title": {"text": "MWh"}, "thickness": 12, "outlinewidth": 0},
        "hoverongaps": False,
        "hovertemplate": "%{x}, interval %{y}<br>%{z:,.4f} MWh<extra></extra>",
    }
    return Chart(
        "ufe_heat_map",
        "UFE by day and interval",
        "The whole market's. Red is generation that load does not account for. The scale ends at the 99th percentile.",
        NO_UFE,
        [] if limit is None else [trace],
        {
            "xaxis": _day_axis(days["x"]),
            "yaxis": _axis("Interval") | {"showgrid": False},
            "hovermode": "closest",
        },
        is_wide=True,
    )


def ufe_by_category(reports: Reports) -> Chart:
    sums = ", ".join(
        f"""sum(ufe_mwh) filter (ufe_category = '{code}') as "{name}" """
        for code, name in UFE_CATEGORIES.items()
    )
    days = reports.columns(
        f"select operating_day as x, {sums} from fct_latest_ufe_category_intervals group by x order by x"
    )
    return Chart(
        "ufe_by_category",
        "UFE by category",
        "The net UFE that each category of the market's load bears.",
        NO_UFE,
        _series(days, "bar", [BLUE, SKY, GREEN, GREY]),
        {"barmode": "relative", "xaxis": _day_axis(days["x"]), "yaxis": _axis("MWh")},
    )


def run_changes(reports: Reports) -> Chart:
    days = reports.columns(
        """
        select
            operating_day as x,
            sum(load_change_mwh) as "Load",
            sum(distribution_loss_change_mwh) as "Distribution losses",
            sum(transmission_loss_change_mwh) as "Transmission losses",
            sum(ufe_change_mwh) as "UFE"
        from rpt_run_changes semi join rpt_latest_runs using (run_id, operating_day)
        group by x order by x
        """
    )
    return Chart(
        "run_changes",
        "What the latest run changed",
        "Against the day's run before it. Across a whole market, UFE offsets the rest unless generation changed.",
        "No day has a second run.",
        _series(days, "bar", [BLUE, SKY, GREEN, ORANGE]),
        {"barmode": "relative", "xaxis": _day_axis(days["x"]), "yaxis": _axis("MWh")},
    )


def _series(columns: dict[str, list[Any]], kind: str, colors: Iterable[str], **style: str) -> list[Trace]:
    """A trace against `x` for each other column that has a value."""
    names = [name for name in columns if name != "x"]
    return [
        {
            "type": kind,
            "name": name,
            "x": columns["x"],
            "y": columns[name],
            "marker": {"color": color},
            **style,
        }
        for name, color in zip(names, colors, strict=True)
        if any(value is not None for value in columns[name])
    ]


def _day_axis(days: list[str]) -> dict[str, object]:
    """Over a few days, Plotly would put several ticks in each."""
    axis: dict[str, object] = {"type": "date", "hoverformat": "%a %Y-%m-%d", "tickformat": "%b %-d<br>%Y"}
    is_short = days and (date.fromisoformat(days[-1]) - date.fromisoformat(days[0])).days < 8
    return axis | ({"dtick": DAY_MS} if is_short else {"nticks": 8})


def _axis(title: str) -> dict[str, object]:
    return {"title": {"text": title}}


def _rounded(mwh: float) -> str:
    return f"{mwh:,.0f}" if abs(mwh) >= 10_000 else f"{mwh:,.3f}"
