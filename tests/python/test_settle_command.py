"""`ercot-das settle`, from the outside."""

import shutil
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from functools import partial
from pathlib import Path

import pytest
from typer.testing import CliRunner

from commands import in_process
from ercot_das import settle as settle_in_python
from ercot_das.cli.application import app
from ercot_das.engine.dbt import Dbt, require_files
from ercot_das.engine.options import Engine
from ercot_das.engine.preview import Preview
from ercot_das.engine.resources import Resources
from ercot_das.errors import UserError
from ercot_das.project import PROJECT_DIR
from ercot_das.settlement.idle import idle_tags
from ercot_das.settlement.run import Run, setting_choices
from harm import unseal
from scenario import MONTHLY_HOME, Marts, Scenario, settle

DAY = "2024-07-10"
DAYS = ("--from", DAY, "--to", DAY)


def one_home():
    market = Scenario()
    market.represented("L1")
    market.losses(DAY, DAY, tlf=0.2, dlf=0.5)
    market.metered(1, DAY, 400)
    return market


def test_a_mart_that_was_built_but_not_written_stops_the_run(tmp_path):
    for mart in ("written", "unwritten"):
        (tmp_path / mart).mkdir()
    (tmp_path / "written" / "data.parquet").touch()

    with pytest.raises(UserError, match="dbt built unwritten, but no Parquet"):
        require_files(tmp_path, ["written", "unwritten"])


@pytest.mark.slow
def test_missing_profile_days_are_named(tmp_path):
    market = one_home()
    market.premise(2, DAY, profile_id=MONTHLY_HOME)
    market.read(2, "2024-07-08", "2024-07-12", 100)
    market.profile("2024-07-09", "2024-07-11", 0.5)

    with pytest.raises(
        UserError,
        match="load_profiles lacks RESLOWR in COAST on 2024-07-08, within the periods of monthly reads",
    ):
        settle(market.load(tmp_path), DAY, DAY)


@pytest.mark.slow
def test_a_participant_needs_the_totals_of_its_own_run_type(tmp_path):
    market = one_home()
    totals = {"ufe": 6, "aml": 202, "load_pr": 50, "load_idr": 100, "load_tr": 0, "load_tnoie": 46}
    for determinant, mwh in totals.items():
        market.add_wide("market_totals", DAY, mwh, run_type="final", ufe_zone="U1", determinant=determinant)
    workspace = market.load(tmp_path)

    with pytest.raises(
        UserError, match=f"market_totals lacks aml, .*, ufe of run type initial for UFE zone U1 on {DAY}"
    ):
        settle(workspace, DAY, DAY, scope="participant")
    marts = settle(workspace, DAY, DAY, run_type="final", scope="participant")

    # IDR takes half of the 6 MWh, and this LSE is 1 MWh of its 100.
    assert marts.rows("select distinct ufe_mwh, aml_mwh, load_ratio_share from fct_lse_intervals") == [
        (0.03, 1.03, round(1.03 / 202, 12))
    ]
    assert marts.rows("select distinct generation_mwh, nlal_mwh from fct_ufe_intervals") == [(None, 1)]
    with pytest.raises(UserError, match="already published"):
        settle(workspace, DAY, DAY, run_id="RUN")


@pytest.fixture(scope="module")
def lean_and_whole(tmp_path_factory):
    """Two threads settle a day with no load at once, in two workspaces. In the second, no model is left out."""
    workspaces = [one_home().load(tmp_path_factory.mktemp(name)) for name in ("lean", "whole")]

    def idle_unless_whole(ledger, run):
        return [] if ledger.inputs.parent == workspaces[1] else idle_tags(ledger, run)

    run = partial(settle_in_python, from_day="2024-01-01", to_day="2024-01-01", run_id="empty")
    with pytest.MonkeyPatch.context() as patch, ThreadPoolExecutor(2) as threads:
        patch.setattr("ercot_das.settlement.build.idle_tags", idle_unless_whole)
        return list(threads.map(run, workspaces))


@pytest.mark.slow
def test_two_threads_each_publish_their_own_workspaces_run(lean_and_whole):
    for settled in lean_and_whole:
        paths = Marts(settled.folder).rows("select path from dim_run_files")

        assert {Path(path).parents[1] for (path,) in paths} == {settled.folder.parents[2]}


