"""What the page and the workbooks say in place of the marts' codes."""

FINDINGS = {
    "agrees": "Agrees",
    "differs": "Differs",
    "no_run": "We have no such run",
    "no_ercot_figures": "Not compared",
    "no_aml": "Our run has no AML",
    "only_ours": "Only in ours",
    "only_ercot": "Only at ERCOT",
    "load": "Load differs",
    "ndlal": "Distribution losses differ",
    "nlal": "Transmission losses differ",
    "aml": "UFE differs",
    "no_common_stage": "No stage in common",
}
RUN_TYPES = {"initial": "Initial", "final": "Final", "true_up": "True-up", "resettlement": "Resettlement"}
SCOPES = {"market": "Whole market", "participant": "Own premises", "losses_only": "Losses only, with no UFE"}
METHODS = {
    "actual": "Metered",
    "ws_proxy": "Estimated from a day of like weather",
    "nws_proxy": "Estimated from the same weekday",
    "scaled_profile": "Estimated from an earlier read",
    "default_profile": "Estimated from the class profile",
}
LOAD_TYPES = {
    "retail": "retail",
    "noie": "non-opt-in entity",
    "blt_export": "block load transfer",
    "dc_tie_export": "DC tie export",
}
UFE_CATEGORIES = {"PR": "Profiled", "IDR": "Interval", "TR": "Transmission", "TNOIE": "Transmission NOIE"}
WATCHED = {
    "zero_usage": "The meter reads zero",
    "spike": "A spike",
    "long_estimate": "Estimated day after day",
    "usage_while_de_energized": "Usage while de-energized",
}
EXCEPTIONS = {
    "service_overlap": "Service periods overlap",
    "read_overlap": "Reads overlap",
    "wrong_sender": "Sent by the wrong TDSP",
    "unknown_esi_id": "Data for an unknown premise",
    "inactive_esi_id": "Data for a premise that is not active",
    "negative_interval": "A negative interval",
    "negative_read": "A negative read",
    "negative_proxy": "A negative interval on a proxy day",
    "negative_generation": "Negative generation",
    "eps_negative_value": "A negative polled value",
    "unknown_settlement_point": "An unknown settlement point",
    "large_default_share": "Much load on default profiles",
    "exports_not_netted": "Exports that do not reduce load",
    "noie_loss_code": "A non-opt-in entity without loss code T",
    "incomplete_weather": "Missing temperatures",
    "no_ercot_proxy_days": "ERCOT's proxy days are missing",
    "resource_missing": "A resource has no data",
    "large_ufe": "Large UFE",
    "no_load": "No active premise",
    "abnormal_loss_factor": "An abnormal loss factor",
    "posted_factor_differs": "A posted loss factor differs",
    "outranked_input": "An input that changed no figure",
    "stand_in_tlf": "A computed loss factor stood in",
    "too_many_loss_codes": "Too many loss codes",
    "dlf_under_review": "Loss coefficients carried over",
    "eps_validation": "A polled meter failed a test",
    "eps_substitution": "Polled intervals were substituted",
    "eps_compensation_change": "Loss compensation changed again",
    "eps_unused_data": "Polled data that no site uses",
    "eps_revision_off": "A Protocol revision is off",
    "eps_load_unsettled": "A site's load is not settled",
    "eps_spare_esi_id": "A polled premise with no load",
    "eps_split_by_ownership": "A site was split by ownership",
    "negative_noie_tlf": "A negative loss factor was raised to 0",
    "analysis_zone_fault": "An analysis zone lacks data",
}
