"""Each slip is made, and then mended with nothing but what the message says. Every figure is invented."""

import re
import shlex
from datetime import date, timedelta
from decimal import Decimal

import pytest
from load_kit import ESI, OTHER_ESI, READS_HEADER, SUMMER, USAGE_HEADER, csv_text, xlsx_bytes
from test_faults import SERVICE_HEADER, reads
from typer.testing import CliRunner

from ercot_das.cli.application import app
from ercot_das.workspace.tables import INTERVAL_COLUMNS


def usage(day, kwh):
    return [USAGE_HEADER, *([esi_id, day, "load", *[kwh] * 96] for esi_id in (ESI, OTHER_ESI))]


def holidays(*written):
    return csv_text([["holiday_date"], *([day] for day in written)])


def day_of(table, value, **key):
    return {
        f"{table}.csv": [
            ["operating_day", *key, *INTERVAL_COLUMNS[:96]],
            [SUMMER, *key.values(), *[value] * 96],
        ]
    }


def temperatures(*degrees):
    rows = [["WEST", SUMMER, hour, value] for hour, value in enumerate(degrees, 1)]
    return {"temperatures.csv": [["weather_zone", "operating_day", "hour_number", "temperature_f"], *rows]}


def base_case(pct):
    header = "area,start_date,on_peak_mw,off_peak_mw,on_peak_loss_pct,off_peak_loss_pct"
    return {"tlf_base_cases.csv": f"{header}\nERCOT,2024-01-01,60000,40000,{pct},1.5\n"}


def follow(said):
    """Run the command that a message offers, as it is written."""
    words = shlex.split(re.search(r"`ercot-das ([^`]+)`", said)[1])
    assert CliRunner().invoke(app, words).exit_code == 0


def test_a_day_in_wh_is_warned_of_and_loading_the_good_file_again_says_how_to_take_it_back(desk):
    good, bad = (
        desk.write("interval_usage.csv", usage(SUMMER, 0.5)),
        desk.write("interval_usage_2.csv", usage(SUMMER, 500)),
    )
    desk.command("load", good)
    done = desk.command("load", bad)
    assert (done.exit_code, "1,000 times what its premises last had" in done.output) == (0, True)
    assert "1,000 times" in desk.command("status").output

    said = desk.command("load", good).output
    assert desk.current("interval_usage", "day_kwh") == [(48_000,)] * 2
    follow(said)
    assert desk.current("interval_usage", "day_kwh") == [(48,)] * 2
    assert "1,000 times" not in desk.command("status").output


def test_twenty_times_and_a_twentieth_are_warned_of_and_one_bad_file_does_not_taint_the_next(desk):
    kwh = [1, 1, 20, 1, 19.9, 0.05, 0.051]
    files = {
        f"interval_usage_{n}.csv": usage(SUMMER + timedelta(days=n), value) for n, value in enumerate(kwh)
    }
    # 2 x 96,000 kWh over 10 days is 200 times 96 kWh a day.
    files["meter_reads.csv"] = f"{READS_HEADER}{ESI},2024-07-01,2024-07-11,192000\n"
    found = [
        re.search(r"_?(\w+)\.csv: its energy is (.*) what", line).groups()
        for line in desk.load(files).warnings
    ]
    assert found == [
        ("interval_usage_2", "20 times"),
        ("interval_usage_5", "1/20 of"),
        ("meter_reads", "200 times"),
    ]


@pytest.mark.parametrize(
    ("kwh", "words"),
    [
        # Two of 200 are 1,000 times larger, which makes the total 11 times larger.
        (
            [900_000] * 2 + [900] * 198,
            "ESI ID 1000 has 30,000.000 kWh a day, against 30.000 before, and 1 or more",
        ),
        ([0.9] * 180 + [900] * 20, "90% of its premises have 20 times, or 1/20 of"),
        ([0] * 40 + [27_000] * 5 + [900] * 155, None),
    ],
)
def test_a_wrong_unit_in_a_part_of_a_file_is_warned_of_and_moves_in_and_out_are_not(desk, kwh, words):
    def month(dates, values):
        return READS_HEADER + "".join(f"{1000 + n},{dates},{value}\n" for n, value in enumerate(values))

    desk.load({"meter_reads_1.csv": month("2024-04-01,2024-05-01", [900] * 200)})
    said = desk.load({"meter_reads_2.csv": month("2024-05-01,2024-05-31", kwh)}).warnings
    assert [words in warning for warning in said] == [True] * bool(words)


