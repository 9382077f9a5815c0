"""ERCOT's ESI ID extract and result extracts, with invented premises and figures."""

from datetime import date, datetime
from decimal import Decimal

import duckdb
import pytest
from load_kit import AUTUMN, ESI, SUMMER, ramp, zip_bytes

import stored_workspace
from ercot_das import loading
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.tables import INTERVAL_COLUMNS
from writers.extract import table_text, write_extract

PROFILE = "RESLOWR_WEST_IDR_WS_NOTOU"
JANUARY, APRIL, MAY = date(2024, 1, 1), date(2024, 4, 1), date(2024, 5, 1)
FIRST, SECOND, THIRD = (datetime(2024, 8, day, 6) for day in (1, 2, 3))
ESIID = f"7,{ESI},01/01/2020 00:00:00,,01/01/2020 00:00:00\n"
STATION = "ST1,01/01/2020 00:00:00,,U1,WEST,01/01/2020 00:00:00,S1,11\n"
MOVED_STATION = "ST1,04/01/2024 00:00:00,,U2,WEST,08/02/2024 06:00:00,S1,12\n"
PERIOD = "start_date, stop_date, settlement_point, ufe_zone"


def service(added, stop="", status="A", lse="REP1"):
    return f"7,ELE,01/01/2024 00:00:00,{stop},{lse},ST1,{PROFILE},A,{added},N,M,W,ERCOT,,{status},79701,,\n"


def usage(unit, total, changed):
    row = {"UIDESIID": 7, "STARTTIME": JANUARY, "STOPTIME": datetime(2024, 1, 31, 23, 59, 59)}
    return table_text("ESIIDUSAGE", [row | {"METERTYPE": unit, "TOTAL": total, "TIMESTAMP": changed}])


def wide(values):
    return dict(zip(map(str.upper, INTERVAL_COLUMNS), values, strict=False))


def cuts(*rows):
    """Files for cuts given as number, channel, timestamp and the value of every interval."""
    headers = [
        {"UIDCHANNELCUT": uid, "UIDCHANNEL": 1, "RECORDER": ESI, "CHANNEL": channel, "CHNLCUTTIMESTAMP": at}
        for uid, channel, at, _ in rows
    ]
    data = [
        {"UIDCHANNELCUT": uid, "ADDTIME": at, "TRADE_DATE": SUMMER} | wide([kwh] * 96)
        for uid, _, at, kwh in rows
    ]
    return {
        "data.csv": table_text("LSCHANNELCUTDATA", data),
        "head.csv": table_text("LSCHANNELCUTHEADER", headers),
    }


@pytest.mark.parametrize("header", [False, True])
def test_contract_rows_come_back_from_an_extract(desk, header):
    premise = {"esi_id": ESI, "received_at": FIRST}
    period = {"start_date": JANUARY, "stop_date": APRIL}
    history = {
        "status": "active",
        "lse": "REP1",
        "tdsp": "007",
        "settlement_point": "LZ_WEST",
        "ufe_zone": "U1",
    }
    history |= {"profile_id": PROFILE, "loss_code": "B"}
    day = {"operating_day": AUTUMN, "channel": "generation"} | dict(
        zip(INTERVAL_COLUMNS, ramp(100), strict=True)
    )
    path = desk.write("extract.zip", b"")
    read = {"kwh": Decimal("900.5"), "generation_kwh": 40}
    write_extract(
        path, [premise | period | history], [premise | period | read], [premise | day], header=header
    )
    assert loading.load([path], desk.workspace).problems == []

    columns = f"esi_id, start_date, stop_date, {', '.join(history)}, received_at"
    assert desk.rows("service_history", columns) == [
        (ESI, JANUARY, APRIL, *history.values(), datetime(2024, 8, 1, 11))
    ]
    assert desk.rows("meter_reads", "stop_date, kwh, generation_kwh") == [(APRIL, Decimal("900.5"), 40)]
    assert desk.days("interval_usage", "esi_id, channel") == [(ESI, "generation", ramp(100))]


