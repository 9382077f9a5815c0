"""The dimensions, the analyses, and the ways of reading that docs/bi.md gives."""

import json
import subprocess
import sys
from collections import Counter

import jinja2
import pytest

from docs_snippets import snippets
from ercot_das.engine.options import Engine
from ercot_das.project import PROJECT_DIR
from scenario import Marts, Scenario, report, settle

ANALYSES = sorted(path.stem for path in (PROJECT_DIR / "analyses").glob("*.sql"))
SEGMENT = "qse, lse, settlement_point, ufe_zone, profile_id, loss_code, tdsp, load_type, method"
INTERVAL = "operating_day, interval_number, interval_start_utc"


@pytest.fixture(scope="module")
def reports(demo):
    return Marts(demo / "reports")


@pytest.fixture(scope="module")
def runs(demo):
    return {run: Marts(demo / "published" / run) for run in ("initial", "final")}


def analysis(name):
    template = jinja2.Template((PROJECT_DIR / "analyses" / f"{name}.sql").read_text())
    return f"(\n{template.render(ref=str)}\n)"


@pytest.mark.parametrize(
    ("fact", "columns", "dimension"),
    [
        ("fct_ufe_intervals", INTERVAL, f"select {INTERVAL} from dim_intervals"),
        ("fct_load_segment_intervals", SEGMENT, f"select {SEGMENT} from dim_segments"),
        *(
            (fact, role, f"select participant from dim_participants where participant_role = '{role}'")
            for fact, role in [
                ("fct_lse_intervals", "lse"),
                ("fct_qse_intervals", "qse"),
                ("fct_tdsp_intervals", "tdsp"),
                ("fct_resource_intervals", "qse"),
                ("fct_resource_intervals", "resource_entity"),
            ]
        ),
    ],
)
def test_every_runs_facts_find_one_row_of_a_dimension(reports, runs, fact, columns, dimension):
    members = Counter(reports.rows(dimension))

    for run in runs.values():
        assert {members[key] for key in run.rows(f"select distinct {columns} from {fact}")} == {1}


def test_the_intervals_follow_the_clock_through_the_autumn_change(reports):
    assert reports.rows(
        """
        select interval_number, interval_start_central, hour_number, hour_ending, is_repeated_hour, weekday_number
        from dim_intervals where operating_day = '2024-11-03' and interval_number in (1, 8, 9, 12, 13, 100) order by 1
        """
    ) == [
        (1, "2024-11-03 00:00:00", 1, 1, False, 7),
        (8, "2024-11-03 01:45:00", 2, 2, False, 7),
        (9, "2024-11-03 01:00:00", 3, 2, True, 7),
        (12, "2024-11-03 01:45:00", 3, 2, True, 7),
        (13, "2024-11-03 02:00:00", 4, 3, False, 7),
        (100, "2024-11-03 23:45:00", 25, 24, False, 7),
    ]


def test_a_segments_parts_make_up_its_profile_id(reports):
    assert reports.rows(
        """
        select distinct
            load_type = 'dc_tie_export',
            profile_type || '_' || weather_zone || '_' || meter_type || '_' || weather_sensitivity || '_'
                || tou_schedule = profile_id
        from dim_segments order by 1
        """
    ) == [(False, True), (True, None)]


@pytest.mark.parametrize("name", ANALYSES)
def test_each_analysis_is_documented_and_has_an_answer_on_the_demo(reports, name):
    assert f"| `{name}` |" in (PROJECT_DIR / "docs" / "bi.md").read_text()
    assert reports.rows(f"from {analysis(name)}")


def test_the_analyses_agree_with_the_runs_own_segments(reports, runs):
    def total(run, value):
        return runs[run].rows(f"select sum({value}) from fct_load_segment_intervals")[0][0]

    for name, column, expected in [
        ("daily_load_by_lse", "aml_mwh", total("final", "aml_mwh")),
        (
            "losses_by_tdsp",
            "distribution_loss_mwh + transmission_loss_mwh",
            total("final", "nlal_mwh - load_mwh"),
        ),
        ("hourly_load_by_profile_type", "load_mwh", total("final", "if(tdsp = 'DC_TIE', 0, load_mwh)")),
        ("why_load_changed", "load_change_mwh", total("final", "load_mwh") - total("initial", "load_mwh")),
    ]:
        assert reports.rows(f"select sum({column}) from {analysis(name)}") == [
            (pytest.approx(expected, abs=1e-4),)
        ]
    assert reports.rows(
        f"select lse, month, peak_mw from {analysis('monthly_peak_by_lse')} order by all"
    ) == runs["final"].rows(
        "select lse, month(operating_day), 4 * max(aml_mwh) from fct_lse_intervals group by all order by all"
    )


WITH_DUCKDB = """
import duckdb
assert duckdb.__version__.startswith("1."), duckdb.__version__
by_run, by_day_type = {statements!r}
db = duckdb.connect()
db.execute(open("reports/views.sql").read())
latest = sum(mwh for _, mwh in db.execute(by_day_type).fetchall())
print(json.dumps([dict(db.execute(by_run).fetchall()), latest], default=float))
"""
PRINT_FRAMES = """
print(json.dumps([dict(zip(by_run["run_id"], by_run["aml_mwh"])), latest["aml_mwh"].sum()], default=float))
"""


@pytest.mark.integration
def test_other_processes_read_all_runs_and_the_latest_while_a_settlement_is_running(tmp_path):
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps"]
    subprocess.run([*pip, "--target", tmp_path / "old", "duckdb>=1,<2"], check=True)
    programs = [
        f"sys.path.insert(0, {str(tmp_path / 'old')!r})"
        + WITH_DUCKDB.format(statements=snippets("bi.md", "sql")),
        *(snippet + PRINT_FRAMES for snippet in snippets("bi.md", "python")),
    ]
    day = "2024-07-10"
    market = Scenario()
    market.represented("L1")
    market.losses(day, day)
    market.metered(1, day, 1000)
    market.generation(day, 1, received_at="2024-07-11")
    market.generation(day, 2, received_at="2024-08-11")
    workspace = market.load(tmp_path)

    def read():
        commands = ([sys.executable, "-c", f"import json, sys\n{program}"] for program in programs)
        return [json.loads(subprocess.check_output(command, cwd=workspace)) for command in commands]

    def read_midway(step, *_):
        if step == "draft_fct_lse_intervals":
            midway.extend(read())

    midway = []
    settle(workspace, day, day, "first", as_of="2024-07-15")
    report(workspace)
    settle(workspace, day, day, "second", engine=Engine(on_step=read_midway))

    # The one LSE bears all generation: 1 MWh in each of 96 intervals, and then 2.
    assert midway == 3 * [[{"first": 96}, 96]]
    assert read() == 3 * [[{"first": 96, "second": 192}, 96]]
