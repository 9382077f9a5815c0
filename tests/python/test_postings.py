"""The postings and reports of one small market, and the folders that are written from them."""

import csv
from datetime import date

import duckdb
import pytest
from python_calamine import CalamineWorkbook

from commands import in_process
from ercot_das.engine.options import Engine
from ercot_das.errors import UserError
from ercot_das.postings import files
from ercot_das.postings.files import FileFormat, Layout, Style
from ercot_das.postings.folders import Days, open_postings
from ercot_das.postings.participants import Participant, Role
from ercot_das.workspace.folder import Workspace
from scenario import LONG_AGO, PLANT, Scenario, esi, report, settle

BEFORE, AFTER = "2024-07-10", "2024-07-11"
PEAK = 68
FORMULA = "=1+1 {{ 'x' }}"
PATH = "../[up]/it's"
FORMULA_FOLDER = "lse_%3D1%2B1%20%7B%7B%20%27x%27%20%7D%7D"
PATH_FOLDER = "resource_entity_%2E%2E%2F%5Bup%5D%2Fit%27s"


@pytest.fixture(scope="module")
def workspace(tmp_path_factory):
    """In MWh an interval, with no losses and no UFE but in the peak interval of the second day.

    Premise 1 takes 1 and switches from L1 to L2. Premise 2 takes 2, and its L2 moves from Q2 to Q1. On CITY's
    wires, premise 3 takes 3 and a block load transfer 4. Q3 exports 5 over a DC tie for L1.
    """
    market = Scenario()
    market.represented("L1", FORMULA)
    market.add("lse_qse", lse="L2", start_date=LONG_AGO, stop_date=AFTER, qse="Q2")
    market.add("lse_qse", lse="L2", start_date=AFTER, qse="Q1")
    market.add("protocol_revisions", revision="NPRR1239", start_date=AFTER)
    market.losses(BEFORE, AFTER)
    for day in (BEFORE, AFTER):
        market.metered(1, day, 1000, lse="L1" if day == BEFORE else "L2")
        market.premise(2, day, lse="L2", profile_id=PLANT)
        market.metered(3, day, 3000, lse=FORMULA, tdsp="CITY", loss_code="T")
        market.metered(4, day, 4000, lse=FORMULA, tdsp="CITY", loss_code="T", load_type="blt_export")
        tie = {"tie": "DC_E", "lse": "L1", "ufe_zone": "U1"}
        market.add_wide("dc_tie_schedules", day, 5, qse="Q3", direction="export", **tie)
        market.add_wide("dc_tie_schedules", day, 2, qse="Q3", direction="import", **tie)
        market.generation(day, 4, resource_id="SUN", resource_entity=PATH, qse="Q2")
        market.generation(day, 1, resource_id="BATTERY", flow="wsl")
        market.generation(day, [12.3 if (day, n) == (AFTER, PEAK) else 10 for n in range(1, 97)])
        market.add_wide("prices", day, 20, settlement_point="LZ_HOUSTON")
    market.usage(2, BEFORE, 2000)
    market.usage(2, "2024-06-27", 2000)
    market.usage(2, AFTER, 9999, sender="CITY")
    market.usage(9, BEFORE, 1, sender="WIRES")
    market.usage(3, "2024-07-12", 1)

    folder = tmp_path_factory.mktemp("postings")
    workspace = market.load(folder)
    (folder / "meter_reads.csv").write_text(
        f"esi_id,start_date,stop_date,kwh\n{esi(1)},2024-05-01,2024-06-01,lots\n"
    )
    (folder / "notes.csv").write_text("to,do\n1,2\n")
    refused = in_process("load", folder / "meter_reads.csv", folder / "notes.csv", "--workspace", workspace)
    assert refused.returncode == 1, refused.stdout
    return workspace


@pytest.fixture(scope="module")
def marts(workspace):
    return settle(workspace, BEFORE, AFTER, run_type="final")


@pytest.fixture(scope="module")
def reports(workspace, marts):
    return report(workspace)


@pytest.fixture(scope="module")
def posted(workspace, reports, tmp_path_factory):
    out = tmp_path_factory.mktemp("posted")
    done = in_process("post", "--workspace", workspace, "--out", out, "--all")
    assert done.returncode == 0, done.stdout
    return out


