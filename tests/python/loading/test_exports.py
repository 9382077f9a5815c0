"""What warehouses and lakes write, and what a file's path says. Every figure is invented."""

import io
from datetime import UTC, date, datetime, timedelta

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from load_kit import AUTUMN, ESI, READS_HEADER, SPRING, SUMMER, ramp, xlsx_bytes, zip_bytes
from test_daily_reports import hourly
from test_prices import report, seen
from test_public_reports import WEATHER_HEADER

from ercot_das import loading
from ercot_das.clock import midnight_utc

READ = f"{READS_HEADER}{ESI},2024-07-01,2024-08-01,900\n"
CALENDAR_HEADER = "SETTLEMENTTYPE,OPERATINGDATE,BATCHDATE,VERSION,"
CALENDAR_HEADER += "INVOICEDATE,INVOICEDUEDATE,INVOICEPAYOUTDATE,POSTDATE,DISPUTEDATE\n"


def parquet(columns, **options):
    written = io.BytesIO()
    pq.write_table(pa.table(columns), written, store_schema=False, **options)
    return written.getvalue()


def load_folder(desk, files, named="", **options):
    for name, content in files.items():
        desk.write(name, content)
    return loading.load([desk.folder / named], desk.workspace, **options)


def test_int96_is_an_instant_in_utc_and_another_timestamp_is_central(desk):
    starts = [midnight_utc(AUTUMN) + timedelta(minutes=15 * n) for n in range(100)]
    usage = {"esi_id": [ESI] * 100, "channel": ["load"] * 100, "interval_start": starts, "kwh": ramp(100)}
    read = {"esi_id": [ESI], "start_date": [datetime(2024, 7, 1)], "stop_date": [datetime(2024, 8, 1, 5)]}
    read |= {"kwh": [900], "received_at": [datetime(2024, 8, 2, 15)]}
    files = {"interval_usage.parquet": usage, "meter_reads_1.parquet": read}
    files = {name: parquet(columns, use_deprecated_int96_timestamps=True) for name, columns in files.items()}
    files["meter_reads_2.parquet"] = parquet(read | {"stop_date": [datetime(2024, 8, 1)]})
    notes = [entry.notes for entry in desk.load_clean(files).entries]
    assert ["INT96 timestamps were read as UTC" in "".join(said) for said in notes] == [True, True, False]
    assert desk.days("interval_usage") == [(AUTUMN, ramp(100))]
    assert desk.rows("meter_reads", "start_date, stop_date, hour(received_at)") == [
        (SUMMER, date(2024, 8, 1), hour) for hour in (15, 20)
    ]


@pytest.mark.parametrize("is_zipped", [False, True])
def test_folders_below_the_path_give_columns_to_files_of_one_content(desk, is_zipped):
    rows = [["channel", "interval_number", "kwh"], *(["load", n, kwh] for n, kwh in enumerate(ramp(96), 1))]
    wide = parquet({"channel": ["load"], **{f"int{n:03}": [kwh] for n, kwh in enumerate(ramp(96), 1)}})
    files = {
        f"esi_id={esi_id}/operating_day=2024-07-0{day}/sender={sender}/channel=generation/part-0.{kind}": content
        for esi_id, kind, content in (
            ("007", "csv", desk.write("a", rows).read_text()),
            ("008", "parquet", wide),
        )
        for day, sender in ((1, "O%27Neil %2F Co"), (2, "__HIVE_DEFAULT_PARTITION__"))
    }
    files |= dict.fromkeys(["_SUCCESS", "_committed_12", "_metadata", "_temporary/0/part-1.csv"], "x")
    files = {"t.zip": zip_bytes(files)} if is_zipped else files
    files = {f"is_deleted=true/t/{name}": content for name, content in files.items()}
    summary = load_folder(desk, files, "is_deleted=true/t", table="interval_usage")
    assert (summary.problems, summary.warnings) == ([], [])
    assert desk.days("interval_usage", "esi_id, day(operating_day), channel, sender") == [
        (esi_id, day, "load", sender, ramp(96))
        for esi_id in ("007", "008")
        for day, sender in ((1, "O'Neil / Co"), (2, None))
    ]
    assert all(
        e.repeat_of for e in load_folder(desk, {}, "is_deleted=true/t", table="interval_usage").entries
    )