def test_a_period_follows_its_stations_zones_through_later_changes(desk):
    points = "uid,settlement_point\n11,LZ_WEST\n12,LZ_NORTH\n"
    desk.load_clean(
        {"a.csv": service(FIRST), "b.csv": ESIID, "c.csv": STATION, "ercot_settlement_points.csv": points}
    )
    assert desk.current("service_history", PERIOD) == [(JANUARY, None, "LZ_WEST", "U1")]

    desk.load_clean({"d.csv": MOVED_STATION})
    split = [(JANUARY, APRIL, "LZ_WEST", "U1"), (APRIL, None, "LZ_NORTH", "U2")]
    assert desk.current("service_history", PERIOD) == split

    desk.load_clean({"e.csv": service(THIRD, stop="02/29/2024 23:59:59")})
    assert desk.current("service_history", PERIOD) == [(JANUARY, date(2024, 3, 1), "LZ_WEST", "U1")]


def test_every_piece_of_a_period_has_its_mre_beside_format_1_files_that_have_none(desk, tmp_path):
    stored_workspace.copy_to(tmp_path)
    desk.load_clean({"a.csv": service(FIRST), "b.csv": ESIID, "c.csv": STATION})
    desk.load_clean({"d.csv": MOVED_STATION})

    stored = Ledger.of(Workspace(desk.workspace)).rows("service_history")
    found = duckdb.sql(f"select distinct lse, start_date, mre from {stored} order by all").fetchall()
    assert found == [("L1", date(2024, 7, 10), None), ("REP1", JANUARY, "M"), ("REP1", APRIL, "M")]


def test_a_delete_removes_every_piece_of_its_row_and_not_the_replacement(desk):
    def delete(source):
        return f"7,ELE,01/01/2024 00:00:00,08/09/2024 00:00:00,{source}\n"

    desk.load_clean({"a.csv": ESIID, "b.csv": STATION + MOVED_STATION, "c.csv": service(FIRST)})
    desk.load_clean({"d.csv": delete(FIRST), "e.csv": service(SECOND, status="D", lse="")})
    assert desk.current("service_history", "status, lse") == [("de_energized", "NONE")] * 2
    desk.load_clean({"f.csv": delete(SECOND)})
    assert desk.current("service_history", "status") == []


def test_rows_that_lack_their_lookups_load_when_they_are_sent_again(desk):
    [problem] = desk.load({"a.csv": service(FIRST)}).problems
    assert "line 1: UIDESIID 7 is in no ESIID table" in problem
    [problem] = desk.load({"a.csv": service(FIRST), "b.csv": ESIID}).problems
    assert "station ST1 is in no STATIONSERVICEHIST table" in problem
    desk.load_clean({"a.csv": service(FIRST), "c.csv": STATION})
    assert desk.current("service_history", PERIOD) == [(JANUARY, None, "WEST", "U1")]


def test_reads_pair_energy_taken_and_sent_across_days_and_leave_demand_out(desk):
    def delete(unit, source):
        return f"7,01/01/2024 00:00:00,{unit},08/09/2024 00:00:00,{source}\n"

    def read():
        return desk.current("meter_reads", "stop_date, kwh, generation_kwh")

    stop = date(2024, 2, 1)
    summary = desk.load_clean({"a.csv": ESIID, "b.csv": usage("KH", 900, FIRST) + usage("K1", 12, FIRST)})
    assert (read(), summary.entries[1].notes) == ([(stop, 900, None)], ["1 left out: not energy"])
    desk.load_clean({"c.csv": usage("KG", 40, SECOND)})
    assert read() == [(stop, 900, 40)]
    desk.load_clean({"d.csv": delete("KH", FIRST) + delete("K1", FIRST), "e.csv": usage("KH", 850, THIRD)})
    assert read() == [(stop, 850, 40)]
    desk.load_clean({"f.csv": delete("KG", SECOND)})
    assert read() == [(stop, 850, None)]
    desk.load_clean({"g.csv": delete("KH", THIRD)})
    assert read() == []


def test_a_deleted_cut_goes_and_its_replacement_stays(desk):
    desk.load_clean({"1.zip": zip_bytes(cuts((1, 4, FIRST, 1), (2, 1, FIRST, 2), (3, 3, FIRST, 3)))})
    assert desk.current("interval_usage", "channel, day_kwh") == [("generation", 192), ("load", 96)]
    deletes = f"1,{THIRD},{FIRST}\n2,{THIRD},{FIRST}\n"
    desk.load_clean({"2.zip": zip_bytes(cuts((1, 4, SECOND, 5)) | {"gone.csv": deletes})})
    assert desk.current("interval_usage", "channel, day_kwh") == [("load", 480)]