def test_a_correction_that_is_dated_before_an_undated_load_says_that_it_loses(desk):
    first, fix = desk.write("meter_reads.csv", reads("900")), desk.write("meter_reads_2.csv", reads("850"))
    desk.command("load", first)
    assert "Warning" not in desk.command("load", first, "--received-at", "2024-07-12").output
    said = desk.command("load", fix, "--received-at", "2024-07-20").output
    assert ("outranks 1 of its rows" in said, desk.current("meter_reads", "kwh")) == (True, [(900,)])
    follow(said)
    assert desk.current("meter_reads", "kwh") == [(850,)]


def test_a_time_of_receipt_in_the_future_is_warned_of(desk):
    [warning] = desk.load({"tdsp_duns.csv": "duns,tdsp,received_at\n1,W,7/20/2142\n"}).warnings
    assert "line 2 counts as received on 2142-07-20, and no run will see it until then" in warning


def test_a_copied_sheet_and_one_with_a_mistyped_header_are_warned_of_and_notes_are_not(desk):
    header, row = READS_HEADER.strip().split(","), [ESI, "2024-06-01", "2024-07-01"]
    sheets = {"June": [header, [*row, 900]], "June (2)": [header, [*row, 1]], "Notes": [["From billing"]]}
    sheets["July"] = [["esi id", "start", "stop", "kwh"], [ESI, "2024-07-01", "2024-08-01", 5]]
    mistyped, twice = desk.load({"meter_reads.xlsx": xlsx_bytes(sheets)}).warnings
    assert "its sheet July is left out" in mistyped
    assert f"a later one, have the same key ({ESI}, 2024-06-01)" in twice


def test_strict_refuses_the_whole_file_with_a_warning_and_no_other(desk):
    twice = desk.write("meter_reads.csv", reads("900", "40"))
    desk.write("tdsp_duns.csv", "duns,tdsp\n1,W\n")
    done = desk.command("load", desk.folder, "--strict")
    assert (done.exit_code, "--strict: line 2 and line 3 have the same key" in done.output) == (1, True)
    assert (desk.rows("meter_reads", "kwh"), len(desk.rows("tdsp_duns", "tdsp"))) == ([], 1)

    assert [desk.command("load", twice, *flag).exit_code for flag in ([], [], ["--strict"])] == [0, 0, 1]
    assert desk.query("files", "len(warnings)", "where rows_loaded = 2") == [(1,)]


def test_two_esi_ids_that_share_a_hash_are_not_one_key(desk):
    rows = "10999990000000053,2024-01-01,2024-02-01,900\n10999997000000003,2024-01-01,2024-02-01,40\n"
    assert desk.load({"meter_reads.csv": READS_HEADER + rows}).warnings == []


def test_a_key_is_given_twice_only_with_other_values_and_the_same_time_of_receipt(desk):
    row = f"{ESI},2024-01-01,2024-02-01"
    timed = f"esi_id,start_date,stop_date,kwh,received_at\n{row},900,2024-02-02\n{row},850,2024-02-09\n"
    assert desk.load({"meter_reads_1.csv": timed, "meter_reads_2.csv": reads("870", "870.0")}).warnings == []
    [warning] = desk.load({"meter_reads_3.csv": reads("880"), "meter_reads_4.csv": reads("890")}).warnings
    assert re.search(
        r"meter_reads_4.csv: line 2 of .*meter_reads_3.csv and line 2 of this file have the same key", warning
    )


