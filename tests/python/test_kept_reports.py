"""A report reuses what has not changed, and equals a full rebuild whatever came between."""

import shutil
from datetime import date, timedelta
from random import Random

import duckdb
import pytest

import ercot_das
from ercot_das.reporting.kept import Kept, Pieces
from ercot_das.sql import literal
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import read_mart
from scenario import Marts

DAYS = [date(2024, 10, 31) + timedelta(days) for days in range(7)]
WIDE = r"columns('^int\d+$')"
UNKNOWN, QUIET = "10999998000000001", "10999998000000002"


class History:
    """Things that happen to a copy of the demo, to premises and on days that the seed picks."""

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
        return self.any_of(f"""select esi_id, operating_day from {estimates}
            where meter_type = '{meter_type}' and operating_day <> '2024-11-03'""")

    def metered(self, day):
        return self.any_of(
            f"select esi_id from {self.stored('interval_usage')} where operating_day = '{day}'"
        )[0]

    def usage(self, esi_id, day):
        changes = f"'{esi_id}' as esi_id, date '{day}' as operating_day"
        return self.resend("interval_usage", "operating_day = '2024-10-30' and channel = 'load'", changes)

    def prepare(self):
        """What later events take back or build on. Each is a load of its own."""
        self.days = self.random.sample(DAYS, len(DAYS))
        self.late_usage = self.usage(*self.estimate("IDR"))
        esi_id, day = self.estimate("NIDR")
        self.late_read = f"select '{esi_id}' as esi_id, date '{day}' - 9 as start_date"
        self.load("meter_reads", f"{self.late_read}, date '{day}' + 1 as stop_date, 500 as kwh")
        self.summer_premise = self.metered(DAYS[0])
        self.register(QUIET, "2024-01-01")
        for esi_id, day in [
            (self.summer_premise, "07-10"),
            (UNKNOWN, "10-20"),
            (QUIET, "10-04"),
            (QUIET, "10-05"),
        ]:
            self.usage(esi_id, f"2024-{day}")

    def register(self, esi_id, start):
        changes = f"'{esi_id}' as esi_id, date '{start}' as start_date, null as stop_date, 'active' as status"
        self.resend("service_history", "profile_id like 'RES%_IDR_%'", changes)

    def late_usage_that_only_adds(self):
        self.usage(QUIET, "2024-10-09")

    def deleted_usage(self):
        self.resend("interval_usage", f"esi_id = '{QUIET}'", "true as is_deleted")

    def cancelled_read(self):
        self.load("meter_reads", f"{self.late_read}, true as is_deleted")

    def backdated_switch(self):
        day = self.random.choice(DAYS) - timedelta(22)
        changes = f"date '{day}' as start_date, date '{day}' + 2 as stop_date, 'de_energized' as status, 'T2' as tdsp"
        self.resend("service_history", f"esi_id = '{self.metered(day)}'", changes)

    def registration_of_other_days(self):
        self.register(UNKNOWN, "2025-02-01")

    def newly_tested_premise(self):
        self.resend(
            "service_history",
            f"esi_id = '{self.summer_premise}'",
            "'BUSIDRRQ_COAST_IDR_WS_NOTOU' as profile_id",
        )

    def new_meter_reading_entity(self):
        self.resend("service_history", "profile_id like 'BUSIDRRQ%' and stop_date is null", "'READER' as mre")

    def new_price(self):
        with_load = f"operating_day = '{self.days.pop()}' and settlement_point = 'LZ_NORTH'"
        self.resend("prices", with_load, "9000 as int050")

    def new_profile(self):
        rows = f"from {self.stored('load_profiles')} where operating_day = '2024-10-29'"
        self.load(
            "load_profiles", f"select profile_type, weather_zone, operating_day, 2 * {WIDE} from ({rows})"
        )

    def new_ercot_figure(self):
        self.resend("ercot_segments", f"operating_day = '{self.days.pop()}'", "7 as int050")

    def new_lse_in_ercots_figures(self):
        self.resend("ercot_segments", f"operating_day = '{DAYS[0]}'", "'RETAILER_1' as lse")

    def new_name(self):
        self.load(
            "participant_names",
            "select 'lse' as participant_role, 'RETAILER_2' as participant, 'N' as participant_name",
        )

    def new_customer(self):
        day = self.days.pop()
        period = f"date '{day}' as start_date, date '{day}' + 1 as stop_date, 'New' as customer"
        self.resend("customers", "customer = 'Invented Clinics'", period)

    def withdrawal(self):
        ercot_das.withdraw(self.late_usage, self.workspace)

    def new_run(self):
        day = self.days.pop()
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