@pytest.mark.slow
def test_a_run_leaves_out_only_what_has_nothing_to_do_and_publishes_every_mart(lean_and_whole):
    marts, whole = (Marts(settled.folder) for settled in lean_and_whole)
    passed, all_passed = (
        {step.name for step in one.steps if step.status == "pass"} for one in lean_and_whole
    )

    assert marts.names == sorted(model.stem for model in PROJECT_DIR.glob("models/marts/*/*.sql"))
    assert marts.rows("select run_id, esi_id, method, proxy_day from fct_esi_id_estimates") == []
    assert marts.rows("select run_id, aml_mwh from fct_load_segment_intervals") == []
    for mart in (name for name in whole.names if not name.startswith("dim_run")):
        for query in (f"describe {mart}", f"from {mart} order by all"):
            assert marts.rows(query) == whole.rows(query)
    audits = {
        path.stem
        for folder in ("stops", "balances")
        for path in PROJECT_DIR.glob(f"tests/audits/{folder}/*.sql")
    }
    assert audits <= all_passed
    assert audits - passed == {
        *(
            "polled_energy_is_conserved",
            "polled_sites_are_complete",
            "nothing_is_supplied_twice",
            "premises_add_up",
        )
    }


@pytest.mark.parametrize("scope", setting_choices()["scope"])
@pytest.mark.parametrize("choice", setting_choices()["esi_id_days"])
def test_the_premises_models_are_left_out_just_when_they_would_have_no_rows(scope, choice):
    run = Run("run", date(2024, 1, 1), date(2024, 1, 1), settings={"scope": scope, "esi_id_days": choice})

    assert Preview(None, None, run.dbt_vars).macros.by_premise() == str(run.is_by_premise).lower()


@pytest.mark.slow
def test_results_do_not_depend_on_threads_or_on_how_days_are_batched(demo, tmp_path, monkeypatch):
    shutil.copytree(demo / "inputs", tmp_path / "inputs")
    unseal(tmp_path)
    build, spoiled = Dbt.build, []

    def short_of_memory_once(self, selection, variables):
        """DuckDB itself runs out, in the first build of all seven days."""
        if "settle_days" in selection and not spoiled:
            spoiled.append(variables := {**variables, "memory_limit": "2MB"})
        return build(self, selection, variables)

    monkeypatch.setattr(Dbt, "build", short_of_memory_once)
    engine = Engine(resources=Resources(threads=1))

    again = settle(
        tmp_path,
        "2024-10-31",
        "2024-11-06",
        "final",
        "final",
        "2024-12-31 18:00",
        engine,
        esi_id_days="always",
    )

    original = Marts(demo / "published" / "final")
    assert len(list((again.folder / "fct_lse_intervals").iterdir())) == 2
    for mart in original.names:
        query = f"from {original.reproducible(mart)} order by all"
        assert again.rows(query) == original.rows(query), mart


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--from", "2024-07-11", "--to", DAY], "is after the last"),
        (["--from", "07/10/2024", "--to", DAY], "is not a day"),
        (["--from", "2001-01-01", "--to", DAY], "at most 1,100 days"),
        ([*DAYS, "--set", "scope=all"], "one of market, participant, losses_only"),
        ([*DAYS, "--set", "colour=red"], "is not a setting"),
        ([*DAYS, "--set", "scope"], "is not NAME=VALUE"),
        ([*DAYS, "--run-id", "../elsewhere"], "cannot be a run ID"),
        ([*DAYS, "--run-id", "Nul.1"], "Windows keeps that name"),
        ([*DAYS, "--run-type", "first"], "is not one of"),
        ([*DAYS, "--as-of", "yesterday"], "is not a timestamp"),
        ([*DAYS, "--memory-limit", "lots"], "is not an amount of memory"),
    ],
)
def test_wrong_usage_exits_2_and_says_why(tmp_path, arguments, words):
    done = CliRunner().invoke(
        app, ["settle", "--workspace", str(tmp_path), *arguments], env={"COLUMNS": "300"}
    )

    assert done.exit_code == 2
    assert words in " ".join(done.output.replace("│", " ").split())


def test_a_folder_that_is_no_workspace_is_left_alone(tmp_path):
    done = in_process("settle", "--workspace", tmp_path, *DAYS)

    assert (done.returncode, list(tmp_path.iterdir())) == (1, [])
    assert "is not a workspace" in done.stdout