@pytest.mark.parametrize(
    ("senders", "lines"),
    [
        (["CNP", "ONCOR"], []),
        (["ONCOR", "ONCOR"], ["line 2 and line 3"]),
        (["", "ONCOR"], ["line 2 and line 3"]),
        (["ONCOR", ""], ["line 2 and line 3"]),
        (["ONCOR", "ONCOR", "CNP"], ["line 2 and line 3"]),
        (["ONCOR", "CNP", "ONCOR"], ["line 2 and line 4"]),
    ],
)
def test_a_key_from_two_senders_is_not_given_twice(desk, senders, lines):
    rows = [f"{ESI},2024-01-01,2024-02-01,{kwh},{sender}\n" for kwh, sender in enumerate(senders, 900)]
    loaded = desk.load({"meter_reads.csv": "esi_id,start_date,stop_date,kwh,sender\n" + "".join(rows)})
    assert [re.search(r"line \d and line \d", warning)[0] for warning in loaded.warnings] == lines


@pytest.mark.parametrize(
    ("written", "days", "is_doubtful"),
    [
        (["01/07/2024", "02/07/2024"], ["01-07", "02-07"], False),
        (["01.07.2024", "02.07.2024"], ["07-01", "07-02"], True),
        (["07.01.2024", "07.15.2024"], ["07-01", "07-15"], True),
        (["01/07/2024", "13/07/2024", "14/07/2024"], ["07-01", "07-13", "07-14"], True),
        # One stray row turns no other, nor do two of many.
        (["07/01/2024", "07/02/2024", "18/03/2024"], ["07-01", "07-02"], True),
        (["07/01/2024"] * 30 + ["18/03/2024", "19/03/2024"], ["07-01"], True),
    ],
)
def test_a_guess_at_the_order_of_dates_is_announced(desk, written, days, is_doubtful):
    [entry] = desk.load({"holidays.csv": holidays(*written)}).entries
    assert desk.current("holidays", "strftime(holiday_date, '%m-%d')") == [(day,) for day in days]
    assert ["--date-order" in "".join(said) for said in (entry.warnings, entry.notes)] == [
        is_doubtful,
        not is_doubtful,
    ]


def test_a_stray_date_is_not_turned_round_by_a_later_step_of_its_reader(desk):
    header = ["esi_id", "channel", "operating_day", "interval_number", "kwh"]
    rows = [[ESI, "load", "07/01/2024", n, 1] for n in range(1, 97)] + [[ESI, "load", "18/03/2024", 1, 1]]
    desk.load({"interval_usage.csv": [header, *rows]})
    assert desk.rows("interval_usage", "operating_day") == [(SUMMER,)]
    assert desk.refused("source_line, cause like '%is not a date%'") == [(98, True)]


@pytest.mark.parametrize(
    ("name", "content", "select", "guessed", "meant"),
    [
        ("lse_qse", "lse,start_date,qse\nL,01/07/2024,Q\n", "start_date", date(2024, 1, 7), date(2024, 7, 1)),
        ("meter_reads", reads("1,234", delimiter=";"), "kwh", Decimal("1.234"), 1234),
        ("meter_reads", reads('"1,234"'), "kwh", 1234, Decimal("1.234")),
        ("tdsp_duns", "duns,tdsp\n1,Día\n".encode("cp850"), "tdsp", "D\xa1a", "Día"),
    ],
)
def test_loading_a_file_again_with_the_option_that_it_names_replaces_a_guess(
    desk, name, content, select, guessed, meant
):
    path = desk.write(f"{name}.csv", content)
    option, value = re.search(r"again with (--[\w-]+) ?([\w-]*)", desk.command("load", path).output).groups()
    assert desk.current(name, select) == [(guessed,)]
    assert desk.command("load", path, option, value or "cp850", "--strict").exit_code == 0
    assert desk.current(name, select) == [(meant,)]
    assert "skipped" in desk.command("load", path).output