# No event of a round has the same reports and days built again as another, which would hide that it had not.
# Each round names some reports that it must change.
ROUNDS = {
    "new_price new_ercot_figure cancelled_read backdated_switch deleted_usage registration_of_other_days": {
        *("rpt_run_changes", "rpt_ercot_variance", "rpt_estimate_accuracy"),
        *("rpt_acquisition_esi_ids", "rpt_missing_consumption", "rpt_load_costs"),
        *("rpt_cost_changes", "rpt_variance_status", "fct_customer_premise_days"),
    },
    "withdrawal new_lse_in_ercots_figures newly_tested_premise new_meter_reading_entity new_customer": {
        *("fct_customer_cost_intervals", "rpt_customer_months"),
        *("rpt_estimate_accuracy", "rpt_ercot_variance_days", "rpt_weather_responsiveness"),
        "rpt_latest_true_up_readiness",
    },
    "new_profile new_name new_run late_usage_that_only_adds": {
        "rpt_missing_consumption",
        "rpt_estimate_accuracy",
        "rpt_ercot_variance",
        "fct_latest_lse_intervals",
    },
}
SEGMENTS = "fct_latest_load_segment_intervals"


@pytest.mark.slow
def test_a_report_equals_a_rebuild_whatever_came_between(demo, tmp_path, monkeypatch, caplog):
    # A day's segments are then large, and its estimates small.
    monkeypatch.setattr("ercot_das.reporting.kept._SMALL_PIECE_BYTES", 50_000)
    caplog.set_level("INFO", "ercot_das")
    history = History(demo, tmp_path, seed=1)
    history.prepare()
    edition = history.report()
    before, first_files = contents(edition), inodes(edition, SEGMENTS)

    for events, changed in ROUNDS.items():
        for event in events.split():
            getattr(history, event)()
        earlier, edition = edition, history.report()
        after = contents(edition)
        assert after == contents(history.rebuilt()), events
        assert {name for name in after if after[name] != before[name]} >= changed, events
        assert contents(earlier) == before, "A reader of the edition before must still see all of it"
        before = after
    # Only the day of the new run was built again.
    assert len(first_files.items() & inodes(edition, SEGMENTS).items()) == len(DAYS) - 1

    for event in (history.retired_run, history.fewer_days, history.earlier_today):
        event()
    edition = history.report()
    monkeypatch.setattr("ercot_das.reporting.build.code_sha256", lambda *folders: "new code")
    by_new_code = history.report()

    assert contents(edition) == contents(by_new_code)
    assert not inodes(edition, SEGMENTS).items() & inodes(by_new_code, SEGMENTS).items()
    assert caplog.text.count("Building every day, as --rebuild asks for it") == len(ROUNDS)
    assert "Building every day, as ercot-das, DuckDB or the target is not that of the last" in caplog.text


def test_a_day_is_in_one_file_however_its_size_changes(tmp_path, monkeypatch):
    monkeypatch.setattr("ercot_das.reporting.kept._SMALL_PIECE_BYTES", 2_000)
    kept = Kept(tmp_path / "kept", duckdb.connect())

    def replace(day, count):
        (built := tmp_path / f"{day}-{count}").mkdir()
        rows = f"select date '{day}' as operating_day, md5(n::varchar) as esi_id from range({count}) as t (n)"
        duckdb.execute(f"copy ({rows}) to {literal(built / 'part.parquet')}")
        kept.replace("model", Pieces.of_days([day], None, by_month=False), built, is_one_file=True)
        files = (
            f"select parse_filename(filename, true), day(operating_day), count(*) from {kept.rows('model')}"
        )
        return duckdb.sql(f"{files} group by all order by 2").fetchall()

    replace(DAYS[1], 3)
    assert replace(DAYS[2], 4) == [("2024-11", 1, 3), ("2024-11", 2, 4)]
    assert replace(DAYS[1], 500) == [("2024-11-01", 1, 500), ("2024-11", 2, 4)]
    assert replace(DAYS[1], 5) == [("2024-11", 1, 5), ("2024-11", 2, 4)]
    assert replace(DAYS[2], 0) == [("2024-11", 1, 5)]
