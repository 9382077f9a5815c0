"""No party's folder holds another's data, and each party is told of all that concerns it."""

import csv
import re
from collections import defaultdict
from random import Random

import duckdb
import pytest
from histories import SEED, Histories, load
from retail_histories import AUTUMN, LSES, TDSPS

import ercot_das
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from scenario import Scenario, esi, settle

pytestmark = pytest.mark.slow

PARTIES = [(role, name) for role, names in {"lse": LSES, "tdsp": TDSPS}.items() for name in names]


@pytest.fixture(scope="module")
def histories(tmp_path_factory):
    return Histories(AUTUMN, tmp_path_factory.mktemp("histories"), premises=200, sites=24)


@pytest.fixture(scope="module")
def refused(histories):
    """Files of one sender and of several, with good and bad reads of anyone's premises. Their names tell whose."""
    random, expected = Random(SEED), defaultdict(set)
    for number in range(30):
        senders, sent = random.sample(TDSPS, random.choice([1, 1, 2])), Scenario()
        name = f"meter_reads_{number}_from_{'_and_'.join(senders)}.csv"
        for place, premise in enumerate(random.sample(range(9_990, 10_200), 6)):
            sender, kwh = senders[place % len(senders)], random.choice([number, "lots"])
            sent.read(premise, "2023-01-01", "2023-02-01", kwh, sender=sender)
            expected[sender].add((esi(premise), kwh == "lots", name if senders == [sender] else ""))
        folder = sent.write(histories.folder / "_".join(TDSPS) / str(number))
        (folder / "meter_reads.csv").rename(folder / name)
    assert not ercot_das.load(folder.parent, histories.workspace, received_at="2020-01-01").ok
    return expected


@pytest.fixture(scope="module")
def runs(histories, refused):
    return {"initial": histories.settle("initial", 1), "final": histories.settle("final", run_type="final")}


@pytest.fixture(scope="module")
def posted(histories, runs):
    ercot_das.report(histories.workspace, today="2025-01-01")
    ercot_das.post(histories.workspace, out=histories.folder / "posted", all=True)
    return histories.folder / "posted"


def rows(path):
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def daily_kwh(marts, role, name):
    return {
        (esi_id, day): tuple(kwh)
        for esi_id, day, *kwh in marts.rows(
            f"""select esi_id, operating_day, round(1000 * sum(energy_mwh) filter (channel = 'load'), 4),
                round(1000 * sum(energy_mwh) filter (channel = 'generation'), 4)
            from fct_eps_esi_id_intervals where {role} = '{name}' group by all"""
        )
    }


def test_no_folder_names_a_rival_and_the_markets_names_no_retailer_or_premise(posted):
    rivals = {f"{role}_{name}": set(LSES if role == "lse" else TDSPS) - {name} for role, name in PARTIES}
    for folder, names in (rivals | {"market": {*LSES, esi(0)[:9]}}).items():
        files = [path for path in (posted / folder).rglob("*") if path.is_file()]
        assert len(files) > 3
        assert [
            (path.name, name) for path in files for name in names if name in f"{path.name} {path.read_text()}"
        ] == []


@pytest.mark.parametrize("tdsp", TDSPS)
def test_a_tdsp_is_told_of_each_row_that_it_sent_and_of_each_file_that_is_all_its_own(posted, refused, tdsp):
    notices = rows(posted / f"tdsp_{tdsp}" / "rpt_acquisition_esi_ids.csv")
    files = rows(posted / f"tdsp_{tdsp}" / "rpt_acquisition_files.csv")
    told = {(row["esi_id"], row["outcome"] == "refused", row["path"]) for row in notices}

    assert refused[tdsp] <= told
    assert {row for row in told if row[1]} <= refused[tdsp]
    assert {row["path"] for row in files} == {name for *_, name in refused[tdsp]} - {""}


