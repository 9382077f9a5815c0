"""ERCOT's deliveries as they arrive: table names, reference data, AMS intervals and counts. All is invented."""

from datetime import date, datetime
from itertools import permutations

import pytest
from load_kit import AUTUMN, ESI, LENGTHS, SPRING, SUMMER, csv_text, ramp, zip_bytes
from typer.testing import CliRunner

from ercot_das.cli.application import app
from ercot_das.readers.extracts.columns import COLUMNS
from ercot_das.readers.extracts.names import run_named, table_named

UID = "123456789012345"
LONG_AGO = "01/01/2020 00:00:00"
ESIID = {"1-ESIID-12-JUL-24.csv": f"{UID},{ESI},{LONG_AGO},,{LONG_AGO}\n"}
STATION = {"STATIONSERVICEHIST-12-JUL-24.csv": f"ST1,{LONG_AGO},,U1,2,{LONG_AGO},U1,12\n"}
POINTS = {"SETTLEMENTPOINT-12-JUL-24.csv": f"12,LZ_NORTH,{LONG_AGO}\n"}


def service(added="08/01/2024 06:00:00", loss_code="A"):
    return (
        f"{UID},ELE,{LONG_AGO},,77,ST1,RESLOWR_WEST_IDR_WS_NOTOU,{loss_code},{added},N,9,9,ERCOT,,A,79701,,\n"
    )


def ams(day, edition="AMSINTERVAL", **changes):
    values = ramp(LENGTHS[day])
    row = {
        "UIDAMSINTERVAL": 1,
        "UIDESIID": UID,
        "UIDAMSDATATYPE": 4,
        "STARTTIME": f"{day:%m/%d/%Y} 00:00:00",
        "STOPTIME": f"{day:%m/%d/%Y} 23:59:59",
        "SPI": 900,
        "UOMCODE": "01",
        "METERREADTS": "12/01/2024 06:00:00",
        "LSTIME": "12/02/2024 06:00:00",
        "TOTAL": sum(values),
        "INTERVALCOUNT": len(values),
    } | {f"INT{n:03}": value for n, value in enumerate(values, 1)}
    return [(row | changes).get(column) for column in COLUMNS[edition]]


def run(desk, *arguments):
    words = ["load", desk.folder, "--workspace", desk.workspace, *arguments]
    return CliRunner().invoke(app, list(map(str, words)), catch_exceptions=False)


@pytest.mark.parametrize(
    ("name", "table"),
    [
        ("0000000999999992-ESIID-12-JUL-24.csv", "ESIID"),
        ("1-ESIIDUSAGE_DELETE-12-JUL-24.csv", "ESIIDUSAGE_DELETE"),
        ("1-ESIID_CMZONE-12-JUL-24.csv", "ESIID_CMZONE"),
        ("1-ESIID_EXTRACT.COUNTS.csv", "COUNTS"),
        ("Copy of crrsetlpoint (2).csv", "CRRSETLPOINT"),
        ("1-MKTINPUTHEADER_5MIN_CODE_RTM(20240710_RTM_FINAL2).csv", "MKTINPUTHEADER_5MIN"),
        ("market.csv", "MARKET"),
        ("market research.csv", None),
        ("profile_counts.csv", None),
    ],
)
def test_a_name_gives_its_table(name, table):
    assert table_named(name) == table


@pytest.mark.parametrize(
    ("path", "found"),
    [
        ("1-X_CODE_RTM(20240710_RTM_INITIAL).csv", "initial 1 20240710"),
        ("1-X_CODE_RTM(20240710_RTM_TRUEUP4).csv", "true_up 4 20240710"),
        ("ext.RTM_FINAL3_CSV_.zip/X.csv", "final 3 "),
        ("RTM_FINAL2/X final.csv", None),
    ],
)
def test_a_name_gives_its_run_and_a_folder_does_not(path, found):
    assert run_named(path) == found


