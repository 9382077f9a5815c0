"""Faults that others have met with meter data, each with its right result."""

from datetime import date, datetime
from decimal import Decimal

import pytest
from load_kit import ESI, OTHER_ESI, READS_HEADER, SPRING, SUMMER, USAGE_HEADER, ramp

SERVICE_HEADER = (
    "esi_id,start_date,stop_date,status,lse,tdsp,settlement_point,ufe_zone,profile_id,loss_code\n"
)


def reads(*kwh, delimiter=","):
    lines = [READS_HEADER.strip().split(","), *([ESI, "2024-01-01", "2024-02-01", value] for value in kwh)]
    return "".join(delimiter.join(line) + "\n" for line in lines)


@pytest.mark.parametrize(
    ("written", "days"),
    [
        (["03/01/2022", "03/02/2022"], [date(2022, 3, 1), date(2022, 3, 2)]),
        (
            ["03/01/2022", "13/02/2022", "14/02/2022"],
            [date(2022, 1, 3), date(2022, 2, 13), date(2022, 2, 14)],
        ),
        (
            ["3/1/22", "2022/3/1", "44621", "20220301", "01-MAR-22", "01.03.2022", "3/1/2022 12:00:00 AM"],
            [date(2022, 3, 1)] * 7,
        ),
        (["2022-03-01T00:00:00-06:00", "2022-03-01 06:00:00Z", "March 1, 2022"], [date(2022, 3, 1)] * 3),
    ],
)
def test_slashed_dates_are_month_first_unless_the_file_proves_otherwise(desk, written, days):
    desk.load_clean({"holidays.csv": [["holiday_date"], *([day] for day in written)]})
    assert desk.rows("holidays", "holiday_date") == [(day,) for day in days]


def test_dates_in_both_orders_are_ambiguous(desk):
    [problem] = desk.load({"holidays.csv": "holiday_date\n01/13/2022\n01/02/2022\n13/01/2022\n"}).problems
    assert "01/13/2022 on line 2 is month first, and 13/01/2022 on line 4 is day first" in problem


def test_what_is_not_a_day_is_refused(desk):
    bad = [
        "2023-02-29",
        "13/45/2022",
        "2022-03-01 06:00",
        "0022-03-01",
        "3/1/202",
        "12345",
        "infinity",
        "2022",
    ]
    desk.load({"holidays.csv": [["holiday_date"], ["01/02/2022"], *([day] for day in bad)]})
    assert desk.rows("holidays", "holiday_date") == [(date(2022, 1, 2),)]
    assert desk.refused("source_line, column_name") == [(line, "holiday_date") for line in range(3, 11)]


def test_a_late_fraction_is_not_made_an_integer(desk):
    desk.load_clean({"meter_reads.csv": reads(*["0"] * 30_000, "0.4")})
    assert desk.query("meter_reads", "count(*), sum(kwh)") == [(30_001, Decimal("0.4"))]


def test_an_esi_id_that_a_spreadsheet_damaged_is_refused_alone(desk):
    ids = [ESI, "1.04437E+16", f"'{OTHER_ESI}", f'="{ESI}"', "10443720000000000.00"]
    desk.load({"meter_reads.csv": READS_HEADER + "".join(f"{esi},2024-01-01,2024-02-01,5\n" for esi in ids)})
    assert desk.rows("meter_reads", "esi_id") == [(ESI,), (OTHER_ESI,), (ESI,)]
    assert desk.refused("source_line, column_name, esi_id, cause like '%spreadsheet%'") == [
        (3, "esi_id", "1.04437E+16", True),
        (6, "esi_id", "10443720000000000.00", True),
    ]


def test_identifiers_stay_text_and_codes_take_their_declared_spelling(desk):
    row = f"{ESI},2024-01-01,,De-Energized,007,007924772,LZ_SOUTH,U1,reslowr_south_idr_ws_notou,a\n"
    desk.load_clean({"service_history.csv": SERVICE_HEADER + row})
    assert desk.rows("service_history", "esi_id, lse, tdsp, status, profile_id, loss_code, load_type") == [
        (ESI, "007", "007924772", "de_energized", "RESLOWR_SOUTH_IDR_WS_NOTOU", "A", "retail")
    ]


