"""ERCOT's results: runs named by their files, sums over files, and posted AML. Every figure is invented."""

from datetime import datetime
from itertools import permutations

import pytest
from load_kit import AUTUMN, SUMMER, ramp

from ercot_das.workspace.tables import INTERVAL_COLUMNS
from writers.extract import table_text

SEGMENT = {"QSECODE": 19, "REPCODE": 77, "UIDSETLPOINT": 12, "TDSPCODE": 9, "UFEZONECODE": "U1"}
SEGMENT |= {"PROFILECODE": "RESLOWR_WEST_IDR_WS_NOTOU", "LOSSCODE": "A", "SAVERECORDER": "LSEGUNADJ_77"}
TOTAL = f"list_sum([{', '.join(INTERVAL_COLUMNS)}])"


def results(run, channel, cuts, family="LLS", part=""):
    """`cuts` gives each header's number its MWh an interval, and how it differs from `SEGMENT`."""
    uid = f"UID{family}OUTPUTHEADER"
    headers = [{uid: n, "SAVECHANNEL": channel} | SEGMENT | changes for n, (_, changes) in cuts.items()]
    day = {f"UID{family}OUTPUTINTERVAL": 1, "STARTTIME": SUMMER, "STOPTIME": SUMMER, "TOTAL": None}
    intervals = [
        {uid: n} | day | {name.upper(): mwh for name in INTERVAL_COLUMNS[:96]} for n, (mwh, _) in cuts.items()
    ]
    tables = {f"{family}OUTPUTHEADER": headers, f"{family}OUTPUTINTERVAL": intervals}
    return {
        f"1-{table}_CODE_RTM(20240701_RTM_{run}){part}.csv": table_text(table, rows)
        for table, rows in tables.items()
    }


def test_the_word_in_the_name_decides_the_run_and_not_the_channel(desk):
    files = results("RESETTLEMENT2", 2, {1: (2, {})}) | results("FINAL3", 3, {2: (3, {})})
    desk.load_clean(files | {"ercot_run_types.csv": "save_channel,run_type\n2,final\n3,true_up\n"})
    assert desk.current("ercot_segments", f"run_type, {TOTAL}") == [("final", 288), ("resettlement", 192)]


def test_two_runs_may_have_the_same_numbers_and_the_same_figures(desk):
    desk.load_clean(results("INITIAL", 1, {1: (1, {})}) | results("FINAL2", 2, {1: (1, {"LOSSCODE": "B"})}))
    assert desk.current("ercot_segments", f"run_type, loss_code, {TOTAL}") == [
        ("final", "B", 96),
        ("initial", "A", 96),
    ]


def test_methods_add_up_over_files_and_loads_and_a_cut_that_comes_again_counts_once(desk):
    desk.load_clean(results("FINAL2", 2, {1: (10, {"METHOD": "A"})}, part="_1"))
    desk.load_clean(
        results("FINAL2", 2, {2: (3, {"METHOD": "B"})}, part="_2"), received_at=datetime(2024, 7, 1)
    )
    assert desk.current("ercot_segments", TOTAL) == [(13 * 96,)]
    desk.load_clean(results("FINAL2", 2, {1: (7, {"METHOD": "A"})}, part="_3"))
    assert desk.current("ercot_segments", TOTAL) == [(10 * 96,)]


@pytest.mark.parametrize("order", list(permutations(range(2))))
def test_of_two_resettlements_the_later_stands_whole(desk, order):
    runs = [
        results("RESETTLEMENT4", 4, {1: (1, {}), 2: (5, {"LOSSCODE": "B"})}),
        results("RESETTLEMENT5", 5, {3: (2, {})}),
    ]
    for place in order:
        desk.load_clean(runs[place])
    assert desk.current("ercot_segments", f"loss_code, {TOTAL}") == [("A", 192)]


def test_segments_take_the_name_of_a_settlement_point_that_comes_later(desk):
    desk.load_clean(results("FINAL2", 2, {1: (1, {}), 2: (2, {"UIDSETLPOINT": 13})}))
    desk.load_clean({"SETTLEMENTPOINT-02-JUL-24.csv": "12,LZ_WEST,01/01/2020 00:00:00\n"})
    assert desk.current("ercot_segments", f"settlement_point, {TOTAL}") == [("13", 192), ("LZ_WEST", 96)]