def test_a_column_in_the_named_folder_is_pointed_out_and_a_near_miss_below_it_is_warned_of(desk):
    part = {"kwh=900/part-0.csv": f"esi_id,start_date,stop_date\n{ESI},2024-07-01,2024-08-01\n"}
    [problem] = load_folder(desk, part, "kwh=900", table="meter_reads").problems
    assert "its header has no kwh. kwh is in a folder's name" in problem
    [warning] = load_folder(desk, {"t/deleted=true/part-0.csv": READ}, "t", table="meter_reads").warnings
    assert "its column deleted is ignored, and may mean is_deleted" in warning


def test_partitions_that_a_shell_names_one_by_one_are_warned_of(desk):
    files = {
        f"is_deleted={word}/meter_reads.csv": READ.replace("08-01", f"08-0{len(word)}").replace(
            "07-01", f"07-0{len(word)}"
        )
        for word in ("true", "false")
    }
    assert ["it was read without is_deleted" in said for said in desk.load(files).warnings] == [True, True]


def test_columns_that_are_lined_up_with_spaces_are_refused_as_such(desk):
    [problem] = desk.load(
        {"lse_qse.csv": "lse start_date qse\n--- ---------- ---\nL   2024-01-01 Q\n"}
    ).problems
    assert "lined up with spaces" in problem


def test_a_market_file_takes_its_folders_columns_again_when_it_is_read_again(desk):
    files = {
        f"SettlementPointType={kind}/part-0.csv": report("", price).replace("SettlementPointType", "Other")
        for kind, price in (("LZ", 20), ("LZEW", 21))
    }
    desk.load_clean({"a.csv": report("LZEW", 5)})
    load_folder(desk, {f"t/{name}": content for name, content in files.items()}, "t")
    assert seen(desk) == [(21, False)] * 96
    desk.command("withdraw", desk.folder / "a.csv", desk.folder / "t/SettlementPointType=LZEW")
    assert seen(desk) == [(20, True)] * 96


@pytest.mark.parametrize(
    ("log", "kind"),
    [
        ("_delta_log/0.json", "a Delta"),
        (".hoodie/1.commit", "a Hudi"),
        ("metadata/v1.metadata.json", "an Iceberg"),
    ],
)
def test_a_table_with_a_log_is_refused_by_name_however_it_is_reached(desk, log, kind):
    table = {log: "{}", "year=2024/meter_reads.csv": READ}
    files = {f"lake/t/{name}": content for name, content in table.items()} | {"t.zip": zip_bytes(table)}
    for named in ("lake", "lake/t", "lake/t/year=2024", "lake/t/year=2024/meter_reads.csv", "t.zip"):
        [problem] = load_folder(desk, files, named).problems
        assert f"is {kind} table" in problem
    assert desk.everything() == {}


def test_a_marker_that_a_shell_names_is_passed_over_and_a_users_underscore_is_not(desk):
    desk.load_clean({"_SUCCESS": "", "_meter_reads.csv": READ})
    assert desk.rows("meter_reads", "kwh") == [(900,)]


@pytest.mark.parametrize(
    "end",
    ["\n(1 rows affected)\n\nCompletion time: 2024-08-01T10:00:00.1-05:00\n", "(1 row)", "1 row selected.\n"],
)
def test_what_a_databases_client_prints_around_the_rows_is_no_row(desk, end):
    reads = READ.replace("\n", "\n------,----------,---------,---\n", 1)
    desk.load_clean(
        {"meter_reads.csv": reads + end, "holidays.csv": f"holiday_date\n------------\n2024-07-04\n{end}"}
    )
    assert (desk.rows("meter_reads", "kwh"), len(desk.rows("holidays", "name"))) == ([(900,)], 1)