@pytest.fixture(scope="module")
def first_day(workspace, posted):
    day = date.fromisoformat(BEFORE)
    with open_postings(Workspace.open(workspace), Days("run", to_day=day), Engine()) as postings:
        yield postings


def read_csv(path):
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def distinct(path, *columns):
    return {tuple(row[column] for column in columns) for row in read_csv(path)}


def test_a_qse_has_the_load_of_the_lses_that_it_represents_that_day(marts):
    assert marts.rows(
        """
        select operating_day, qse, aml_mwh, load_ratio_share from fct_qse_intervals
        where interval_number = 1 order by all
        """
    ) == [
        (BEFORE, "Q1", 8, pytest.approx(8 / 15)),
        (BEFORE, "Q2", 2, pytest.approx(2 / 15)),
        (BEFORE, "Q3", 5, pytest.approx(5 / 15)),
        (AFTER, "Q1", 10, pytest.approx(10 / 15)),
        (AFTER, "Q3", 5, pytest.approx(5 / 15)),
    ]


def test_the_market_has_its_generation_aml_and_wsl(marts):
    assert marts.rows(
        f"""
        select output_mwh, import_mwh, wsl_mwh, generation_mwh, load_mwh, estimated_mwh, export_mwh, ufe_mwh, aml_mwh
        from fct_market_intervals where operating_day = '{AFTER}' and interval_number = {PEAK}
        """
    ) == [(16.3, 2, 1, 17.3, 15, 2, 9, 2.3, 17.3)]


def test_the_monthly_tdsp_report_leaves_out_exports(marts, reports):
    first = f"where operating_day = '{BEFORE}' and interval_number = 1 order by 1"

    assert marts.rows(f"select tdsp, aml_mwh from fct_tdsp_intervals {first}") == [
        ("CITY", 7),
        ("DC_TIE", 5),
        ("WIRES", 3),
    ]
    assert reports.rows(f"select tdsp, aml_less_exports_mwh from rpt_monthly_tdsp_loads {first}") == [
        ("CITY", 3),
        ("WIRES", 3),
    ]


def test_the_load_posting_sums_segments_by_profile_type(reports):
    assert reports.rows(
        f"""
        select lse, qse, profile_type, load_mwh, aml_mwh from rpt_lse_load_postings
        where operating_day = '{AFTER}' and interval_number = {PEAK} order by all
        """
    ) == [
        (FORMULA, "Q1", "RESLOWR", 7, 7.3),
        ("L1", "Q3", "DC_TIE", 5, 5.5),
        ("L2", "Q1", "BUSLRG", 2, 3),
        ("L2", "Q1", "RESLOWR", 1, 1.5),
    ]


def test_the_proxy_day_report_counts_the_esi_ids_that_took_each_day(marts):
    """The wrong TDSP's record is not used, so premise 2 is estimated. 4 July is a holiday, and no Thursday."""
    assert marts.rows(
        f"""
        select method, proxy_rank, proxy_day, esi_id_count from rpt_proxy_day_candidates
        where operating_day = '{AFTER}' and proxy_rank <= 2 order by all
        """
    ) == [("nws_proxy", 1, "2024-06-27", 1), ("nws_proxy", 2, "2024-06-20", 0)]
    assert marts.rows(
        f"select tdsp, method, esi_id_count from rpt_esi_id_counts where operating_day = '{AFTER}' order by all"
    ) == [("CITY", "actual", 2), ("WIRES", "actual", 1), ("WIRES", "nws_proxy", 1)]
    assert marts.rows(
        "select operating_day, kind, subject from rpt_exceptions where subject like '1%' order by 1"
    ) == [
        (BEFORE, "unknown_esi_id", esi(9)),
        (AFTER, "wrong_sender", esi(2)),
    ]


def test_annual_ufe_is_priced_and_shared_among_the_categories(reports):
    """The weighted load is 0.5 x 3 + 0.1 x 8 = 2.3, so IDR bears 1.5 of the 2.3 MWh and TR 0.8, at $20."""
    load_mwh = 2 * 96 * 15 + 2.3

    assert reports.rows(
        "select ufe_category, ufe_mwh, ufe_cost_usd, percent_of_load, percent_of_cost from rpt_annual_ufe order by 1"
    ) == [
        (category, mwh, usd, pytest.approx(100 * mwh / load_mwh), pytest.approx(100 * usd / 46))
        for category, mwh, usd in [
            ("ALL", 2.3, 46),
            ("IDR", 1.5, 30),
            ("PR", 0, 0),
            ("TNOIE", 0, 0),
            ("TR", 0.8, 16),
        ]
    ]
    assert reports.rows(
        "select distinct year, day_count, final_day_count, is_interim from rpt_annual_ufe"
    ) == [(2024, 2, 2, True)]