def test_a_cut_whose_total_is_not_its_sum_is_refused(desk):
    files = results("FINAL2", 2, {1: (1, {})})
    [problem] = desk.load(
        {name: text.replace(",,,,,,,,,,,,,1,", ",,,,,,,,,97,,,,1,") for name, text in files.items()}
    ).problems
    assert "column TOTAL: '97' is not the sum of the values, which is 96" in problem


def test_a_retailers_own_posted_aml_needs_no_mapping(desk):
    cuts = {1: (2, {"SAVERECORDER": "POSTEDAML_77_19_LZ_WEST"}), 2: (9, {"SAVERECORDER": "HLREPUFE_77_19"})}
    desk.load_clean(results("TRUEUP4", 4, cuts, "DAI"))
    assert desk.current("ercot_aml", f"run_type, lse, qse, settlement_point, {TOTAL}") == [
        ("true_up", "77", "19", "LZ_WEST", 192)
    ]
    assert desk.rows("market_totals", "1") == []


@pytest.mark.parametrize("header", [False, True])
def test_the_public_posting_takes_its_runs_from_what_is_known(desk, header):
    names = ["SAVERECORDER", "SAVECHANNEL", "STARTTIME", *map(str.upper, INTERVAL_COLUMNS)]
    days = [(3, "01-JUL-24", 96), (3, "03-NOV-24", 100), (1, "03-NOV-24", 100), (4, "03-NOV-24", 100)]
    rows = [["POSTEDAML_77_19_LZ_WEST", channel, day, *ramp(count)] for channel, day, count in days]
    [problem] = desk.load(results("FINAL3", 3, {1: (1, {})}) | {"aml.csv": [names] * header + rows}).problems
    assert "SAVECHANNEL 4 is not in the table ercot_run_types" in problem
    assert desk.days("ercot_aml", "operating_day, run_type, lse, qse, settlement_point") == [
        (SUMMER, "final", "77", "19", "LZ_WEST", ramp(96)),
        (AUTUMN, "initial", "77", "19", "LZ_WEST", ramp(100)),
        (AUTUMN, "true_up", "77", "19", "LZ_WEST", ramp(100)),
    ]


@pytest.mark.parametrize(("family", "table"), [("LLS", "ercot_segments"), ("DAI", "ercot_aml")])
def test_a_delivery_that_is_sent_again_under_new_headers_counts_once(desk, family, table):
    changes = {"METHOD": "A"} | ({"SAVERECORDER": "POSTEDAML_77_19_LZ_WEST"} if family == "DAI" else {})
    for uid, mwh in ((1, 10), (501, 11)):
        desk.load_clean(results("FINAL2", 2, {uid: (mwh, changes)}, family))
    assert desk.current(table, TOTAL) == [(11 * 96,)]


def posting(*channels):
    return {"aml.csv": [["POSTEDAML_77_19_LZ_WEST", n, "01-JUL-24", *[n] * 96] for n in channels]}


@pytest.mark.parametrize("order", list(permutations(range(2))))
def test_a_posted_channel_is_the_run_that_an_extract_shows_in_either_order(desk, order):
    shown = results("RESETTLEMENT2", 2, {1: (1, {})}) | results("FINAL3", 3, {2: (1, {})})
    for place in order:
        desk.load_clean([posting(1, 2, 3), shown][place])
    assert desk.current("ercot_aml", "run_type, int001") == [
        ("final", 3),
        ("initial", 1),
        ("resettlement", 2),
    ]


def test_the_posting_of_an_earlier_resettlement_does_not_replace_the_later(desk):
    own = {"SAVERECORDER": "POSTEDAML_77_19_LZ_WEST"}
    for channel in (2, 4):
        desk.load_clean(results(f"RESETTLEMENT{channel}", channel, {channel: (channel, own)}, "DAI"))
    desk.load_clean(posting(2))
    assert desk.current("ercot_aml", "run_type, int001") == [("resettlement", 4)]
