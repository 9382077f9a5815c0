"""Invented ERCOT-polled meters: a plant with one meter each, polled daily, and now and then for only half a day."""

from datetime import date
from pathlib import Path

import duckdb

from ercot_das.sql import literal

_CONFIGURATION = {
    "eps_sites": "'S' || n as site_id, 'resource' as site_type, 'WIRES_NORTH' as tdsp, 'U1' as ufe_zone",
    "eps_points": "'P' || n as point_id, 'S' || n as site_id, 'poi' as point_type, 'generation' as channels",
    "eps_meters": "'M' || n as meter_id, 'P' || n as point_id, 'primary' as meter_role",
    "eps_owners": """'S' || n as site_id, 'R' || n as resource_id, 'OWNER_1' as resource_entity, 'QSE_1' as qse,
        'RN_' || n as settlement_point, 100 as ownership_pct, (10999992000000000 + n)::varchar as esi_id""",
}


def write_polled(meters: int, first_day: date, day: date, folder: Path) -> None:
    """A day's polls, and on the first day the configuration. The days must not span a change of the clocks."""
    polls = f"""(select n, 'M' || n as meter_id, 'generation' as channel,
        date '{day}' + interval 26 hours as retrieved_at from range({meters}) as meters (n))"""
    has_gap = f"date '{day}' > date '{first_day}' + 14 and hash(n, '{day}') % 100 = 0"
    queries = {
        "eps_retrievals": f"""select * exclude (n), timestamp '{day}' as start_time,
            start_time + interval 1 day as stop_time from {polls}""",
        "eps_readings": f"""select * exclude (n), date '{day}' as operating_day,
            (hash(n, interval_number, operating_day) % 1000)::int * 0.00000001 as mwh
            from {polls}, range(1, 97) as intervals (interval_number) where interval_number < 49 or not ({has_gap})""",
    }
    if day == first_day:
        queries |= {
            name: f"select {columns}, date '{day}' as start_date from range({meters}) as meters (n)"
            for name, columns in _CONFIGURATION.items()
        }
    for name, query in queries.items():
        duckdb.execute(f"copy ({query}) to {literal(folder / f'{name}.parquet')}")