def test_the_coincident_peak_leaves_out_exports(reports):
    """17.3 - 9 = 8.3 MWh is 33.2 MW, shared by CITY's 3.3 MWh and WIRES' 4.5."""
    assert reports.rows(
        "select month, operating_day, interval_number, tdsp, peak_mw, load_mw, share from rpt_four_cp order by tdsp"
    ) == [
        (7, AFTER, PEAK, tdsp, 33.2, pytest.approx(33.2 * mwh / 7.8), pytest.approx(mwh / 7.8))
        for tdsp, mwh in [("CITY", 3.3), ("WIRES", 4.5)]
    ]


def test_each_file_and_esi_id_gets_its_outcome(reports):
    assert reports.rows(
        """
        select parse_filename(path), outcome, rows_refused, rows_invalid from rpt_acquisition_files
        where outcome != 'success' order by 1
        """
    ) == [
        ("interval_usage.csv", "partial", 0, 4),
        ("meter_reads.csv", "failure", 1, 0),
        ("notes.csv", "failure", 0, 0),
    ]
    assert reports.rows(
        "select esi_id, outcome, tdsp, record_count from rpt_acquisition_esi_ids order by all"
    ) == [
        (esi(1), "accepted", "WIRES", 2),
        (esi(1), "refused", "WIRES", 1),
        (esi(2), "accepted", "WIRES", 1),
        (esi(2), "inactive_esi_id", "WIRES", 1),
        (esi(2), "wrong_sender", "CITY", 1),
        (esi(3), "accepted", "CITY", 2),
        (esi(3), "inactive_esi_id", "CITY", 1),
        (esi(4), "accepted", "CITY", 2),
        (esi(9), "unknown_esi_id", "WIRES", 1),
    ]


def test_every_participant_gets_one_folder_whatever_its_name(posted):
    assert {folder.name for folder in posted.iterdir()} == {
        *(FORMULA_FOLDER, "lse_L1", "lse_L2", "qse_Q1", "qse_Q2", "qse_Q3", "tdsp_CITY", "tdsp_WIRES"),
        *("resource_entity_OWNER", PATH_FOLDER, "market"),
    }


@pytest.mark.parametrize(
    ("folder", "column", "name"),
    [
        ("lse_L1", "lse", "L1"),
        ("lse_L2", "lse", "L2"),
        (FORMULA_FOLDER, "lse", f"'{FORMULA}"),
        ("qse_Q3", "qse", "Q3"),
        ("tdsp_CITY", "tdsp", "CITY"),
        ("tdsp_WIRES", "tdsp", "WIRES"),
        ("resource_entity_OWNER", "resource_entity", "OWNER"),
        (PATH_FOLDER, "resource_entity", PATH),
    ],
)
def test_every_row_of_a_folder_names_its_participant(posted, folder, column, name):
    paths = [
        path for path in (posted / folder).iterdir() if (folder, path.stem) != ("qse_Q3", "fct_lse_intervals")
    ]

    assert {row[column] for path in paths for row in read_csv(path)} == {name}


def test_a_premise_leaves_its_lse_s_folder_on_the_day_of_the_switch(posted):
    def profiles(folder):
        return distinct(posted / folder / "rpt_lse_load_postings.csv", "operating_day", "profile_type")

    assert profiles("lse_L1") == {(BEFORE, "RESLOWR"), (BEFORE, "DC_TIE"), (AFTER, "DC_TIE")}
    assert profiles("lse_L2") == {(BEFORE, "BUSLRG"), (AFTER, "BUSLRG"), (AFTER, "RESLOWR")}


