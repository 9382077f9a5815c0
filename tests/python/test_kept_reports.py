"""A report reuses what has not changed, and equals a full rebuild whatever came between."""

import shutil
from datetime import date, timedelta
from random import Random

import duckdb
import pytest

import ercot_das
from ercot_das.sql import literal
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import read_mart
from scenario import Marts

pytestmark = pytest.mark.slow

DAYS = [date(2024, 10, 31) + timedelta(days) for days in range(7)]
WIDE = r"columns('^int\d+$')"
UNKNOWN = "10999998000000001"


class History:
    """Things that happen to a copy of the demo. Each takes its premise and its day at random."""

    def __init__(self, demo, folder, seed):
        self.workspace = shutil.copytree(demo, folder / "workspace", symlinks=True)
        self.folder, self.random, self.options = folder, Random(seed), {"today": date(2024, 12, 31)}

    def stored(self, table):
        return Ledger.of(Workspace(self.workspace)).rows(table)

    def any_of(self, query):
        return self.random.choice(duckdb.sql(f"from ({query}) order by all").fetchall())

    def load(self, table, query):
        path = self.folder / f"{table}_{self.random.getrandbits(32)}.parquet"
        duckdb.execute(f"copy ({query}) to {literal(path)}")
        summary = ercot_das.load(path, self.workspace, received_at="2025-01-01")
        assert (summary.problems, summary.rows_loaded > 0) == ([], True)
        return path

    def resend(self, table, where, changes):
        """The latest version of some rows, changed."""
        numbers = "file_id, source_line, record_id, received_at"
        rows = f"from {self.stored(table)} where {where} order by record_id desc limit 1"
        return self.load(table, f"select * exclude ({numbers}) replace ({changes}) from ({rows})")

    def estimate(self, meter_type):
        estimates = read_mart(self.workspace / "published" / "final", "fct_esi_id_estimates")
        return self.any_of(f"select esi_id, operating_day from {estimates} where meter_type = '{meter_type}'")

    def metered(self, day):
        return self.any_of(
            f"select esi_id from {self.stored('interval_usage')} where operating_day = '{day}'"
        )[0]

    def usage(self, esi_id, day):
        changes = f"'{esi_id}' as esi_id, date '{day}' as operating_day"
        return self.resend("interval_usage", "operating_day = '2024-10-30' and channel = 'load'", changes)

    def late_usage(self):
        esi_id, day = self.estimate("IDR")
        return self.usage(esi_id, DAYS[0] if day == DAYS[3] else day)

    def deleted_usage(self):
        where = f"esi_id = '{self.metered(DAYS[-1])}' and operating_day = '{DAYS[-1]}' and channel = 'load'"
        self.resend("interval_usage", where, "true as is_deleted")

    def late_read(self):
        esi_id, day = self.estimate("NIDR")
        self.load(
            "meter_reads",
            f"""select '{esi_id}' as esi_id, date '{day}' - 9 as start_date,
            date '{day}' + 1 as stop_date, 500 as kwh""",
        )
        return esi_id, day

    def cancelled_read(self):
        esi_id, day = self.late_read()
        self.report()
        self.load(
            "meter_reads", f"select '{esi_id}' as esi_id, date '{day}' - 9 as start_date, true as is_deleted"
        )

    def backdated_switch(self):
        day = self.random.choice(DAYS) - timedelta(20)
        changes = f"date '{day}' as start_date, date '{day}' + 2 as stop_date, 'de_energized' as status, 'T2' as tdsp"
        self.resend("service_history", f"esi_id = '{self.metered(day)}'", changes)

    def registration_of_other_days(self):
        self.usage(UNKNOWN, "2024-10-20")
        self.report()
        self.resend(
            "service_history",
            "true",
            f"'{UNKNOWN}' as esi_id, date '2025-02-01' as start_date, null as stop_date",
        )

    def newly_tested_premise(self):
        esi_id = self.metered(DAYS[0])
        self.usage(esi_id, "2024-07-10")
        self.report()
        self.resend("service_history", f"esi_id = '{esi_id}'", "'BUSIDRRQ_COAST_IDR_WS_NOTOU' as profile_id")

    def new_price(self):
        self.resend("prices", f"operating_day = '{self.random.choice(DAYS)}'", "9000 as int050")

    def new_profile(self):
        rows = f"from {self.stored('load_profiles')} where operating_day = '2024-10-29'"
        self.load(
            "load_profiles", f"select profile_type, weather_zone, operating_day, 2 * {WIDE} from ({rows})"
        )

    def new_ercot_figure(self):
        self.resend("ercot_segments", f"operating_day = '{self.random.choice(DAYS)}'", "7 as int050")

    def new_lse_in_ercots_figures(self):
        self.resend("ercot_segments", f"operating_day = '{DAYS[0]}'", "'RETAILER_1' as lse")

    def new_name(self):
        self.load(
            "participant_names",
            "select 'lse' as participant_role, 'RETAILER_2' as participant, 'N' as participant_name",
        )

    def withdrawal(self):
        path = self.late_usage()
        self.report()
        ercot_das.withdraw(path, self.workspace)

    def new_run(self):
        day = self.random.choice(DAYS)
        ercot_das.settle(self.workspace, from_day=day, to_day=day, as_of="2025-01-02", run_type="true_up")

    def retired_run(self):
        ercot_das.retire(self.workspace, run_id="final")

    def earlier_today(self):
        self.options["today"] = date(2024, 11, 4)

    def fewer_days(self):
        self.options |= {"from_day": DAYS[1], "detail_from": DAYS[4]}

    def report(self):
        return ercot_das.report(self.workspace, **self.options).folder.resolve()

    def rebuilt(self):
        copy = shutil.copytree(self.workspace, self.folder / str(self.random.getrandbits(32)), symlinks=True)
        return ercot_das.report(copy, **self.options, rebuild=True).folder


def contents(folder):
    marts = Marts(folder)
    return {name: marts.rows(f"select count(*), sum(hash(mart)) from {name} as mart") for name in marts.names}


def inodes(folder, mart):
    return {file.name: file.stat().st_ino for file in (folder / mart).iterdir()}


# No event of a round touches the reports and days of another, which would hide that they were not built again.
ROUNDS = [
    ["new_price", "late_usage", "backdated_switch", "new_lse_in_ercots_figures"],
]
ROUNDS = [
    [name]
    for name in """late_usage deleted_usage late_read cancelled_read backdated_switch registration_of_other_days newly_tested_premise new_price new_profile new_ercot_figure new_lse_in_ercots_figures new_name withdrawal new_run earlier_today retired_run fewer_days""".split()
]


@pytest.mark.parametrize("half", [0, 1])
def test_a_report_equals_a_rebuild_whatever_came_between(demo, tmp_path, half):
    history = History(demo, tmp_path, seed=1)
    before = contents(history.report())
    for events in ROUNDS[half::2]:
        for event in events:
            getattr(history, event)()
        after = contents(history.report())
        print(events, [n for n in after if after[n] != before[n]])

        assert after == contents(history.rebuilt()), events
        assert after != before, events
        before = after
