"""A column that names the unit of a file's values must name the one that they are read in."""

from ercot_das.readers.kit.sheets import Header
from ercot_das.sql import literal

_COLUMNS = ("unit", "units", "uom", "unitofmeasure", "unitofmeasurement", "unitsofmeasure")
_PREFIXES = ("", "energy", "usage", "value", "price", "temperature", "temp")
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


def contradiction(header: Header, unit: str | None) -> str:
    """SQL for why a row is refused, or null."""
    names = {prefix + name for prefix in _PREFIXES for name in _COLUMNS}
    names |= {name + suffix for name in names for suffix in ("code", "cd", "name")}
    # In an address, "Unit C" is no temperature.
    others = [pattern for name, pattern in _UNITS.items() if "degrees" not in name or "degrees" in str(unit)]
    cases = [
        f"""when regexp_full_match({plain}, '{"|".join(others)}') and not regexp_full_match({plain}, '{_UNITS[unit]}')
            then concat({literal(f"its column {header.cells[place].strip()} says '")}, tidy(c{place}),
                ''', and its values are read as {unit}. Convert them')"""
        for place, name in enumerate(header.names)
        if unit and name in names
        for plain in [f"regexp_replace(lower(c{place}::varchar), '[^a-z0-9$%]', '', 'g')"]
    ]
    return f"case {' '.join(cases)} end" if cases else ""