@pytest.mark.parametrize(
    "stop",
    [
        pa.array([2**63 - 1], pa.timestamp("ns")),
        pa.array([(2**63 - 1) // 1000], pa.timestamp("us", "UTC")),
        pa.array(
            [int(datetime(9999, 12, 31, tzinfo=UTC).timestamp()) + 30 * 3600 - 1], pa.timestamp("s", "UTC")
        ),
        ["2262-04-11 23:47:16.854775807"],
        [date(2262, 4, 11)],
    ],
)
def test_a_tools_last_instant_is_an_open_end(desk, stop):
    row = {"lse": ["L"], "start_date": [SUMMER], "stop_date": stop, "qse": ["Q"]}
    desk.load_clean({"lse_qse.parquet": parquet(row)})
    assert desk.rows("lse_qse", "stop_date") == [(date.max,)]


def test_a_no_break_space_is_stored_as_a_plain_one(desk):
    row = {"lse": "Acme\xa0Power\xa0", "start_date": "2024-01-01", "qse": "Q\u202f1"}
    rows, columns = [list(row), list(row.values())], {name: [value] for name, value in row.items()}
    files = {
        "lse_qse.csv": rows,
        "lse_qse.xlsx": xlsx_bytes({"A": rows}),
        "lse_qse.parquet": parquet(columns),
    }
    desk.load_clean(files)
    assert desk.rows("lse_qse", "lse, qse") == [("Acme Power", "Q 1")] * 3


def test_the_later_posting_of_the_weather_wins_though_it_repeats_an_earlier_one(desk):
    def posting(day, degrees):
        rows = [WEATHER_HEADER, *([*row[:-2], row[-1]] for row in hourly(SUMMER, *[degrees] * 8))]
        inside = {"weather.csv": desk.write("weather.csv", rows).read_text()}
        return {
            f"101.cdr.00012325.0000000000000000.202407{day:02}.050000000.WEATHER_csv.zip": zip_bytes(inside)
        }

    desk.load_clean(posting(2, 95))
    desk.load_clean(posting(1, 80) | posting(3, 70))
    assert set(desk.current("temperatures", "temperature_f, received_at")) == {(70, datetime(2024, 7, 3, 10))}
    desk.load_clean(posting(4, 95))
    assert set(desk.current("temperatures", "temperature_f")) == {(95,)}
    assert desk.load_clean(posting(4, 95)).entries[0].repeat_of


@pytest.mark.parametrize("header", [CALENDAR_HEADER, ""])
def test_ercots_calendar_gives_each_real_time_statement_its_dates(desk, header):
    rows = [
        ("RTM Initial", 1, "03/15/2024 00:00:00", "08/07/2024 17:00:00"),
        ("RTM_TRUE-UP", 3, "", ""),
        ("Resettlement", 5, "11/01/2024", "11/15/2024"),
        ("Resettlement", 4, "10/01/2024", "10/15/2024"),
        ("DAM Initial", 1, "03/12/2024", "03/26/2024"),
        ("Other", 1, "03/12/2024", ""),
        ("Final", 2, "03/09/2024", ""),
    ]
    lines = [
        f"{kind},03/10/2024,03/11/2024,{n},09/06/2024,,,{posted},{last}\n" for kind, n, posted, last in rows
    ]
    desk.load({"SETTLEMENT_CALENDAR-01-JAN-24.csv": header + "".join(lines)})
    assert desk.current("statement_dates", "operating_day, run_type, statement_day, last_dispute_day") == [
        (SPRING, "initial", date(2024, 3, 15), date(2024, 8, 7)),
        (SPRING, "resettlement", date(2024, 11, 1), date(2024, 11, 15)),
        (SPRING, "true_up", date(2024, 9, 6), None),
    ]
    assert desk.refused("column_name, cause") == [
        ("SETTLEMENTTYPE", "'Other' is not one of initial, final, true_up, resettlement"),
        ("POSTDATE", "2024-03-09 is not after OPERATINGDATE, 2024-03-10"),
    ]
