"""Small invented markets, written by hand in tests, then loaded and settled by the product itself.

A settlement takes seconds however small it is, so a module puts its scenarios on different days of one run.
"""

import csv
from collections import defaultdict
from datetime import date, datetime, timedelta

import duckdb

from ercot_das import loading
from ercot_das.clock import interval_count
from ercot_das.engine.options import Engine
from ercot_das.reporting import build as reporting
from ercot_das.settlement import build as settlement
from ercot_das.settlement.run import Run, RunType
from ercot_das.sql import escape_glob, literal
from ercot_das.workspace.folder import Workspace

LONG_AGO = "2020-01-01"
INTERVAL_HOME = "RESLOWR_COAST_IDR_WS_NOTOU"
MONTHLY_HOME = "RESLOWR_COAST_NIDR_NWS_NOTOU"
PLANT = "BUSLRG_COAST_IDR_NWS_NOTOU"


def esi(number):
    return str(10999990000000000 + number)


def shift(day, days):
    return str(date.fromisoformat(day) + timedelta(days=days))


def days(first, last):
    return [shift(first, n) for n in range((date.fromisoformat(last) - date.fromisoformat(first)).days + 1)]


class Scenario:
    """Rows of the input tables. Unless a test says otherwise, there are no losses."""

    def __init__(self):
        self.tables = defaultdict(list)

    def add(self, table, **row):
        self.tables[table].append(row)

    def add_wide(self, table, day, values, **row):
        """`values` is one number for the whole day, or a list with one for each interval."""
        if not isinstance(values, list):
            values = [values] * interval_count(date.fromisoformat(day))
        self.add(
            table, operating_day=day, **row, **{f"int{n:03}": value for n, value in enumerate(values, 1)}
        )

    def premise(self, number, start, stop=None, **changes):
        """Without a `stop`, the premise is active for that one day."""
        row = {
            "esi_id": esi(number),
            "start_date": start,
            "stop_date": stop or shift(start, 1),
            "status": "active",
            "lse": "L1",
            "tdsp": "WIRES",
            "settlement_point": "LZ_HOUSTON",
            "ufe_zone": "U1",
            "profile_id": INTERVAL_HOME,
            "loss_code": "A",
        }
        self.add("service_history", **row | changes)

    def usage(self, number, day, kwh, channel="load", **more):
        self.add_wide("interval_usage", day, kwh, esi_id=esi(number), channel=channel, **more)

    def metered(self, number, day, kwh, **changes):
        self.premise(number, day, **changes)
        self.usage(number, day, kwh)

    def read(self, number, start, stop, kwh, **more):
        self.add("meter_reads", esi_id=esi(number), start_date=start, stop_date=stop, kwh=kwh, **more)

    def profile(self, first, last, kwh, profile_type="RESLOWR"):
        for day in days(first, last):
            self.add_wide("load_profiles", day, kwh, profile_type=profile_type, weather_zone="COAST")

    def weather(self, day, temperatures_f, zone="COAST", **more):
        for hour, value in enumerate(temperatures_f, 1):
            self.add(
                "temperatures",
                weather_zone=zone,
                operating_day=day,
                hour_number=hour,
                temperature_f=value,
                **more,
            )

    def generation(self, day, mwh, **changes):
        row = {
            "resource_id": "GAS",
            "flow": "generation",
            "resource_entity": "OWNER",
            "qse": "Q1",
            "settlement_point": "RN_GAS",
            "ufe_zone": "U1",
        }
        self.add_wide("generation", day, mwh, **row | changes)

    def represented(self, *lses, qse="Q1"):
        for lse in lses:
            self.add("lse_qse", lse=lse, start_date=LONG_AGO, qse=qse)

    def losses(self, first, last, tlf=0, dlf=0):
        for day in days(first, last):
            self.add_wide("posted_tlf", day, tlf, basis="actual")
            self.add_wide("posted_dlf", day, dlf, tdsp="WIRES", loss_code="A", basis="actual")

    def write(self, folder):
        folder.mkdir(parents=True)
        for table, rows in self.tables.items():
            with (folder / f"{table}.csv").open("w", newline="") as file:
                writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
                writer.writeheader()
                writer.writerows(rows)
        return folder

    def load(self, folder, files="files"):
        """Returns the workspace, which is made inside `folder`."""
        workspace = folder / "workspace"
        received_at = datetime.fromisoformat(LONG_AGO)
        summary = loading.load([self.write(folder / files)], workspace, received_at=received_at)
        assert summary.ok, summary
        return workspace


class Marts:
    """A folder of marts, each a view by its own name."""

    def __init__(self, folder):
        self.folder = folder
        self.db = duckdb.connect()
        self.names = sorted(mart.name for mart in folder.iterdir() if mart.is_dir())
        for name in self.names:
            files = literal(escape_glob(folder / name) + "/*.parquet")
            self.db.execute(f"create view {name} as from read_parquet({files}, hive_partitioning = false)")

    def rows(self, query):
        """Decimals come back as floats and dates as text, so that tests can write plain literals."""
        return [tuple(map(_plain, row)) for row in self.db.execute(query).fetchall()]

    def reproducible(self, mart):
        """The mart, less the columns that say when and where its run was made."""
        left_out = "exclude (published_at_utc, run_number, engine)" if mart == "dim_runs" else ""
        return f"(select * {left_out} from {mart})"


def _plain(value):
    if isinstance(value, date):
        return str(value)
    return float(value) if hasattr(value, "as_tuple") else value


def settle(
    workspace, first, last, run_id="run", run_type="initial", as_of="2030-01-01", engine=None, **settings
):
    run = Run(
        run_id,
        date.fromisoformat(first),
        date.fromisoformat(last),
        RunType(run_type),
        datetime.fromisoformat(as_of),
        settings,
    )
    with Workspace.locked(workspace) as opened:
        settlement.settle(opened, run, engine or Engine())
    return Marts(opened.published / run_id)


def report(workspace, today="2030-01-01", as_of=None, engine=None):
    request = reporting.Report(date.fromisoformat(today), as_of and datetime.fromisoformat(as_of))
    with Workspace.locked(workspace) as opened:
        reporting.report(opened, request, engine or Engine())
    return Marts(opened.reports.resolve())