@pytest.mark.parametrize("name", ["CRRSETLPOINT-13-JUL-24.csv", "1-ESIID_KEY-13-JUL-24.csv", "UOM.csv"])
@pytest.mark.parametrize("header", ["", "UIDESIID,ESIID,STARTTIME,STOPTIME,ADDTIME\n"])
def test_a_table_of_the_same_shape_does_not_move_a_premise(desk, name, header):
    desk.load_clean(ESIID | {name: f"{header}{UID},10999990000000012,{LONG_AGO},,07/05/2024 00:00:00\n"})
    assert desk.rows("extract_esi_ids", "uid, esi_id") == [(UID, ESI)]


def test_a_file_is_never_guessed_against_its_name_or_from_a_short_key(desk):
    refused = {
        "1-ESIIDUSAGE-12-JUL-24.csv": (*ESIID.values(), "do not have that table's 19 columns"),
        "1-ESIID-13-JUL-24.csv": ("UIDESIID,STARTTIME\n", "its header has no ESIID"),
        "1-NEWTABLE-12-JUL-24.csv": (*ESIID.values(), "is not recognised"),
        "renamed.csv": (f"{UID},12,{LONG_AGO},,{LONG_AGO}\n", "is not recognised"),
        "1-AMSINTERVAL_DELETE-12-JUL-24.csv": (f"1,{LONG_AGO},{LONG_AGO}\n", "columns are not known"),
    }
    summary = desk.load({name: content for name, (content, _) in refused.items()})
    assert [words in found for (_, words), found in zip(refused.values(), summary.problems, strict=True)] == [
        True
    ] * 5
    assert summary.rows_loaded == 0


def test_our_own_table_may_be_dated_as_ercot_dates_its(desk):
    desk.load_clean({"lse_qse-12-JUL-24.csv": "lse,start_date,qse\n77,2020-01-01,19\n"})
    assert desk.rows("lse_qse", "lse, qse") == [("77", "19")]


@pytest.mark.parametrize("header", [False, True])
@pytest.mark.parametrize(("edition", "received"), [("AMSINTERVAL", 2), ("AMSINTERVAL stylesheet", 1)])
def test_ams_intervals_in_both_editions(desk, header, edition, received):
    rows = [ams(day, edition) for day in LENGTHS]
    rows += [
        ams(SUMMER, edition, UIDAMSDATATYPE=1),
        ams(SPRING, edition, UIDAMSDATATYPE=1, PROXYDAY=LONG_AGO),
    ]
    summary = desk.load_clean(ESIID | {"1-AMSINTERVAL-12-JUL-24.csv": [COLUMNS[edition]] * header + rows})
    assert desk.days("interval_usage", "esi_id, operating_day, channel") == [
        (ESI, SPRING, "load", ramp(92)),
        (ESI, SUMMER, "generation", ramp(96)),
        (ESI, SUMMER, "load", ramp(96)),
        (ESI, AUTUMN, "load", ramp(100)),
    ]
    assert set(desk.rows("interval_usage", "received_at")) == {(datetime(2024, 12, received, 12),)}
    assert summary.entries[1].notes == ["1 left out: estimated by ERCOT from a proxy day"]


def test_an_ams_row_that_contradicts_itself_or_us_is_refused(desk):
    # 0.001 + ... + 0.096 = 4.656.
    bad = {
        "is not the sum of the values, which is 4.656": {"TOTAL": "4.756"},
        "'many' is not the sum": {"TOTAL": "many"},
        "is not the count of the values, which is 96": {"INTERVALCOUNT": 100},
        "3600 seconds": {"SPI": 3600},
        "'7' is not 1 (generation) or 4 (load)": {"UIDAMSDATATYPE": 7},
        "is not 01 (kWh)": {"UOMCODE": "03"},
        "ignores daylight saving": {"DSTPARTICIPANT": "N"},
    }
    rows = [ams(SUMMER, **changes) for changes in bad.values()] + [ams(SUMMER, TOTAL="4.66", LSTIME=None)]
    desk.load(ESIID | {"1-AMSINTERVAL-12-JUL-24.csv": rows})
    assert [words in cause for words, (cause,) in zip(bad, desk.refused("cause"), strict=True)] == [True] * 7
    assert desk.rows("interval_usage", "source_line, received_at") == [(8, datetime(2024, 12, 1, 12))]


