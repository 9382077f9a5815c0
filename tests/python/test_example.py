"""The example project, run as its README says, against a workspace that is given the same inputs."""

import os
import shutil
import subprocess

import pytest
import yaml

from commands import ENVIRONMENT, ERCOT_DAS, in_process
from docs_snippets import snippets
from host import Host
from scenario import Marts, report, settle

pytestmark = pytest.mark.integration

# What only the loader's ledger can fill, and a run's record of its own time, code and audits.
LEDGER_TABLES = {"dim_run_files", "dim_run_audits", "rpt_acquisition_esi_ids", "rpt_acquisition_files"}
OWN_COLUMNS = {
    *("source_file_id", "source_line", "export_file_id", "export_line", "input_file_count"),
    *("published_at_utc", "code_sha256", "audits_passed"),
}
NIGHT_2 = {"run_id": "night_2", "from_day": "2024-11-02", "to_day": "2024-11-03"}


@pytest.fixture(scope="module")
def built(tmp_path_factory, repository):
    root = shutil.copytree(repository.folder, tmp_path_factory.mktemp("example") / "ercot-das")
    [commands] = snippets("../examples/retailer/README.md", "shell")
    path = f"{ERCOT_DAS.parent}{os.pathsep}{ENVIRONMENT['PATH']}"
    environment = ENVIRONMENT | {"PATH": path, "DBT_LOG_LEVEL_FILE": "none"}

    done = subprocess.run(["sh", "-ec", commands], cwd=root, env=environment, capture_output=True, text=True)

    assert done.returncode == 0, done.stdout + done.stderr
    folder = root / "examples" / "retailer"
    shutil.copy(folder / "retailer.duckdb", folder / "two_nights.duckdb")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ERCOT_DAS_REPOSITORY", str(root))
        yield Host(folder, "retailer.duckdb")


@pytest.fixture
def retailer(built):
    shutil.copy(built.folder / "two_nights.duckdb", built.database)
    return built


@pytest.fixture(scope="module")
def workspace(built, tmp_path_factory):
    """The loader reads the retailer's tables as they are before the package has touched them."""
    folder = tmp_path_factory.mktemp("workspace")
    (folder / "files").mkdir()
    settings = yaml.safe_load((built.folder / "dbt_project.yml").read_text())
    for name, named in settings["vars"]["ercot_das"]["input_tables"].items():
        table = ".".join(named.split("'")[1::2]) or named
        built.sql(f"copy (from {table}) to '{folder / 'files' / name}.parquet'")
    done = in_process("load", folder / "files", "--workspace", folder / "ws", "--received-at", "2020-01-01")
    assert done.returncode == 0, done.stdout
    settle(
        folder / "ws", "2024-11-02", "2024-11-02", "night_1", as_of="2024-11-03 12:00", scope="participant"
    )
    settle(
        folder / "ws", "2024-11-02", "2024-11-03", "night_2", as_of="2024-11-04 12:00", scope="participant"
    )
    return folder / "ws"


def differences(host, marts, table_of):
    """The marts whose rows differ from those of the host's table, with one row that only one side has."""
    found = {}
    for name in set(marts.names) - LEDGER_TABLES:
        columns = ", ".join(f'"{one}"' for one in marts.db.table(name).columns if one not in OWN_COLUMNS)
        theirs = marts.db.execute(f"select {columns} from {name} order by all").fetchall()
        ours = host.sql(f"select {columns} from {table_of(name)} order by all")
        if ours != theirs:
            found[name] = len(ours), len(theirs), next(iter(set(ours) ^ set(theirs)), None)
    return found


def test_the_marts_and_both_kept_runs_equal_a_workspaces(retailer, workspace):
    first, second = (Marts(workspace / "published" / run) for run in ("night_1", "night_2"))
    kept = "(from ercot_das_published.{} where run_id = '{}')".format

    assert differences(retailer, first, lambda name: kept(name, "night_1")) == {}
    assert differences(retailer, second, lambda name: kept(name, "night_2")) == {}
    assert differences(retailer, second, "main_ercot.{}".format) == {}


def test_every_report_equals_a_workspaces(retailer, workspace):
    [(today,)] = retailer.sql(
        "select timezone('America/Chicago', timezone('UTC', max(published_at_utc)))::date"
        " from main_ercot.dim_report_runs"
    )
    reports = report(workspace, today=str(today))

    assert (
        differences(
            retailer, reports, lambda name: "main_ercot." + name.replace("dim_runs", "dim_report_runs")
        )
        == {}
    )
    for name in ("rpt_load_costs", "rpt_run_changes", "rpt_ercot_aml_variance", "rpt_estimate_accuracy"):
        assert reports.rows(f"from {name}"), name
    assert reports.rows("select sum(energy_usd) from rpt_customer_months") == [
        (pytest.approx(reports.rows("select sum(energy_usd) from rpt_load_costs")[0][0], abs=0.03),)
    ]


