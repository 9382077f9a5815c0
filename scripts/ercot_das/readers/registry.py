"""The layouts that are recognised by their content."""

from ercot_das.readers import fuel_mix, native_load, smart_meter_texas

LAYOUTS = (
    smart_meter_texas.LAYOUT,
    fuel_mix.LAYOUT,
    native_load.LAYOUT,
)
