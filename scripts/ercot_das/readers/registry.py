"""The layouts of the market's files. The first that fits a sheet reads it."""

from ercot_das.readers import (
    backcast_profiles,
    fuel_mix,
    loss_factors,
    lse,
    smart_meter_texas,
    system_load,
    weather,
)
from ercot_das.readers.edi import usage_867
from ercot_das.readers.extracts import (
    ams,
    calendar,
    counts,
    cuts,
    layouts,
    lookups,
    posted_aml,
    proxy_days,
    reads,
    results,
    services,
)
from ercot_das.readers.prices import reports as prices

LAYOUTS = (
    usage_867.LAYOUT,
    lse.LAYOUT,
    smart_meter_texas.LAYOUT,
    fuel_mix.LAYOUT,
    # The forecast has all of the weather's columns.
    *system_load.LAYOUTS,
    weather.LAYOUT,
    backcast_profiles.LAYOUT,
    *prices.LAYOUTS,
    *loss_factors.LAYOUTS,
    posted_aml.LAYOUT,
    *services.LAYOUTS,
    *reads.LAYOUTS,
    *cuts.LAYOUTS,
    *ams.LAYOUTS,
    *results.LAYOUTS,
    *lookups.LAYOUTS,
    proxy_days.LAYOUT,
    calendar.LAYOUT,
    counts.LAYOUT,
    layouts.OTHER_TABLES,
)