def test_columns_are_matched_by_name(desk):
    desk.load_clean(
        {
            "lse_qse_1.csv": "lse,start_date,qse\nL1,2024-01-01,Q1\n",
            "LSE QSE 2.csv": " QSE ,Remark,Start Date,LSE\nQ2,new,2024-01-01,L2\n",
        }
    )
    assert desk.rows("lse_qse", "lse, qse") == [("L1", "Q1"), ("L2", "Q2")]


def test_a_value_that_is_not_a_number_refuses_its_day(desk):
    bad = ["NaN", "null", "n/a", "1_0", "inf", "", "1 0", "0x10", "1e400", "-"]
    rows = [[ESI, SUMMER, "load", *ramp(4), value, *ramp(91)] for value in bad]
    desk.load({"interval_usage.csv": [USAGE_HEADER, *rows, [OTHER_ESI, SUMMER, "load", *ramp(96)]]})
    assert desk.days("interval_usage", "esi_id") == [(OTHER_ESI, ramp(96))]
    assert desk.refused("source_line, column_name") == [(line, "int005") for line in range(2, 12)]
    assert desk.refused("cause")[3][0].startswith("'1_0' is not a number")


@pytest.mark.parametrize("header_width", [96, 288])
def test_a_wrong_count_of_values_names_the_count_expected(desk, header_width):
    header = [*USAGE_HEADER[:3], *(f"int{number:03}" for number in range(1, header_width + 1))]
    rows = [[ESI, day, "load", *ramp(count)] for day, count in ((SUMMER, 95), (SUMMER, 288), (SPRING, 96))]
    assert desk.load({"interval_usage.csv": [header, *rows]}).rows_loaded == 0
    assert desk.refused("regexp_extract(cause, 'has \\d+ values.*')") == [
        ("has 95 values, and 2024-07-01 has 96 intervals",),
        ("has 288 values, and 2024-07-01 has 96 intervals",),
        ("has 96 values, and 2024-03-10 has 92 intervals",),
    ]


def test_offsets_tell_the_two_autumn_hours_apart(desk):
    stamps = ["2024-11-03T01:15-05:00", "2024-11-03T01:15-06:00", "2024-11-03 01:15", "11/3/2024 1:15 PM"]
    desk.load_clean({"holidays.csv": [["holiday_date", "received_at"], *([SUMMER, at] for at in stamps)]})
    assert desk.rows("holidays", "received_at") == [
        (datetime(2024, 11, 3, hour, 15),) for hour in (6, 7, 6, 19)
    ]


def test_clutter_is_read_as_the_clean_file_with_true_line_numbers(desk):
    row = f"{ESI},2024-01-01,2024-02-01"
    text = f"\nUsage report\r\n{READS_HEADER}{row},1\r,,,,\n  \n{READS_HEADER.upper()}{row},2\r\n{row},3"
    desk.load_clean({"meter_reads.csv": text, "meter_reads_empty.csv": READS_HEADER})
    assert desk.rows("meter_reads", "source_line, kwh") == [(4, 1), (8, 2), (9, 3)]


def test_a_second_header_in_another_order_stops_the_file(desk):
    [problem] = desk.load(
        {"lse_qse.csv": "lse,start_date,qse\nL,2024-01-01,Q\nqse,start_date,lse\n"}
    ).problems
    assert "line 3 is a second header with other columns" in problem


def test_the_newest_revision_counts_once(desk):
    def revision(kwh, received):
        return f"esi_id,start_date,stop_date,kwh,received_at\n{ESI},2024-01-01,2024-02-01,{kwh},{received}\n"

    newer, older = revision(850, "2024-02-09"), revision(900, "2024-02-02")
    summary = desk.load_clean(
        {"meter_reads_a.csv": newer, "meter_reads_b.csv": newer, "meter_reads_c.csv": older}
    )
    assert [entry.repeat_of is not None for entry in summary.entries] == [False, True, False]
    assert desk.rows("meter_reads", "kwh") == [(850,), (900,)]
    assert desk.current("meter_reads", "kwh") == [(850,)]


