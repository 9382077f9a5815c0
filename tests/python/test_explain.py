"""`explain`, on the demo and on a market small enough to work out by hand."""

import json
import shutil

import pytest
from typer.testing import CliRunner

from commands import in_process
from ercot_das.cli.application import app
from ercot_das.errors import UserError
from scenario import MONTHLY_HOME, PLANT, Marts, Scenario, esi, settle
from stored_workspace import VERSION_1

DAY, AUTUMN = "2024-11-10", "2024-11-03"
ODD = "O'Neil {{ 1 + 1 }} [red]{x}; --"


def explained(workspace, run_id, lse, *more, day=DAY, interval=20):
    arguments = ["--workspace", workspace, "--day", day]
    for flag, value in {"--run-id": run_id, "--lse": lse, "--interval": interval}.items():
        arguments += [] if value is None else [flag, value]
    return CliRunner().invoke(app, ["explain", *map(str, [*arguments, *more])], catch_exceptions=False)


def steps(*arguments, **options):
    """Each section's steps by name, after checking that every printed formula gives its printed result."""
    sections = json.loads(explained(*arguments, "--json", **options).stdout)["sections"]
    for step in (step for section in sections for step in section["steps"] if step["formula"]):
        assert eval(step["filled"], {"Max": max}) == pytest.approx(step["value"], abs=1e-7), step
    return [{step["name"]: step for step in section["steps"]} for section in sections]


def values(section):
    return {name: step["value"] for name, step in section.items()}


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    """L1 has a home that takes 720 kWh, a plant that exports 90 and a proxied plant. ODD has monthly homes."""
    folder, market = tmp_path_factory.mktemp("small") / "it's {{ 7 * 7 }} {% raw %} [a] {c} é x=1", Scenario()
    market.represented("L1", ODD)
    market.losses(DAY, DAY, tlf=0.2, dlf=0.1)
    market.generation(DAY, 3.5)
    market.premise(1, DAY)
    market.usage(1, DAY, 1, received_at="2024-11-11")
    market.usage(1, DAY, 720, received_at="2024-11-12")
    market.usage(1, DAY, 2, received_at="2024-11-13", sender="OTHER")
    market.usage(1, DAY, 3, received_at="2031-01-01")
    market.metered(2, DAY, 10, profile_id=PLANT, loss_code="T")
    market.usage(2, DAY, 100, "generation")
    market.premise(3, DAY, profile_id=PLANT)
    market.usage(3, AUTUMN, [720 if number == 24 else 0 for number in range(1, 101)])
    market.premise(4, DAY, lse=ODD, profile_id=MONTHLY_HOME)
    market.profile(DAY, DAY, 2)
    market.read(4, DAY, "2024-11-11", 96 * 720)
    market.premise(6, DAY, lse=ODD, profile_id=MONTHLY_HOME.replace("LOWR", "LOPV"))
    market.profile(DAY, DAY, 1, "RESLOPV")
    market.read(6, DAY, "2024-11-11", 960, generation_kwh=160)
    market.premise(5, DAY, status="de_energized")
    totals = {"ufe": 30, "aml": 1000, "load_pr": 100, "load_idr": 400, "load_tr": 0, "load_tnoie": 0}
    for determinant, mwh in totals.items():
        market.add_wide("market_totals", DAY, mwh, run_type="initial", ufe_zone="U1", determinant=determinant)
    workspace = market.load(folder)
    settle(workspace, DAY, DAY, "participant", scope="participant", negative_load="keep")
    done = in_process(
        *("settle", "--workspace", workspace, "--from", DAY, "--to", DAY, "--run-id", "losses"),
        *("--as-of", "2030-01-01 00:00Z", "--set", "scope=losses_only", "--set", "esi_id_days=never"),
        cwd=folder.parent,
    )
    assert done.returncode == 0, done.stdout
    (folder / "printed.txt").write_text(done.stdout)
    late = Scenario()
    late.usage(1, DAY, 4, received_at="2024-11-20")
    late.load(folder, "late")
    return workspace