def test_a_qse_sees_an_lse_only_on_the_days_that_it_represents_it(posted):
    def seen(folder, mart):
        return distinct(posted / folder / f"{mart}.csv", "operating_day", "lse")

    of_q1 = {(BEFORE, "L1"), (AFTER, "L2"), (BEFORE, f"'{FORMULA}"), (AFTER, f"'{FORMULA}")}
    for mart in ("fct_lse_intervals", "rpt_lse_load_postings"):
        assert (seen("qse_Q1", mart), seen("qse_Q2", mart)) == (of_q1, {(BEFORE, "L2")})
    # Q3 sees L1's total only once its own export is all of it.
    assert seen("qse_Q3", "fct_lse_intervals") == {(AFTER, "L1")}
    assert distinct(posted / "qse_Q2" / "fct_resource_intervals.csv", "resource_id") == {("SUN",)}


def test_market_data_turns_public_with_nprr1239_and_names_no_retailer_or_resource(posted):
    for mart in ("fct_market_intervals", "fct_tdsp_intervals", "rpt_monthly_tdsp_loads"):
        assert distinct(posted / "market" / "secure" / f"{mart}.csv", "operating_day") == {(BEFORE,)}
        assert distinct(posted / "market" / "public" / f"{mart}.csv", "operating_day") == {(AFTER,)}
    assert (posted / "market" / "public" / "rpt_annual_ufe.csv").exists()
    columns = {column for path in (posted / "market").rglob("*.csv") for column in read_csv(path)[0]}
    assert not columns & {"lse", "qse", "esi_id", "resource_id", "resource_entity"}


def test_a_wide_posting_has_a_row_for_each_day_and_stage(first_day, tmp_path):
    first_day.write(
        [Participant(Role.LSE, FORMULA)], tmp_path, Style(FileFormat.PARQUET, Layout.WIDE), market=True
    )

    rows = duckdb.read_parquet(str(tmp_path / FORMULA_FOLDER / "rpt_lse_load_postings.parquet"))
    assert rows.project("operating_day::text, lse, determinant, int001, int096, int097").fetchall() == [
        (BEFORE, FORMULA, stage, mwh, mwh, None)
        for stage, mwh in [("aml_mwh", 7), ("load_mwh", 7), ("ndlal_mwh", 7), ("nlal_mwh", 7), ("ufe_mwh", 0)]
    ]


def test_a_workbook_keeps_a_name_as_text_and_spills_onto_more_sheets(first_day, tmp_path, monkeypatch):
    monkeypatch.setattr(files, "SHEET_ROWS", 90)

    first_day.write([Participant(Role.LSE, FORMULA)], tmp_path, Style(FileFormat.XLSX), market=False)

    book = CalamineWorkbook.from_path(tmp_path / FORMULA_FOLDER / "fct_lse_intervals.xlsx")
    (header, *first), (_, *second) = (book.get_sheet_by_name(name).to_python() for name in book.sheet_names)
    last = dict(zip(header, second[-1], strict=True))
    assert (len(first), len(second)) == (90, 6)
    assert (str(last["operating_day"]), last["interval_number"], last["lse"], last["aml_mwh"]) == (
        BEFORE,
        96,
        FORMULA,
        7,
    )


def test_an_unknown_name_or_a_folder_in_the_way_writes_nothing(first_day, tmp_path):
    l1, l2 = Participant(Role.LSE, "L1"), Participant(Role.LSE, "L2")
    (tmp_path / "lse_L2").mkdir()

    with pytest.raises(UserError, match=r"tdsp 'city' has no rows on these days\. Did you mean 'CITY'"):
        first_day.write([l1, Participant(Role.TDSP, "city")], tmp_path, Style(), market=False)
    with pytest.raises(UserError, match="lse_L2 already exists"):
        first_day.write([l1, l2], tmp_path, Style(), market=False)
    assert [path.name for path in tmp_path.rglob("*")] == ["lse_L2"]


@pytest.mark.parametrize(
    ("days", "words"),
    [
        (Days("other"), "No run named 'other'"),
        (Days(from_day=date(2025, 1, 1)), f"run from {BEFORE} to {AFTER}"),
    ],
)
def test_only_what_is_settled_can_be_posted(workspace, marts, days, words):
    with pytest.raises(UserError, match=words), open_postings(Workspace.open(workspace), days, Engine()):
        pass


def test_post_asks_for_whom(tmp_path):
    done = in_process("post", "--workspace", tmp_path, "--out", tmp_path)

    assert (done.returncode, "Say for whom" in done.stdout) == (2, True)