def test_a_record_that_was_overwritten_since_the_run_keeps_the_load_that_was_settled(retailer):
    plant = (
        "select {} from main_ercot.fct_customer_cost_intervals where customer = 'Invented Plant' order by all"
    )
    figures = plant.format("interval_key, load_mwh, aml_mwh")
    before = retailer.sql(figures)

    retailer.sql("""update main_ercot.own_interval_usage set int001 = 2 * int001
        where esi_id like '%5' and operating_day = '2024-11-02'""")

    assert retailer.sql(figures) == before
    assert retailer.sql(plant.format("distinct day(operating_day), shaped_mwh = load_mwh")) == [
        (2, True),
        (3, False),
    ]


def test_the_correction_is_in_the_change_between_the_nights(retailer):
    """The plant gains 10 kWh in 96 intervals. The late meter is 66 Wh for each 60 of its proxy day, 26 October.

    The day of the month leaves 2 on both, so each has 96 x (4 + 2) + 191 = 767 of those: 4,602 Wh more.
    """
    assert retailer.sql(
        "select lse, load_change_mwh::double from main_ercot.rpt_run_changes where load_change_mwh != 0"
    ) == [("PECAN", 0.964602)]


def everything(host):
    tables = "dim_report_runs", "rpt_load_costs", "rpt_run_changes", "fct_latest_lse_intervals"
    kept = [f"ercot_das_kept.{name}" for name in ("dim_runs", "fct_load_segment_intervals")]
    return {
        name: host.sql(f"from {name} order by all") for name in [*(f"main_ercot.{t}" for t in tables), *kept]
    }


def test_a_bad_row_stops_the_build_that_brings_it_and_leaves_nothing(retailer):
    before, marts = everything(retailer), retailer.sql("from main_ercot.fct_lse_intervals order by all")
    retailer.sql(
        "update raw.accounts set state = 'Pending' where esiid like '%1'; update raw.prices set price = 60000"
    )

    done = retailer.dbt("build", variables=NIGHT_2 | {"run_id": "night_3"})

    assert done.returncode == 1
    assert (
        "ref('premises') cannot serve as service_history: status is not one of active, de_energized, inactive."
        " Rows: 1, such as 10999990000000001 2024-10-01"
    ) in done.stdout
    assert "source('raw', 'prices') cannot serve as prices: int001 is not below 50000" in done.stdout
    assert everything(retailer) == before
    assert retailer.sql("from main_ercot.fct_lse_intervals order by all") == marts


def test_a_kept_run_outlasts_a_full_refresh_of_its_own_id_and_a_new_column(retailer):
    # As if an earlier release had kept the runs.
    retailer.sql("alter table ercot_das_kept.fct_market_intervals drop column estimated_mwh")
    before, load = (
        everything(retailer),
        "select sum(load_mwh)::double from main_ercot.fct_load_segment_intervals",
    )
    [(load_before,)] = retailer.sql(load)
    retailer.sql(
        "update raw.ami_readings set watt_hours = watt_hours + 1000 where loaded_at > '2024-11-04' and esiid like '%1'"
    )

    again = {"run_id": "NIGHT_2", "as_of_utc": "2999-01-01T00:00:00Z"}

    done = retailer.dbt("build", "--full-refresh", variables=NIGHT_2 | again)

    assert (done.returncode, "The run NIGHT_2 is already kept" in done.stdout) == (0, True), done.stdout
    assert "as_of_utc is in the future" in done.stdout
    assert retailer.sql(load) == [(pytest.approx(load_before + 0.1),)]  # 1 kWh more in 100 intervals
    assert everything(retailer) == before
    assert retailer.sql(
        "select count(*), count(estimated_mwh) from ercot_das_published.fct_market_intervals"
    ) == [(96 + 96 + 100, 0)]


def test_reports_that_are_built_later_follow_a_retirement_and_the_last_checked_prices(retailer):
    def retire(run_id):
        return retailer.dbt(
            "run-operation", "ercot_das.retire_run", "--args", f"{{run_id: {run_id}, reason: it's wrong}}"
        )

    kept = retailer.sql("from ercot_das_kept.fct_lse_intervals order by all")

    assert retire("night_2").returncode == 0
    assert "The run night_2 is already retired" in retire("night_2").stdout
    assert "No run night_9 is kept" in retire("night_9").stdout
    retailer.sql("update raw.prices set price = 100")
    priced = retailer.dbt("build", "--select", "own_prices+", "--exclude", "tag:report+", variables=NIGHT_2)
    retailer.sql("update raw.prices set price = 200")
    done = retailer.dbt("run", "--select", "tag:report+")

    assert (priced.returncode, done.returncode) == (0, 0), priced.stdout + done.stdout
    assert retailer.sql(
        "select distinct run_id, operating_day::varchar, round(energy_usd / energy_mwh) from main_ercot.rpt_load_costs"
    ) == [("night_1", "2024-11-02", 100)]
    assert retailer.sql("select run_id from main_ercot.dim_report_runs where retired_at_utc is not null") == [
        ("night_2",)
    ]
    assert retailer.sql("select reason from ercot_das_kept.retirements") == [("it's wrong",)]
    assert retailer.sql("from ercot_das_kept.fct_lse_intervals order by all") == kept


