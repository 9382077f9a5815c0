"""The further checks that a source column can name as its `format`."""

from dataclasses import dataclass

WEATHER_ZONES = ("COAST", "EAST", "FWEST", "NCENT", "NORTH", "SCENT", "SOUTH", "WEST")

_ZONE = "|".join(WEATHER_ZONES)
# ERCOT adds profile types from time to time, so they are not listed.
_TYPE = "(RES|BUS|NM)[A-Z]+"


@dataclass(frozen=True)
class Format:
    """SQL in which `{}` stands for the value."""

    tidied: str = "{}"
    valid: str = "true"
    cause: str = ""


FORMATS = {
    # Spreadsheets mark text as '1044... or ="1044...".
    "esi_id": Format(
        """case when {}[1] in ('''', '=') then nullif(regexp_replace({}, '^''|^="(.*)"$', '\\1'), '')
            else {} end""",
        r"not regexp_full_match({}, '\d+([.,]\d+)+|(?i)null|nan|n/a|#.*')",
        "is not an ESI ID. A spreadsheet has probably taken it for a number: export the column as text",
    ),
    "area": Format("if(upper({}) = 'ERCOT', 'ERCOT', {})"),
    "weather_zone": Format(
        "upper({})", f"regexp_full_match({{}}, '{_ZONE}')", f"is not one of {', '.join(WEATHER_ZONES)}"
    ),
    "profile_type": Format(
        "upper({})", f"regexp_full_match({{}}, '{_TYPE}')", "is not a profile type such as RESLOWR"
    ),
    "profile_id": Format(
        "upper({})",
        f"regexp_full_match({{}}, '{_TYPE}_({_ZONE})_N?IDR_N?WS_[A-Z0-9]+')",
        "is not a profile ID such as RESLOWR_COAST_NIDR_NWS_NOTOU",
    ),
    "hour_number": Format(
        valid="{} between 1 and interval_count(operating_day) // 4",
        cause="is not an hour of that day, which run from 1 to 24 (23 or 25 when the clocks change)",
    ),
    "proxy_rank": Format(valid="{} between 1 and 3", cause="is not 1, 2 or 3"),
}