def test_a_wrong_or_unknown_encoding_is_named(desk):
    path = desk.write("holidays.csv", "holiday_date,name\n2024-05-05,Día\n".encode("cp1252"))
    assert "is not utf-8 text, as --encoding says" in desk.command("load", path, "--encoding", "utf-8").output
    assert [desk.command("load", path, "--encoding", name).exit_code for name in ("klingon", "hex")] == [2, 2]


def test_an_ignored_column_is_named_with_the_one_that_it_may_mean(desk):
    row = f"{ESI},2023-01-01,2023-06-01,active,L,T,LZ,U1,RESLOWR_NCENT_IDR_WS_NOTOU,A,x\n"
    header = SERVICE_HEADER.replace("\n", ",Account\n")
    [entry] = desk.load({"service_history.csv": header.replace("stop_date", "End Date") + row}).entries
    assert entry.warnings[0].startswith("its column End Date is ignored, and may mean stop_date")
    assert entry.notes == ["columns ignored, as the table has no such column: Account"]
    assert desk.load({"service_history.csv": header + row}).warnings == []
    assert desk.current("service_history", "stop_date") == [(date(2023, 6, 1),)]

    [problem] = desk.load({"meter_reads.csv": "esi_id,start_date,end_date,kwh\n"}).problems
    assert problem.endswith("has no stop_date. Its column end_date may mean stop_date")


def test_a_unit_that_contradicts_the_table_refuses_its_row(desk):
    units = ["kWh", "KWH", "", "4B", "C", "Wh", "MWh", "kW"]
    rows = "".join(f"{ESI},2024-01-0{day},2024-02-01,5,{unit}\n" for day, unit in enumerate(units, 1))
    long = [[ESI, "load", SUMMER, n, 1, "Wh"] for n in range(1, 97)]
    desk.load(
        {
            "meter_reads.csv": f"esi_id,start_date,stop_date,kwh,Unit\n{rows}",
            "interval_usage.csv": [["esi_id", "channel", "operating_day", "interval", "value", "UOM"], *long],
            "temperatures.csv": f"weather_zone,operating_day,hour_number,temperature_f,units\nWEST,{SUMMER},1,30,°C\n",
        }
    )
    assert desk.refused("source_line, regexp_extract(cause, 'says ''(.*)''', 1)") == [
        *[(7, "Wh"), (8, "MWh"), (9, "kW")],
        *[(2, "Wh"), (2, "°C")],
    ]


def test_a_files_own_time_of_receipt_is_said_to_override_the_option(desk):
    path = desk.write("tdsp_duns.csv", "duns,tdsp,received_at\n1,W,2024-01-01\n2,X,\n")
    assert "overrides" not in desk.command("load", path, "--dry-run").output
    done = desk.command("load", path, "--received-at", "2023-01-01", "--strict")
    assert (done.exit_code, "received_at overrides --received-at, for 1 row of" in done.output) == (0, True)


def test_the_impossible_is_refused(desk):
    files = temperatures(-61, 140, 310) | base_case(100) | day_of("posted_tlf", 2.5, basis="actual")
    files |= day_of("posted_dlf", -0.01, basis="actual", tdsp="T", loss_code="A")
    summary = desk.load(files | day_of("prices", 999_999, settlement_point="LZ"))
    assert (summary.rows_loaded, summary.rows_refused) == (0, 7)
    assert desk.refused("column_name, cause")[4] == (
        "int001",
        "'2.5' is not below 1. Write 2.5% as 0.025, or with its percent sign",
    )