def test_a_run_operation_closes_a_month_and_a_later_price_is_booked_by_the_next(retailer):
    def operate(macro, month):
        return retailer.dbt(
            "run-operation", f"ercot_das.{macro}_month", "--args", f"{{month: {month}}}"
        ).stdout

    costs = "select sum(total_usd), sum(energy_mwh) from main_ercot.rpt_load_costs"
    journals = """select accounting_month::varchar, sum(change_usd), sum(price_usd)
        from main_ercot.rpt_journal group by 1 order by 1"""
    [(cost, mwh)] = retailer.sql(costs)
    assert "nothing to close" in operate("close", "2024-10")
    assert "from 2024-11-01 to the end of 2024-11, 28 have no run" in operate("close", "2024-11")
    retailer.sql("update raw.prices set price = price + 10")
    priced = retailer.dbt("build", "--select", "own_prices+", "--exclude", "tag:report+", variables=NIGHT_2)
    diffs = {
        "diffs": [{"run_id": "night_2", "against": "night_1"}],
        "report_as_of_utc": "2099-01-01 00:00:00",
    }
    done = retailer.dbt("run", "--select", "tag:report", variables=diffs)
    assert (priced.returncode, done.returncode) == (0, 0), priced.stdout + done.stdout

    assert "already closed" in operate("close", "2024-11")
    operate("close", "2024-12")

    [(now, _)] = retailer.sql(costs)
    assert retailer.sql(journals) == [("2024-11-01", cost, 0), ("2024-12-01", now - cost, now - cost)]
    assert float(now - cost) == pytest.approx(10 * float(mwh), abs=0.05)
    assert "Only the latest close" in operate("reopen", "2024-11")
    operate("reopen", "2024-12")
    assert retailer.sql(journals) == [("2024-11-01", cost, 0)]
    assert retailer.sql(
        "select count(*), count(reopened_at_utc), year(max(as_of_utc)) from main_ercot.rpt_closes"
    ) == [(2, 1, 2099)]
    # On the day that both nights have, the diff is the change that the second made.
    assert retailer.sql(
        "select sum(change_usd) from main_ercot.int_run_diffs where operating_day = '2024-11-02'"
    ) == retailer.sql("select sum(change_usd) from main_ercot.rpt_cost_changes")


def test_an_empty_build_leaves_the_reports_as_they_were(retailer):
    before = everything(retailer)

    done = retailer.dbt(
        "run", "--empty", "--select", "int_report_span +int_run_days,tag:report rpt_load_costs"
    )

    assert done.returncode == 0, done.stdout
    assert everything(retailer) == before


@pytest.mark.parametrize(
    ("variables", "words"),
    [
        ({"as_of_utc": "2024-11-04T05:30:00-06:00"}, "Give the time in UTC"),
        ({"as_of_utc": "2024-11-04 05:30 CST"}, "Give the time in UTC"),
        ({"run_id": 456, "run_type": "Final"}, "run_id was read as the number 456"),
        (
            {"as_of_utc": "2024-11-04T11:30:00+00:00", "run_type": "Final"},
            "run_type is Final. It must be one of",
        ),
    ],
)
def test_a_run_that_would_be_kept_wrongly_does_not_start(retailer, variables, words):
    done = retailer.dbt("build", variables=NIGHT_2 | variables)

    assert (done.returncode != 0, words in done.stdout) == (True, True), done.stdout


def test_descriptions_reach_the_database(retailer):
    public = "schema_name in ('main_ercot', 'ercot_das_published')"
    public += " and regexp_matches(table_name, '^(fct|dim|rpt|ext)_')"
    relations = "select schema_name, table_name, comment from duckdb_tables()"
    relations += " union all select schema_name, view_name, comment from duckdb_views()"

    comments = dict(
        retailer.sql(f"select schema_name || '.' || table_name, comment from ({relations}) where {public}")
    )

    assert "AML = NLAL + UFE" in comments["ercot_das_published.fct_lse_intervals"]
    assert (len(comments) > 80, all(comments.values())) == (True, True)
    assert (
        retailer.sql(
            f"select table_name, column_name from duckdb_columns() where {public} and comment is null"
        )
        == []
    )


def test_only_the_daily_inputs_that_are_in_use_can_be_late(retailer):
    done = retailer.dbt("source", "freshness").result

    results = [result for result in done.results if result.node.resource_type == "source"]
    late = {result.node.name for result in results if result.status == "warn"}
    assert late == {
        *("interval_usage", "load_profiles", "temperatures", "posted_tlf", "posted_dlf", "prices"),
        *("market_totals", "ercot_aml"),
    }
    assert {result.status for result in results if result.node.name not in late} == {"pass"}
