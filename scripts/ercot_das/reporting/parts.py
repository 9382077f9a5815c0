"""The reports are built in parts, so that only the days and loads that have changed are built again.

A model that is named here is kept from one report to the next. Any other is built each time, from those.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Part:
    """Models whose rows of a day, or of a load, go out of date together."""

    # A file for each month.
    small: tuple[str, ...]
    # A file for each day, or for each load.
    large: tuple[str, ...]
    # The input tables that they read, and that `staleness` therefore watches. A test holds this to the lineage.
    inputs: tuple[str, ...]
    reads_next_day: bool = False

    @property
    def models(self) -> tuple[str, ...]:
        return self.small + self.large


# Built first and whole, since a day's rows may depend on what these take from other days.
CHECKSUMS = "int_report_checksums"
CONTEXT = (
    "stg_service_history",
    "int_service_spans",
    "int_tested_spans",
    "int_tdsps",
    "stg_eps_esi_ids",
    "stg_meter_reads_wrong_senders",
    "stg_meter_reads_displaced",
    "int_ercot_lses",
    "int_settled_lses",
    "int_deadlines",
)

OF_LOADS = Part((), ("rpt_acquisition_esi_ids", "int_file_records"), ("interval_usage", "meter_reads"))
OF_USAGE = Part(
    ("int_summer_usage",), ("int_usage_ends",), ("interval_usage", "meter_reads"), reads_next_day=True
)
OF_RUNS = Part(
    (
        *(f"fct_latest_{name}_intervals" for name in ("lse", "market", "qse", "settlement_point", "tdsp")),
        *("fct_latest_ufe_intervals", "fct_latest_ufe_category_intervals", "rpt_monthly_tdsp_loads"),
        *("rpt_exception_counts", "rpt_estimated_shares", "rpt_eps_daily_usage"),
        *("int_segment_dates", "int_resource_dates"),
    ),
    (
        *("fct_latest_load_segment_intervals", "fct_latest_esi_id_days", "fct_latest_esi_id_estimates"),
        "rpt_lse_load_postings",
    ),
    (),
)
# The runs, held against prices and against ERCOT's figures.
OF_COMPARISONS = Part(
    (
        *("rpt_load_costs", "rpt_segment_costs", "fct_load_cost_intervals"),
        "fct_latest_qse_settlement_point_intervals",
        *("rpt_run_changes", "rpt_ercot_variance_days", "rpt_ercot_proxy_day_variance"),
        *("rpt_ercot_aml_variance", "rpt_ercot_aml_variance_days"),
    ),
    ("rpt_ercot_variance",),
    ("prices", "ercot_segments", "ercot_aml", "ercot_proxy_days", "participant_names", "admin_fee_rates"),
)
OF_ESTIMATES = Part(
    ("int_estimate_errors", "rpt_latest_true_up_readiness"),
    (),
    ("interval_usage", "meter_reads", "load_profiles"),
)
PARTS = (OF_LOADS, OF_USAGE, OF_RUNS, OF_COMPARISONS, OF_ESTIMATES)
KEPT = tuple(model for part in PARTS for model in part.models)


def published_models(nodes: Mapping[str, Any], tag: str) -> list[Any]:
    """Those that are published as a `mart` of a run, or as a `report`."""
    tagged = (node for node in nodes.values() if node.resource_type == "model" and tag in node.tags)
    return [node for node in tagged if "step" not in node.tags]


def reports(nodes: Mapping[str, Any]) -> dict[str, str]:
    """The name of each report's model, and of its folder."""
    return {
        node.name: node.config.meta.get("folder", node.name) for node in published_models(nodes, "report")
    }


def needed_for(nodes: Mapping[str, Any], models: Collection[str], built: Collection[str]) -> list[str]:
    """These models, the unbuilt ones that they read, and the audits of all those.

    Lineage leads on to the marts, but a report reads those from the published runs.
    """
    found: set[str] = set()
    waiting = [key for key, node in nodes.items() if node.resource_type == "model" and node.name in models]
    while waiting:
        node = nodes.get(key := waiting.pop())
        if node and key not in found and node.name not in built and "mart" not in node.tags:
            found.add(key)
            waiting += node.depends_on.nodes
    audits = [
        key
        for key, node in nodes.items()
        if node.resource_type == "test"
        and node.fqn[1] in ("reports", "comparison")
        and found.issuperset(node.depends_on.nodes)
    ]
    return [nodes[key].name for key in (*sorted(found), *audits)]
