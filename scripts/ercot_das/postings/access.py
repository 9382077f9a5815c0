"""Who may see which rows: Protocols 11.1.10, 11.1.11, 11.5.1.1(2), 11.5.1.2, 11.5.2.1(2) and 11.5.2.2."""

from ercot_das.postings.participants import Participant, Role
from ercot_das.sql import literal

# A mart that is not listed here is never posted.
# The marts in which a participant sees the rows that name it.
OWN_MARTS = {
    Role.LSE: [
        "fct_lse_intervals",
        "rpt_lse_load_postings",
        "rpt_weather_class_changes",
        "fct_eps_esi_id_intervals",
        "fct_eps_resource_intervals",
        "rpt_eps_daily_usage",
    ],
    Role.QSE: [
        "fct_qse_intervals",
        "rpt_lse_load_postings",
        "fct_resource_intervals",
        "fct_eps_resource_intervals",
    ],
    Role.TDSP: [
        "fct_tdsp_intervals",
        "rpt_monthly_tdsp_loads",
        "rpt_esi_id_counts",
        "rpt_acquisition_esi_ids",
        "rpt_missing_consumption",
        "rpt_weather_class_changes",
        "rpt_wrong_default_classes",
        "fct_eps_esi_id_intervals",
        "fct_eps_resource_intervals",
        "rpt_eps_daily_usage",
    ],
    Role.RESOURCE_ENTITY: ["fct_resource_intervals", "fct_eps_resource_intervals"],
}
PUBLIC_MARTS = [
    "fct_loss_factor_intervals",
    "rpt_tlf_base_cases",
    "rpt_annual_ufe",
    "rpt_ufe_by_hour",
    "rpt_ufe_factors",
]
SECURE_MARTS = ["rpt_proxy_days", "rpt_proxy_day_candidates", "rpt_annual_average_load", "rpt_four_cp"]
# Secure on the days before NPRR1239 takes effect, and public from then on.
NPRR1239_MARTS = ["fct_market_intervals", "fct_tdsp_intervals", "rpt_monthly_tdsp_loads"]
POSTED_MARTS = frozenset().union(*OWN_MARTS.values(), PUBLIC_MARTS, SECURE_MARTS, NPRR1239_MARTS)
# These stand in a participant's column and are nobody.
PLACEHOLDERS = ("DC_TIE", "UNKNOWN", None)


def own_rows(participant: Participant) -> dict[str, str]:
    """The condition that each mart's rows must meet."""
    is_named = f"{participant.role} = {literal(participant.name)}"
    conditions = dict.fromkeys(OWN_MARTS[participant.role], is_named)
    if participant.role == Role.QSE:
        # Scheduling a DC tie export for another QSE's LSE does not open that LSE's totals.
        conditions["fct_lse_intervals"] = f"""(operating_day, lse) in (
            select (operating_day, lse) from rpt_lse_load_postings
            group by operating_day, lse
            having bool_and({is_named}) or bool_or({is_named} and profile_type != 'DC_TIE')
        )"""
    return conditions


def market_rows(*, is_public: bool) -> dict[str, str]:
    on_its_days = (
        f"operating_day in (select operating_day from rpt_posting_days where is_public = {is_public})"
    )
    always = PUBLIC_MARTS if is_public else SECURE_MARTS
    return dict.fromkeys(always, "true") | dict.fromkeys(NPRR1239_MARTS, on_its_days)
