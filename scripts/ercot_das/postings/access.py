"""Who may see which rows: Protocols 11.1.10, 11.1.11, 11.5.1.1(2), 11.5.1.2, 11.5.2.1(2) and 11.5.2.2.

A mart's `meta` names its `audience`, and may add a condition as `posted_if`. A mart with no audience is never posted.
"""

from dataclasses import dataclass

from ercot_das.engine.lineage import Nodes, folder_of, lacks, models
from ercot_das.errors import UserError
from ercot_das.postings.participants import Participant, Role
from ercot_das.sql import literal

# The rows that each audience sees. A participant's role and name fill the gaps.
_AUDIENCES: dict[str, str] = {
    "lse": "lse = {name}",
    "qse": "qse = {name}",
    "tdsp": "tdsp = {name}",
    "resource_entity": "resource_entity = {name}",
    # Scheduling a DC tie export for another QSE's LSE does not open that LSE's totals.
    "qse_of_lse": """(operating_day, lse) in (
        select (operating_day, lse) from rpt_lse_load_postings
        group by operating_day, lse having bool_and(qse = {name}) or bool_or(qse = {name} and profile_type != 'DC_TIE')
    )""",
    "public": "true",
    "secure": "true",
    # Secure on the days before that revision takes effect.
    "public_from_nprr1239": """operating_day in (
        select operating_day from rpt_posting_days where is_public = {is_public}
    )""",
}
_POSTED_IF = {
    "always": "true",
    "not_opted_out": """not exists (
        from int_eps_opt_outs
        where participant_role = '{role}' and participant = {name}
            and start_date <= operating_day and coalesce(operating_day < stop_date, true)
    )""",
    # In another scope than `market`, some marts are worked out from one retailer's own load, and would give it away.
    "market_run": "run_id in (select run_id from rpt_posting_days where scope = 'market')",
    "market_year": "year not in (select year(operating_day) from rpt_latest_runs where scope = 'participant')",
}
# The column that an audience or a condition reads.
_READS = {role.value: role.value for role in Role} | {
    "qse_of_lse": "lse",
    "public_from_nprr1239": "operating_day",
    "not_opted_out": "operating_day",
    "market_run": "run_id",
    "market_year": "year",
}
# These stand in a participant's column and are nobody.
PLACEHOLDERS = ("DC_TIE", "UNKNOWN", None)


@dataclass(frozen=True)
class Grant:
    """Lets an audience see its rows of a mart."""

    mart: str
    audience: str
    posted_if: str

    def condition(self, **gaps: object) -> str:
        return f"{_AUDIENCES[self.audience]} and {_POSTED_IF[self.posted_if]}".format(**gaps)


def grants_of(nodes: Nodes) -> list[Grant]:
    grants = []
    for model in models(nodes):
        audiences = model.config.meta.get("audience", [])
        posted_if = model.config.meta.get("posted_if", "always")
        if not (
            isinstance(audiences, list) and _AUDIENCES.keys() >= set(audiences) and posted_if in _POSTED_IF
        ):
            raise UserError(
                f"In the meta of {model.name}, `audience` must be a list of some of {', '.join(_AUDIENCES)}, "
                f"and `posted_if` one of {', '.join(_POSTED_IF)}."
            )
        for word in [*audiences, posted_if]:
            if word in _READS and lacks(model, _READS[word]):
                raise UserError(
                    f"{model.name} has `{word}` in its meta, so it needs the column {_READS[word]}."
                )
        grants += [Grant(folder_of(model), audience, posted_if) for audience in audiences]
    return grants


def own_rows(grants: list[Grant], participant: Participant) -> dict[str, str]:
    """The condition that each mart's rows must meet."""
    audiences = participant.role, f"{participant.role}_of_lse"
    gaps = {"role": participant.role, "name": literal(participant.name)}
    return {grant.mart: grant.condition(**gaps) for grant in grants if grant.audience in audiences}


def market_rows(grants: list[Grant], *, is_public: bool) -> dict[str, str]:
    audiences = "public" if is_public else "secure", "public_from_nprr1239"
    return {
        grant.mart: grant.condition(is_public=is_public) for grant in grants if grant.audience in audiences
    }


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