def test_quotes_and_jinja_in_paths_and_names_stay_text(small):
    """With losses, two homes take 96 MWh each, the proxied plant 1, and the solar home 800 kWh / 0.72."""
    odd = (
        "select distinct lse, nlal_mwh from fct_load_segment_intervals where profile_id like 'RESLOWR%NIDR%'"
    )

    assert Marts(small / "published" / "losses").rows(odd) == [(ODD, 1)]
    assert "194.111" in (small.parent / "printed.txt").read_text()
    assert list(small.parents[1].iterdir()) == [small.parent]


def test_a_participant_takes_ercots_totals_and_posted_factors(small):
    lse, zone, factors, home, _, exporter = steps(small, "participant", "L1")

    # 0.72 / 0.9 / 0.8 = 1 MWh at two premises. LUFE = 100 + 0.5 x 400, and IDR gets 30 x 200 / 300, of which 2 / 400.
    assert values(home) == {"L": 0.72, "NDLAL": 0.8, "NLAL": 1, "UFE": 0.05, "AML": 1.05}
    assert (zone["LUFE"]["value"], zone["UFE of IDR"]["value"]) == (300, 20)
    assert zone["UFE_lse in IDR"]["filled"] == "20 * Max(0, 2) / 400"
    assert lse["Load Ratio Share"]["filled"] == "Max(0, 2.01) / 1000"
    assert values(factors) == {"TLF": 0.2, "DLF of WIRES code A": 0.1}
    assert all("posted" in step["note"] and not step["formula"] for step in factors.values())
    assert (exporter["NLAL"]["formula"], exporter["NLAL"]["value"]) == ("NDLAL", -0.09)


def test_losses_only_stops_at_nlal_and_a_negative_load_is_floored(small):
    lse, *_, exporter = steps(small, "losses", "L1")

    assert values(lse) == {"NLAL in IDR, zone U1": 2, "NLAL in TR, zone U1": 0}
    assert values(exporter) == {"L": -0.09, "NDLAL": 0, "NLAL": 0}
    assert exporter["NDLAL"]["filled"] == "Max(0, (-0.09)) / (1 - 0)"


@pytest.mark.parametrize("run_id", ["participant", "losses"])
@pytest.mark.parametrize(
    ("number", "lse", "name", "kwh", "file", "line"),
    [
        # Not the older version, the wrong sender's, the one after the as-of time or the one loaded after the run.
        (1, "L1", "Load, interval 20", 720, "interval_usage.csv", 3),
        (2, "L1", "Exports, interval 20", 100, "interval_usage.csv", 7),
        (3, "L1", f"Load on the proxy day {AUTUMN}, interval 24", 720, "interval_usage.csv", 8),
        (4, ODD, f"Read of {DAY} to 2024-11-11", 69120, "meter_reads.csv", 2),
        (6, ODD, "Exports in that read", 160, "meter_reads.csv", 3),
    ],
)
def test_a_premise_leads_to_the_line_that_the_run_used(small, run_id, number, lse, name, kwh, file, line):
    step = steps(small, run_id, lse, "--esi-id", esi(number))[-1][name]

    assert (step["value"], step["source"]) == (kwh, f"{small.parent / 'files' / file}, line {line}")


def test_a_whole_day_is_the_sum_of_its_intervals(small):
    """The home and the exporter have 96 * (0.72 - 0.09), and the proxied plant 0.72 in one interval."""
    lse, home, *_ = steps(small, "participant", "L1", interval=None)

    assert values(lse).items() >= {"L": 61.2, "Of L, actual": 60.48, "Of L, nws_proxy": 0.72}.items()
    assert (values(home)["NLAL"], home["NDLAL"]["filled"]) == (96, "69.12 + 7.68")


def test_an_esi_id_needs_no_lse_run_or_interval(small):
    lse, segment, premise = steps(small, None, None, "--esi-id", esi(1), interval=None)

    # The day's latest run is the last that has AML, though an accrual was published after it.
    assert ("AML" in lse, segment["L"]["value"]) == (True, 69.12)
    assert premise["Load, all intervals"]["value"] == 96 * 720
    assert explained(small, None, None).exit_code == 2