def test_load_and_export_and_negative_energy_are_all_kept(desk):
    rows = [[ESI, SUMMER, "load", "-0.5", *ramp(95)], [ESI, SUMMER, "generation", *ramp(96)]]
    desk.load_clean({"interval_usage.csv": [USAGE_HEADER, *rows]})
    assert desk.rows("interval_usage", "channel, lowest_kwh") == [
        ("load", Decimal("-0.5")),
        ("generation", Decimal("0.001")),
    ]


@pytest.mark.parametrize(
    ("delimiter", "written", "expected"),
    [
        (
            ",",
            ['"1,234"', '"1,234,567.5"', "1.234", "(12.5)", "1 234.5"],
            [1234, 1234567.5, 1.234, -12.5, 1234.5],
        ),
        (";", ["1,234", "1.234,5", "1.234", "\u22122"], [1.234, 1234.5, 1234, -2]),
        (";", ["1.234", "0.5"], [1.234, 0.5]),
        ("\t", ["1,234", "0,5"], [1.234, 0.5]),
        ("\t", ["1,234", "0.5"], [1234, 0.5]),
    ],
)
def test_the_file_shows_its_decimal_mark(desk, delimiter, written, expected):
    desk.load_clean({"meter_reads.csv": reads(*written, delimiter=delimiter)})
    assert desk.rows("meter_reads", "kwh::double") == [(value,) for value in expected]


@pytest.mark.parametrize(("delimiter", "written"), [(";", "1.234"), ("\t", "1,234")])
def test_a_mark_that_nothing_explains_is_ambiguous(desk, delimiter, written):
    [problem] = desk.load({"meter_reads.csv": reads("7", written, delimiter=delimiter)}).problems
    assert f"line 3: {written} is ambiguous" in problem


def test_one_stray_comma_does_not_change_how_the_rest_is_read(desk):
    desk.load({"meter_reads.csv": reads("1.234", '"1,5"')})
    assert desk.rows("meter_reads", "kwh") == [(Decimal("1.234"),)]
    assert desk.refused("source_line, column_name") == [(3, "kwh")]


def test_an_unquoted_thousands_separator_does_not_shift_the_columns(desk):
    row = f"{ESI},2024-01-01,2024-02-01"
    desk.load(
        {"meter_reads.csv": f"esi_id,start_date,stop_date,kwh,generation_kwh\n{row},5,\n{row},1,234,\n"}
    )
    assert desk.refused("source_line, cause") == [(3, "has 6 fields, and the header has 5")]


def test_a_stray_quotation_mark_costs_only_its_own_line(desk):
    text = 'holiday_date,name\n2024-01-01,"New\nYear"\n2024-07-04,"Fourth\n2024-12-25,Christmas\n'
    desk.load({"holidays.csv": text})
    assert desk.rows("holidays", "source_line, name") == [(2, "New Year"), (5, "Christmas")]
    assert desk.refused("source_line, content") == [(4, '2024-07-04,"Fourth')]


def test_declared_rules_refuse_rows(desk):
    service = f"{ESI},2024-01-01,{{}},{{}},{{}},T,LZ,U1,{{}},A\n"
    profile = "RESLOWR_SOUTH_IDR_WS_NOTOU"
    rows = [("2024-01-01", "active", "L", profile), ("", "asleep", "L", profile), ("", "active", "", profile)]
    rows += [("", "active", "L", "RESLOWR_MARS_IDR_WS_NOTOU")]
    desk.load(
        {
            "service_history.csv": SERVICE_HEADER + "".join(service.format(*row) for row in rows),
            "ufe_weights.csv": "ufe_category,start_date,weight\nPR,2024-01-01,-1\nPR,2024-01-01,inf\n",
            "temperatures.csv": "weather_zone,operating_day,hour_number,temperature_f\n"
            f"WEST,{SPRING},24,60\nWEST,{SUMMER},1.5,60\n",
        }
    )
    columns = ["stop_date", "status", "lse", "profile_id", "weight", "weight", "hour_number", "hour_number"]
    assert desk.refused("column_name") == [(column,) for column in columns]
