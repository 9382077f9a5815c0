"""The demo, and plain dbt after it."""

import shutil

import duckdb
import pytest

from commands import checkout, dbt, in_process
from scenario import Marts, Scenario


def test_the_demo_says_it_is_invented_and_ends_with_its_totals(demo):
    printed = demo.with_suffix(".txt").read_text()

    for words in ("invented", "Generation", "Distribution losses", "Transmission losses", "UFE", "estimated"):
        assert words in printed


def test_the_demo_has_every_method_and_category_and_balances(demo):
    marts = Marts(demo / "published" / "final")

    assert marts.rows(
        """
        select count(distinct method), count(distinct ufe_category), count(distinct load_type), max(interval_number)
        from fct_load_segment_intervals
        """
    ) == [(5, 4, 4, 100)]
    assert marts.rows(
        """
        select count(*), max(abs(generation_mwh - aml_mwh)) < 0.000001, max(abs(ufe_mwh / nlal_mwh)) < 0.1
        from fct_ufe_intervals
        inner join (select interval_start_utc, sum(aml_mwh) as aml_mwh from fct_lse_intervals group by 1)
            using (interval_start_utc)
        """
    ) == [(6 * 96 + 100, True, True)]


@pytest.mark.slow
def test_the_demo_can_be_repeated_but_does_not_mix_with_other_data(demo, tmp_path):
    again = shutil.copytree(demo, tmp_path / "demo")
    theirs = Scenario()
    theirs.represented("L1")

    assert in_process("demo", "--workspace", again).returncode == 0
    for arguments in (["--workspace", again, "--seed", 2], ["--workspace", theirs.load(tmp_path)]):
        done = in_process("demo", *arguments)
        assert (done.returncode, "holds other data" in done.stdout) == (1, True)


def test_plain_dbt_build_passes_every_unit_test_and_audit_and_gives_the_final_run(demo, tmp_path):
    project = checkout(tmp_path)
    (project / "demo").symlink_to(demo)

    done = dbt("build", cwd=project)

    assert done.returncode == 0, done.stdout
    assert "unit tests" in done.stdout
    query = "select interval_start_utc, lse, aml_mwh from fct_lse_intervals order by all"
    with duckdb.connect(project / "ercot_das.duckdb") as db:
        assert (
            db.execute(query).fetchall() == Marts(demo / "published" / "final").db.execute(query).fetchall()
        )


@pytest.mark.slow
def test_plain_dbt_build_names_the_command_that_it_lacks(demo, tmp_path):
    project = checkout(tmp_path)
    build = ("build", "--select", "+rpt_proxy_days", "--indirect-selection", "cautious")

    done = dbt(*build, cwd=project)
    assert (done.returncode != 0, "Run `make demo`" in done.stdout) == (True, True)

    correction = Scenario()
    correction.weather("2024-11-05", [40], zone="NCENT", received_at="2025-02-01")
    shutil.copytree(demo, project / "demo")
    assert (
        in_process("load", correction.write(tmp_path / "new"), "--workspace", "demo", cwd=project).returncode
        == 0
    )
    command = "proxy-days --workspace demo --from 2024-10-31 --to 2024-11-06"
    done = dbt(*build, cwd=project)
    assert done.returncode == 1
    assert f"is stale for 2024-11-05. Run: ercot-das {command}" in done.stdout
    assert "is stale for 2024-11-04" not in done.stdout

    assert in_process(*command.split(), cwd=project).returncode == 0
    assert dbt(*build, cwd=project).returncode == 0


def test_the_demo_reports_the_final_run_as_the_latest(demo):
    reports, final = Marts(demo / "reports"), Marts(demo / "published" / "final")

    assert reports.rows("select count(*), min(run_id), max(run_id) from rpt_latest_runs") == [
        (7, "final", "final")
    ]
    assert reports.rows(
        "select * exclude (interval_key) from fct_latest_lse_intervals order by all"
    ) == final.rows("from fct_lse_intervals order by all")


def test_the_reports_find_exactly_the_differences_that_were_planted(demo):
    reports = Marts(demo / "reports")

    assert reports.rows(
        """
        select
            run_id, operating_day, first_stage, min(interval_number), max(interval_number), count(*),
            sum(variance_mwh), count(variance_usd)
        from rpt_ercot_variance where kind = 'differs' group by all order by operating_day
        """
    ) == [
        ("initial", "2024-10-31", "load", 69, 72, 4, -0.008, 4),
        ("initial", "2024-11-01", "ndlal", 1, 96, 96, -0.0096, 96),
        ("final", "2024-11-03", "nlal", 100, 100, 1, 0.0005, 1),
        ("final", "2024-11-04", "aml", 33, 34, 2, -0.002, 2),
    ]
    assert reports.rows(
        """
        select run_id, operating_day, kind, settlement_point = 'LZ_WEST', count(*)
        from rpt_ercot_variance where kind != 'differs' group by all order by all
        """
    ) == [("final", "2024-11-06", "only_ercot", True, 96), ("final", "2024-11-06", "only_ours", False, 96)]
    assert reports.rows(
        "select operating_day, weather_zone, proxy_rank from rpt_ercot_proxy_day_variance order by all"
    ) == [("2024-10-31", "COAST", 2), ("2024-10-31", "COAST", 3)]


def test_the_demo_has_polled_sites_of_each_kind_and_an_edit_that_changes_one_day(demo):
    reports, final = Marts(demo / "reports"), Marts(demo / "published" / "final")

    assert final.rows(
        """
        select bool_or(wsl_mwh > 0), bool_or(uncovered_mwh > 0), bool_or(grid_supplied_mwh > 0),
            bool_or(colocated_mwh > 0)
        from fct_storage_load_intervals
        """
    ) == [(True, True, True, True)]
    assert final.rows("select bool_or(excluded_mwh > 0), bool_or(noie_tlf > 0) from fct_site_intervals") == [
        (True, True)
    ]
    assert final.rows("select count(adjusted_generation_mwh) from fct_analysis_zone_intervals") == [(676,)]
    assert reports.rows(
        "select run_id, operating_day, channel from rpt_eps_daily_usage where is_changed"
    ) == [("final", "2024-11-01", "load")]
