"""A column that names the unit of a file's values must name the one that they are read in."""

import re

from ercot_das.readers.kit.sheets import Header
from ercot_das.sql import literal

_COLUMN = re.compile(
    "(energy|usage|value|price|temperature|temp)?(units?|uom|unitofmeasure(ment)?|unitsofmeasure)(code|cd|name)?"
)
# How each is spelled, without case, spaces or punctuation. Other text may be a flat's number or a generator's name.
_UNITS = {
    "Wh": "wh|watthours?",
    "kWh": "kwh|kh|kilowatthours?",
    "MWh": "mwh|megawatthours?",
    "GWh": "gwh",
    "kW": "kw|kilowatts?",
    "MW": "mw|megawatts?",
    "degrees F": "(deg(rees)?)?f|fahrenheit",
    "degrees C": "(deg(rees)?)?c|celsius|centigrade",
    "fraction": "fraction",
    "percent": "%|pct|percent",
    "$/MWh": "([$]|usd|dollars)?(per)?mwh",
    "other": "w|watts?|gw|[km]?va(rh?|h)?|therms?|ccf|kelvin|([$]|usd|dollars|c|cents)(per)?kwh",
}


def contradiction(header: Header, unit: str) -> str:
    """SQL for why a row is refused. Empty if no column names a unit."""
    # In an address, "Unit C" is no temperature.
    others = [pattern for name, pattern in _UNITS.items() if "degrees" not in name or "degrees" in unit]
    cases = []
    for place, name in enumerate(header.names):
        if _COLUMN.fullmatch(name):
            plain = f"regexp_replace(lower(c{place}::varchar), '[^a-z0-9$%]', '', 'g')"
            says = literal(f"its column {header.headings[place].strip()} says '")
            cases.append(f"""when regexp_full_match({plain}, '{"|".join(others)}')
                and not regexp_full_match({plain}, '{_UNITS[unit]}')
                then concat({says}, tidy(c{place}), ''', and its values are read as {unit}. Convert them')""")
    return f"case {' '.join(cases)} end" if cases else ""
