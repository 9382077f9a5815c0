"""The formats that a source column can name. dbt_project.yml says what each demands; the loader tidies first."""

from ercot_das.project import project_vars

OF_ALL_TEXT = ("present", "short", "text")

# SQL in which {value} stands for the cell.
_TIDIED = {
    # Spreadsheets mark text as '1044... or ="1044...".
    "esi_id": """case when {value}[1] in ('''', '=')
        then nullif(regexp_replace({value}, '^''|^="(.*)"$', '\\1'), '') else {value} end""",
    "area": "if(upper({value}) = 'ERCOT', 'ERCOT', {value})",
    "weather_zone": "upper({value})",
    "profile_type": "upper({value})",
    "profile_id": "upper({value})",
}


def tidied(name: str, value: str) -> str:
    return _TIDIED.get(name, "{value}").format(value=value)


def breaks(name: str, value: str) -> str:
    valid = project_vars()["input_formats"][name]["valid"]
    return f"not ({valid.format(value=value, intervals='interval_count(operating_day)')})"


def cause(name: str) -> str:
    return str(project_vars()["input_formats"][name]["cause"])