@pytest.mark.slow
@pytest.mark.parametrize("order", list(permutations(range(3))))
def test_settlement_points_get_their_names_in_any_order_of_loading(desk, order):
    history = {"1-ESIIDSERVICEHIST-12-JUL-24.csv": service() + service("08/09/2024 06:00:00", "B")}
    for files in ([ESIID | history, STATION, POINTS][place] for place in order):
        desk.load(files)
    assert desk.current("service_history", "settlement_point, loss_code") == [("LZ_NORTH", "B")]


def test_a_late_name_reaches_the_versions_that_earlier_runs_see(desk):
    desk.load_clean(ESIID | STATION | {"a.csv": service() + service("08/09/2024 06:00:00", "B")})
    desk.load_clean(POINTS | {"ercot_settlement_points.csv": "uid,settlement_point\n12,TYPED\n"})
    latest = "arg_max((settlement_point, loss_code), record_id)"
    assert desk.query("service_history", latest, "group by received_at order by received_at") == [
        (("LZ_NORTH", "A"),),
        (("LZ_NORTH", "B"),),
    ]


def test_a_station_without_its_settlement_point_keeps_the_one_that_it_had(desk):
    desk.load_clean(ESIID | STATION | POINTS | {"a.csv": service()})
    desk.load_clean({"1-STATIONSERVICEHIST-13-JUL-24.csv": f"ST1,{LONG_AGO},,U1,2,{LONG_AGO},U1\n"})
    assert desk.current("service_history", "settlement_point") == [("LZ_NORTH",)]


def test_companies_names_are_kept_beside_their_codes(desk):
    desk.load_clean(
        {
            "REP-12-JUL-24.csv": f'77,"Retail, Invented",{LONG_AGO},,{LONG_AGO},999999992\n',
            "QSE-12-JUL-24.csv": f"19,Invented Scheduler,{LONG_AGO},,1,999999994,{LONG_AGO}\n",
            "TDSP-12-JUL-24.csv": f"9,Invented Wires,{LONG_AGO},,{LONG_AGO}\n",
        }
    )
    assert desk.current("participant_names", "participant_role, participant, participant_name") == [
        ("lse", "77", "Retail, Invented"),
        ("qse", "19", "Invented Scheduler"),
        ("tdsp", "9", "Invented Wires"),
    ]


def test_proxy_days_are_read_only_with_a_header(desk):
    header = ["ADDTIME", "ORDERNUM", "PROXYDAY", "PROXYDAYTYPE", "SETTLEMENTTIME", "WEATHERZONE"]
    chosen = [(1, "06/24", "WS"), (1, "06/17", "NWS"), (4, "06/03", "WS"), (2, "07/02", "WS")]
    chosen += [(3, "06/10", "WS"), (3, "06/11", "WS")]
    rows = [
        ["07/04/2024 03:00:00", rank, f"{day}/2024", kind, "07/01/2024", "COAST"]
        for rank, day, kind in chosen
    ]
    assert desk.load_clean({"PROXYDAY-04-JUL-24.csv": rows}).rows_loaded == 0
    [problem] = desk.load({"PROXYDAY-06-JUL-24.csv": [header[:-1]]}).problems
    assert "its header has no WEATHERZONE" in problem
    desk.load({"PROXYDAY-05-JUL-24.csv": [header, *rows]})
    assert desk.rows("ercot_proxy_days", "operating_day, weather_zone, proxy_rank, proxy_day") == [
        (SUMMER, "COAST", 1, date(2024, 6, 24))
    ]
    assert desk.refused("source_line") == [(5,), (6,), (7,)]