def test_the_text_shows_names_as_they_are_and_a_reads_scale(small):
    printed = explained(small, "participant", ODD, "--esi-id", esi(4)).stdout

    for words in (
        f"{ODD} on {DAY}, interval 20, from 04:45 CST",
        "Scale = 360",
        "= 69120 / 192",
        "11.4.5(2)",
    ):
        assert words in printed


@pytest.mark.parametrize(
    ("arguments", "options", "words"),
    [
        (["../losses", "L1"], {}, "No run '../losses' is published. Choose from: participant, losses."),
        (["losses", "L9"], {}, "'L9' has no load on 2024-11-10"),
        (["losses", "L1"], {"day": AUTUMN}, "covers 2024-11-10 to 2024-11-10, and not 2024-11-03"),
        (["losses", "L1"], {"interval": 97}, "has 96 intervals"),
        (["losses", "L1", "--esi-id", "1' or '1"], {}, "has no service period"),
        (["losses", "L1", "--esi-id", esi(4)], {}, "belongs to the LSE"),
        (["losses", None, "--segment", "0123"], {}, "has no segment '0123'"),
        ([None, "L1"], {"day": AUTUMN}, "No run that counts covers 2024-11-03"),
        (["losses", "L1", "--esi-id", esi(5)], {}, "is de_energized"),
    ],
)
def test_what_the_run_does_not_have_is_named(small, arguments, options, words):
    with pytest.raises(UserError) as refusal:
        explained(small, *arguments, **options)

    assert words in str(refusal.value)


def test_exit_statuses_and_a_run_from_before_a_mart_existed(tmp_path):
    old = shutil.copytree(VERSION_1, tmp_path / "old")
    [(lse, day)] = Marts(old / "published" / "first").rows(
        "select min(lse), min(operating_day) from fct_lse_intervals"
    )

    done = in_process(
        "explain", "--workspace", old, "--run-id", "first", "--lse", lse, "--day", day, "--interval", 1
    )

    assert (done.returncode, done.stdout.count("\n"), "Settle its days again" in done.stdout) == (1, 1, True)
    assert explained(old, "first", lse, interval=0).exit_code == 2


def test_every_formula_of_the_demo_gives_its_result_and_segments_add_up(demo):
    lses = Marts(demo / "published" / "final").rows(
        f"select lse, aml_mwh from fct_lse_intervals where operating_day = '{AUTUMN}' and interval_number = 100"
    )
    equations = set()
    for lse, aml_mwh in lses:
        sections = steps(demo, "final", lse, day=AUTUMN, interval=100)
        equations |= {
            step["paragraph"] for section in sections for step in section.values() if step["formula"]
        }
        assert sum(section["AML"]["value"] for section in sections if "L" in section) == pytest.approx(
            aml_mwh
        )
        assert len(explained(demo, "final", lse, day=AUTUMN).stdout.splitlines()) < 120
    assert equations >= {"13.2.3", "13.3.1(1)", "11.4.6.1(1)", "11.4.6.4(1)", "11.4.5(2)"}


def test_each_kind_of_demo_premise_leads_to_the_record_that_the_run_published(demo):
    premises = Marts(demo / "published" / "initial").rows(
        f"""
        select distinct on (method, split_part(profile_id, '_', 3), path is null)
            lse, esi_id, method, path || ', line ' || source_line
        from fct_esi_id_days left join dim_run_files on file_id = source_file_id
        where operating_day = '{AUTUMN}'
        order by all
        """
    )

    assert len({method for _, _, method, _ in premises}) == 5
    for lse, esi_id, method, origin in premises:
        *_, segment, premise = steps(demo, "initial", lse, "--esi-id", esi_id, day=AUTUMN)
        assert "NDLAL" in segment and "AML of the whole day" in premise
        if origin:
            assert origin in [step["source"] for step in premise.values()]
        else:
            assert ("Polled load" if method == "actual" else "Load profile, interval 20") in premise