@pytest.mark.parametrize(
    ("mart", "subject", "roles"),
    [
        ("fct_eps_esi_id_intervals", "esi_id", ["lse", "tdsp"]),
        ("fct_eps_resource_intervals", "resource_id", ["lse", "tdsp", "qse", "resource_entity"]),
    ],
)
def test_a_party_gets_the_intervals_of_its_own_polled_esi_ids_and_resources(
    posted, runs, mart, subject, roles
):
    key = f"{subject}, operating_day::varchar, channel, count(*)"
    for role in roles:
        names = [
            name
            for (name,) in runs["final"].rows(f"select distinct {role} from {mart} where {role} is not null")
        ]
        assert len(names) > 1
        for name in names:
            file = duckdb.read_csv(str(posted / f"{role}_{name}" / f"{mart}.csv"), all_varchar=True)
            expected = runs["final"].rows(
                f"select {key} from {mart} where {role} = '{name}' group by all order by all"
            )
            assert file.aggregate(key).order("all").fetchall() == expected, name


@pytest.mark.parametrize(("role", "name"), PARTIES)
def test_a_party_is_told_of_each_change_to_its_polled_kwh(posted, runs, role, name):
    before, after = (daily_kwh(marts, role, name) for marts in runs.values())
    changed = {key for key in before.keys() | after.keys() if before.get(key) != after.get(key)}
    listed = rows(posted / f"{role}_{name}" / "rpt_eps_daily_usage.csv")

    assert changed
    assert changed <= {(row["esi_id"], row["operating_day"]) for row in listed if row["is_changed"] == "true"}
    assert {(row["esi_id"], row["operating_day"]) for row in listed} == before.keys() | after.keys()


@pytest.mark.parametrize(("role", "name"), PARTIES)
def test_a_partys_867s_load_back_to_its_figures_after_each_run(posted, runs, tmp_path, role, name):
    for run_id, marts in runs.items():
        files = sorted((posted / f"{role}_{name}" / "867_03").glob(f"*_{run_id}_*.edi"))
        assert ercot_das.load(files, tmp_path / "copy").ok
        stored = Ledger.of(Workspace(tmp_path / "copy")).rows("meter_reads")
        standing = duckdb.sql(f"""select esi_id, start_date::varchar, kwh::double, generation_kwh::double
            from {stored} anti join (from {stored} where is_deleted) using (esi_id, version_id)""").fetchall()
        assert sorted(standing, key=str) == sorted(
            ((*key, *kwh) for key, kwh in daily_kwh(marts, role, name).items()), key=str
        )


def test_outside_market_scope_the_markets_folder_does_not_depend_on_the_retailers_data(tmp_path):
    """The same days are settled before and after the retailer's switches and corrections arrive."""
    histories, totals = Histories(AUTUMN, tmp_path, premises=200, sites=0), Scenario()
    first, second = AUTUMN.settled[2:]
    for determinant in ("ufe", "aml", "load_pr", "load_idr", "load_tr", "load_tnoie"):
        totals.add_wide(
            "market_totals", first, 900, run_type="initial", ufe_zone="U1", determinant=determinant
        )
    totals.add("protocol_revisions", revision="NPRR1239", start_date=second)
    assert load(totals, histories.workspace, tmp_path / "totals").ok

    texts = []
    for arrival in (0, 3):
        for day, scope in ((first, "participant"), (second, "losses_only")):
            settle(
                histories.workspace,
                day,
                day,
                f"{scope}{arrival}",
                as_of=AUTUMN.end_of_arrival(arrival),
                scope=scope,
            )
        ercot_das.report(histories.workspace)
        ercot_das.post(histories.workspace, out=(out := tmp_path / f"out{arrival}"), market=True, lse=LSES[0])
        texts.append(
            {
                str(path.relative_to(out)): re.sub(
                    rf"(participant|losses_only){arrival}", "", path.read_text()
                )
                for path in out.rglob("*.csv")
            }
        )

    before, after = texts
    assert {path.split("/")[0] for path in before if before[path] != after[path]} == {f"lse_{LSES[0]}"}
    assert "market/secure/fct_market_intervals.csv" in before