@pytest.mark.parametrize(
    "counts",
    [
        '1,"1-ESIID-12-JUL-24.csv"\n2,"1-ESIIDSERVICEHIST-12-JUL-24.csv"\n7,"1-ESIIDUSAGE-12-JUL-24.csv"\n0,REP\n',
        "TABLE_NAME,RECORD_COUNT\nESIID,1\nESIIDSERVICEHIST,2\nESIIDUSAGE,7\n",
    ],
)
def test_a_short_delivery_is_named_each_time_until_it_is_whole(desk, counts):
    def delivery(services, **more):
        files = {"1-ESIIDSERVICEHIST-12-JUL-24.csv": services, "1-ESIID_EXTRACT.COUNTS-12-JUL-24.csv": counts}
        return {"drop.zip": zip_bytes(ESIID | STATION | files | more)}

    for _ in range(2):
        short, missing = desk.load(delivery(service())).problems
        assert "ESIIDSERVICEHIST" in short and "should have 2 rows, and has 1" in short
        assert "ESIIDUSAGE" in missing and "is missing, and should have 7 rows" in missing
    reads = [
        [UID, f"0{n}/01/2024", f"0{n + 1}/01/2024", n, "KH", 900, *[None] * 10, LONG_AGO] for n in range(1, 8)
    ]
    desk.load_clean(delivery(service() * 2, **{"1-ESIIDUSAGE-12-JUL-24.csv": csv_text(reads)}))


def test_counts_are_held_against_an_earlier_load_and_never_skipped_for_another_delivery(desk):
    desk.load_clean(ESIID)
    desk.load_clean({"a/COUNTS.csv": "1,1-ESIID-12-JUL-24.csv\n"})
    desk.load_clean({"b.zip": zip_bytes(STATION | {"COUNTS.csv": "1,STATIONSERVICEHIST\n"})})
    [problem] = desk.load({"c.zip": zip_bytes({"COUNTS.csv": "1,STATIONSERVICEHIST\n"})}).problems
    assert "STATIONSERVICEHIST is missing" in problem


def test_a_delivery_prints_a_screen_with_each_cause_counted_once(desk):
    for number in range(12):
        rows = [ams(SUMMER, UIDESIID=100 * number + row) for row in range(5)] + [
            ams(SPRING, TOTAL=number + 9)
        ]
        desk.write(f"{number}-AMSINTERVAL-12-JUL-24.csv", rows)
        desk.write(f"{number}-{['UOM', 'CMZONE'][number % 2]}-12-JUL-24.csv", f"{number},x\n")
    desk.write(*next(iter(ESIID.items())))
    result = run(desk)
    assert (result.exit_code, len(result.output.splitlines())) == (1, 9)
    assert "12 files -> interval_usage: 72 read, 0 loaded, 72 refused" in result.stdout
    assert "12 files left out, of ERCOT's tables that settlement does not use: CMZONE, UOM" in result.stdout
    assert "60 rows in all" in result.stderr and "12 rows in all" in result.stderr
    assert len(run(desk, "--verbose").stderr.splitlines()) == 72


@pytest.mark.parametrize(
    ("counts", "words"),
    [
        ('"1,200",ESIID', "should have 1,200 rows"),
        ("ESIID 5.0", "should have 5 rows"),
        ("n/a,ESIID", "is not the name of a file with its count"),
        ("Rows of the day", "lists no file"),
    ],
)
def test_counts_that_are_written_otherwise_never_pass_in_silence(desk, counts, words):
    [problem] = desk.load(ESIID | {"COUNTS.csv": counts}).problems
    assert words in problem


def test_two_days_deliveries_may_share_a_folder(desk):
    [row] = ESIID.values()
    files = {"ESIID-12-JUL-24.csv": row, "ESIID-13-JUL-24.csv": row * 2}
    desk.load_clean(files | {"COUNTS-12-JUL-24.csv": "1,ESIID", "COUNTS-13-JUL-24.csv": "2,ESIID"})


def test_a_station_whose_settlement_point_has_no_name_says_so(desk):
    [entry] = desk.load_clean(STATION).entries
    assert "Load the SETTLEMENTPOINT table" in entry.notes[0]
