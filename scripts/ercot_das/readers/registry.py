"""The layouts that are recognised by their content. The first that fits a sheet reads it."""

from ercot_das.readers import (
    backcast_profiles,
    extract,
    extract_cuts,
    extract_lookups,
    extract_reads,
    extract_results,
    extract_services,
    fuel_mix,
    loss_factors,
    lse,
    native_load,
    prices,
    smart_meter_texas,
    usage_867,
    weather,
)

LAYOUTS = (
    usage_867.LAYOUT,
    lse.LAYOUT,
    smart_meter_texas.LAYOUT,
    fuel_mix.LAYOUT,
    weather.LAYOUT,
    native_load.LAYOUT,
    backcast_profiles.LAYOUT,
    prices.LAYOUT,
    loss_factors.LAYOUT,
    *extract_services.LAYOUTS,
    *extract_reads.LAYOUTS,
    *extract_cuts.LAYOUTS,
    *extract_results.LAYOUTS,
    *extract_lookups.LAYOUTS,
    extract.UNUSED_TABLES,
)