def test_a_cut_stays_deleted_when_its_extract_is_loaded_late(desk):
    desk.load_clean({"gone.csv": f"1,{THIRD},{FIRST}\n"})
    desk.load_clean(cuts((1, 4, FIRST, 1)))
    assert desk.current("interval_usage", "day_kwh") == []


def test_a_file_without_a_header_may_have_a_title_and_trailing_commas(desk):
    desk.load_clean({"a.csv": "sep=,\nInvented, for a test\n" + ESIID.replace("\n", ",\n")})
    assert desk.rows("extract_esi_ids", "source_line, uid, esi_id") == [(3, "7", ESI)]


def test_the_extracts_other_tables_and_its_empty_ones_are_no_error(desk):
    members = {
        "123456789-ESIIDUSAGE_DELETE-01-AUG-24.csv": "",
        "REP-01-AUG-24.csv": "1,Invented Retail,01/01/2020 00:00:00,,01/01/2020 00:00:00,111111111\n",
        "TDSP-01-AUG-24.csv": "9,Invented Wires,01/01/2020 00:00:00,,01/01/2020 00:00:00,007654321,\n",
    }
    desk.load_clean({"extract.zip": zip_bytes(members)})
    assert desk.rows("tdsp_duns", "duns, tdsp") == [("007654321", "9")]


def results(family, rows, header):
    """Files for results given as a header's columns and its intervals."""
    uid = f"UID{family}OUTPUTHEADER"
    common = {"SAVECHANNEL": 2, "UIDBILLDETERMINANT": 1, "UFEZONECODE": "U1"}
    headers = [{uid: n} | common | columns for n, (columns, _) in enumerate(rows)]
    day = {f"UID{family}OUTPUTINTERVAL": 1, "STARTTIME": SUMMER, "STOPTIME": SUMMER}
    intervals = [{uid: n} | day | wide(values) for n, (_, values) in enumerate(rows)]
    tables = {f"{family}OUTPUTHEADER": headers, f"{family}OUTPUTINTERVAL": intervals}
    return {f"1-{name}_RTM.csv": table_text(name, rows, header=header) for name, rows in tables.items()}


RUN_TYPES = {"ercot_run_types.csv": "save_channel,run_type\n2,Final\n"}


@pytest.mark.parametrize("header", [False, True])
def test_segments_are_summed_over_methods_and_never_in_part(desk, header):
    segment = {"QSECODE": "Q", "REPCODE": "L", "UIDSETLPOINT": 11, "PROFILECODE": PROFILE, "LOSSCODE": "A"}
    rows = [
        ("LSEGUNADJ_X", "ACTUAL", ramp(96)),
        ("LSEGUNADJ_X", "DEFAULT", [1] * 96),
        ("LSEGUFE_X", "ACTUAL", [3] * 96),
        ("LSEGDL_X", "ACTUAL", [1] * 96),
        ("LSEGDL_X", "DEFAULT", [1] * 95),
        ("LSEGTLX_X", "ACTUAL", [9] * 96),
    ]
    named = [
        (segment | {"TDSPCODE": "W", "SAVERECORDER": name, "METHOD": how}, mwh) for name, how, mwh in rows
    ]
    desk.load(results("LLS", named, header) | RUN_TYPES | {"stations.csv": STATION})
    assert desk.days("ercot_segments", "run_type, stage, settlement_point") == [
        ("final", "aml", "WEST", [3] * 96),
        ("final", "load", "WEST", [value + 1 for value in ramp(96)]),
    ]
    assert sorted(desk.refused("table_name")) == [("ercot_segments",), ("extract_output_cuts",)]


def test_market_totals_wait_for_the_users_mappings(desk):
    files = results(
        "DAI", [({"SAVERECORDER": "TOTUFE_U1"}, ramp(96)), ({"SAVERECORDER": "OTHER"}, [1] * 96)], False
    )
    [problem] = desk.load(files | {"ercot_determinants.csv": "name,determinant\nTOTUFE,ufe\n"}).problems
    assert "SAVECHANNEL 2 is not in the table ercot_run_types" in problem
    desk.load_clean(files | RUN_TYPES)
    assert desk.days("market_totals", "run_type, ufe_zone, determinant") == [("final", "U1", "ufe", ramp(96))]
