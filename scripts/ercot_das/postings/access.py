"""Who may see which rows: Protocols 11.1.10, 11.1.11, 11.5.1.1(2), 11.5.1.2, 11.5.2.1(2) and 11.5.2.2."""

from ercot_das.postings.participants import Participant, Role
from ercot_das.sql import literal

TRANSACTIONS = "int_eps_transactions"
# What a party may opt out of.
DAILY_KWH = ["rpt_eps_daily_usage", TRANSACTIONS]

# A mart that is not listed here is never posted.
# The marts in which a participant sees the rows that name it.
OWN_MARTS = {
    Role.LSE: [
        "fct_lse_intervals",
        "rpt_lse_load_postings",
        "rpt_weather_class_changes",
        "fct_eps_esi_id_intervals",
        "fct_eps_resource_intervals",
        *DAILY_KWH,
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
        "rpt_acquisition_files",
        "rpt_missing_consumption",
        "rpt_weather_class_changes",
        "rpt_wrong_default_classes",
        "fct_eps_esi_id_intervals",
        "fct_eps_resource_intervals",
        *DAILY_KWH,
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
# In another scope than `market` these are worked out from one retailer's own load, and would give it away.
_OF_A_MARKET_RUN = "run_id in (select run_id from rpt_posting_days where scope = 'market')"
_MARKET_WIDE = {
    "fct_tdsp_intervals": _OF_A_MARKET_RUN,
    "rpt_monthly_tdsp_loads": _OF_A_MARKET_RUN,
    "rpt_proxy_day_candidates": _OF_A_MARKET_RUN,
    "rpt_annual_ufe": "year not in (select year(operating_day) from rpt_latest_runs where scope = 'participant')",
}
# These stand in a participant's column and are nobody.
PLACEHOLDERS = ("DC_TIE", "UNKNOWN", None)


def own_rows(participant: Participant) -> dict[str, str]:
    """The condition that each mart's rows must meet."""
    is_named = f"{participant.role} = {literal(participant.name)}"
    conditions = dict.fromkeys(OWN_MARTS[participant.role], is_named)
    for mart in conditions.keys() & DAILY_KWH:
        conditions[mart] += f""" and not exists (
            from int_eps_opt_outs
            where participant_role = '{participant.role}' and participant = {literal(participant.name)}
                and start_date <= operating_day and coalesce(operating_day < stop_date, true)
        )"""
    if participant.role == Role.QSE:
        # Scheduling a DC tie export for another QSE's LSE does not open that LSE's totals.
        conditions["fct_lse_intervals"] = f"""(operating_day, lse) in (
            select (operating_day, lse) from rpt_lse_load_postings
            group by operating_day, lse
            having bool_and({is_named}) or bool_or({is_named} and profile_type != 'DC_TIE')
        )"""
    return _if_market_wide(conditions)


def market_rows(*, is_public: bool) -> dict[str, str]:
    on_its_days = (
        f"operating_day in (select operating_day from rpt_posting_days where is_public = {is_public})"
    )
    always = PUBLIC_MARTS if is_public else SECURE_MARTS
    return _if_market_wide(dict.fromkeys(always, "true") | dict.fromkeys(NPRR1239_MARTS, on_its_days))


def without_others_paths(files: str, notices: str) -> dict[str, str]:
    """A path may name other parties. A TDSP sees a file's own name, and only if the file concerns no other."""
    # The reports of an earlier release do not say whose a file is.
    files = f"({files} union all by name select null::varchar as tdsp where false)"
    name = "parse_filename(path)"
    is_its_own = f"file_id in (select file_id from {files} where tdsp is not null)"
    return {
        "rpt_acquisition_files": f"select * replace ({name} as path) from {files}",
        "rpt_acquisition_esi_ids": f"select * replace (if({is_its_own}, {name}, null) as path) from ({notices})",
    }


def _if_market_wide(conditions: dict[str, str]) -> dict[str, str]:
    return {mart: f"{rows} and {_MARKET_WIDE.get(mart, 'true')}" for mart, rows in conditions.items()}