@pytest.mark.parametrize(
    ("files", "words"),
    [
        (temperatures(95, 130), "temperature_f is 130.0 on line 3"),
        (temperatures(28, 35), "Celsius"),
        (
            {"statement_dates.csv": "operating_day,run_type,statement_day\n2024-07-12,true_up,2024-08-01"},
            " 20 days",
        ),
        (base_case(0.025), "on_peak_loss_pct is 0.025 on line 2, and is usually 0.1 to 10"),
        (day_of("posted_tlf", 0.25, basis="actual"), "is 0.25 on line 2"),
        (day_of("system_load", 62_000, basis="actual"), "system_load (MWh) is 62000.0"),
        (day_of("prices", 25_100, settlement_point="LZ"), "is 25100.0"),
        (day_of("prices", 0.0251, settlement_point="LZ"), "per kWh"),
    ],
)
def test_the_implausible_is_loaded_with_a_warning(desk, files, words):
    [warning] = desk.load_clean(files).warnings
    assert words in warning


def spell(zone, first_day, highs):
    """Whole days, each with its high at 15:00 and 6 degrees less at all other hours."""
    rows = [
        [zone, date.fromisoformat(first_day) + timedelta(days), hour, high - 6 * (hour != 15)]
        for days, high in enumerate(highs)
        for hour in range(1, 25)
    ]
    return {"temperatures.csv": [["weather_zone", "operating_day", "hour_number", "temperature_f"], *rows]}


@pytest.mark.parametrize(
    ("files", "is_celsius"),
    [
        (spell("COAST", "2024-10-01", [32]), True),
        (spell("NCENT", "2024-04-01", [25, 28]), True),
        (spell("COAST", "2024-01-05", [16]), True),
        (spell("NORTH", "2024-01-05", [8, 14, 19] * 4), True),
        (spell("NCENT", "2024-02-12", [29, 29, 22, 14, 18, 27, 32]), False),
        (spell("COAST", "2024-02-15", [25, 33]), False),
        (spell("FWEST", "2024-10-27", [31]), False),
        (spell("NCENT", "2024-10-20", [32]), True),
    ],
)
def test_celsius_is_told_from_a_cold_spell_in_any_season(desk, files, is_celsius):
    assert ["Celsius" in warning for warning in desk.load_clean(files).warnings] == [True] * is_celsius


def test_a_year_is_warned_of_until_its_list_of_holidays_is_whole(desk):
    days = ["01-01", "01-19", "05-25", "07-04", "09-07", "11-26", "11-27", "12-24", "12-25"]
    first = desk.load_clean({"holidays_1.csv": holidays(*(f"2026-{day}" for day in days[:4]))})
    assert "2026 now has only 4 of its usual 9 holidays" in first.warnings[0]
    assert "holidays at a weekend are not moved: 2026-07-04." in first.entries[0].notes[0]
    assert desk.load_clean({"holidays_2.csv": holidays(*(f"2026-{day}" for day in days[4:]))}).warnings == []
    [warning] = desk.load_clean({"holidays_3.csv": "holiday_date,is_deleted\n2026-01-19,true\n"}).warnings
    assert "2026 now has only 8" in warning


def test_the_extremes_that_texas_has_seen_get_no_warning(desk):
    files = temperatures(-2, 115) | base_case(2.3) | day_of("posted_tlf", 0, basis="actual")
    files |= day_of("prices", 9000, settlement_point="LZ") | day_of("system_load", 21_400, basis="actual")
    assert desk.load_clean(files).warnings == []


def test_null_is_empty_everywhere_and_an_error_or_a_ditto_mark_is_no_name(desk):
    names = ["NULL", "\\N", "#N/A", "#REF!", "NaN", '"', "x" * 1001, "NA", "#1 Power"]
    optional = "esi_id,start_date,stop_date,kwh,generation_kwh,sender,is_deleted\n"
    optional += f"{ESI},2024-01-01,2024-02-01,9,NULL,null,NULL\n"
    lses = [["lse", "start_date", "qse"], *([name, "2024-01-01", "Q"] for name in names)]
    desk.load({"lse_qse.csv": lses, "meter_reads.csv": optional})
    assert desk.rows("lse_qse", "lse") == [("NA",), ("#1 Power",)]
    assert desk.refused("cause = 'is empty'") == [(True,)] * 2 + [(False,)] * 5
    assert desk.rows("meter_reads", "generation_kwh, sender, is_deleted") == [(None, None, False)]
