"""An invented market, for the demo and the benchmark. Nothing in it is a real premise, company or measurement."""

from pathlib import Path

from ercot_das.demo import customers, grid, polled, premises, profiles, report_data, usage, watched, weather
from ercot_das.demo.market import Market, Writer
from ercot_das.engine.resources import Resources


def write_inputs(market: Market, folder: Path) -> None:
    """Write the market as files that `ercot-das load` takes. The same seed gives the same market."""
    folder.mkdir(parents=True, exist_ok=True)
    with Resources().connect(folder) as db:
        writer = Writer(db, market, folder)
        for part in (weather, profiles, premises, usage, grid):
            part.write(writer)
        if market.has_polled_sites:
            polled.write(writer)
        if market.has_report_data:
            report_data.write(writer)
            watched.write(writer)
            customers.write(writer)
