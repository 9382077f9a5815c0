"""Extracts, taken day by day as the data arrives, settle to the source's figures and hold nobody else's data."""

from urllib.parse import unquote

import duckdb
import pytest
from histories import Histories, load
from retail_histories import AUTUMN, LSES, MRES, TDSPS, public_inputs

import ercot_das
from scenario import MONTHLY_HOME, days, shift

pytestmark = pytest.mark.slow

PARTIES = [
    (role, name) for role, names in {"lse": LSES, "tdsp": TDSPS, "mre": MRES}.items() for name in names
]


@pytest.fixture(scope="module")
def histories(tmp_path_factory):
    return Histories(AUTUMN, tmp_path_factory.mktemp("histories"), premises=600, sites=0)


@pytest.fixture(scope="module")
def source(histories):
    folder = histories.folder
    assert load(public_inputs(AUTUMN), folder / "source", folder / "public").ok
    for day in AUTUMN.arrivals:
        assert load(histories.retail.arriving_on(day), folder / "source", folder / day).ok
        ercot_das.extract(folder / "source", out=folder / "extracts", all=True, to_day=day)
    return folder / "source"


def copy_extracts(folder):
    """One workspace holds every party's copy, each with the party's folder before its ESI IDs."""
    assert load(public_inputs(AUTUMN), folder / "copies", folder / "public_again").ok
    for day in sorted({day.name for day in folder.glob("extracts/*/*")}):
        (delivery := folder / "renamed" / day).mkdir(parents=True)
        for file in folder.glob(f"extracts/*/{day}/*.parquet"):
            party = file.parts[-3]
            rows = duckdb.read_parquet(str(file)).project(f"* replace ('{party} ' || esi_id as esi_id)")
            rows.write_parquet(str(delivery / f"{file.stem}_{party}.parquet"))
        assert ercot_das.load(delivery, folder / "copies").ok
    return folder / "copies"


@pytest.fixture(scope="module")
def copies(histories, source):
    return copy_extracts(histories.folder)


def figures(histories, workspace, arrival):
    marts = histories.settle(f"run{arrival}", arrival, workspace, scope="losses_only")
    return {
        (esi_id, day): row
        for esi_id, day, *row in marts.rows(
            """select esi_id, operating_day, method, proxy_day, read_start_date, read_stop_date, profile_id,
                lse, tdsp, settlement_point, loss_code, load_mwh from fct_esi_id_days"""
        )
    }


@pytest.mark.parametrize("arrival", [1, 3])
def test_a_copy_settles_to_the_sources_figures(histories, source, copies, arrival):
    """But for an estimate that rests on days that were another party's, which this one may not see."""
    ours, theirs = figures(histories, source, arrival), figures(histories, copies, arrival)
    expected, unseen = {}, set()
    for (esi_id, day), row in ours.items():
        method, proxy_day, read_start, read_stop = row[:4]
        evidence = days(read_start, shift(read_stop, -1)) if read_start else [proxy_day or day]
        for role, name in PARTIES:
            if histories.retail.holder(role, esi_id, day, arrival) == name:
                expected[key := (f"{role}_{name} {esi_id}", day)] = row
                if all(histories.retail.holder(role, esi_id, its, arrival) != name for its in evidence):
                    assert method != "actual"
                    unseen.add(key)

    assert len(unseen) < len(expected) / 10
    assert {(row[0], row[4] == MONTHLY_HOME) for row in expected.values()} >= {
        *(("actual", True), ("actual", False), ("scaled_profile", True), ("nws_proxy", False))
    }
    assert theirs.keys() == expected.keys()
    assert [
        (key, row, theirs[key]) for key, row in expected.items() if key not in unseen and theirs[key] != row
    ][:3] == []


def test_a_copy_has_the_load_of_its_polled_esi_ids(tmp_path):
    """A record has four decimals of a kWh, so each of a day's 100 intervals may be rounded by 0.00005."""
    histories = Histories(AUTUMN, tmp_path, premises=0, sites=40)
    figures(histories, histories.workspace, 1)
    ours = figures(histories, histories.workspace, 3)
    period = {"from_day": AUTUMN.arrivals[0], "to_day": shift(AUTUMN.arrivals[-1], 1)}
    ercot_das.extract(histories.workspace, out=tmp_path / "extracts", all=True, full=True, **period)

    theirs = figures(histories, copy_extracts(tmp_path), 3)

    expected = {
        (f"{party} {esi_id}", day): load_mwh
        for (esi_id, day), (method, *_, lse, tdsp, _point, _code, load_mwh) in ours.items()
        for party in (f"lse_{lse}", f"tdsp_{tdsp}")
        if method == "actual"
    }
    assert len(expected) > 500
    assert {key: row[-1] for key, row in theirs.items() if row[0] == "actual"} == pytest.approx(
        expected, abs=5e-6
    )


def test_an_extract_has_only_what_was_the_partys_when_it_was_taken(histories, source):
    files = list(histories.folder.glob("extracts/*/*/*.parquet"))
    sent = set()
    for file in sorted(files):
        party, arrival = unquote(file.parts[-3]), AUTUMN.arrivals.index(file.parts[-2])
        role, name = party.split("_", 1)
        period = (
            "operating_day, operating_day + 1" if file.stem == "interval_usage" else "start_date, stop_date"
        )
        for esi_id, is_deleted, start, stop in (
            duckdb.read_parquet(str(file)).project(f"esi_id, is_deleted, {period}").fetchall()
        ):
            key = party, file.stem, esi_id, start
            covered = days(str(start), min(shift(str(stop), -1), shift(AUTUMN.last, 9)))
            is_own = [histories.retail.holder(role, esi_id, day, arrival) == name for day in covered]
            assert key in sent if is_deleted else (any if file.stem == "meter_reads" else all)(is_own), key
            sent.add(key)

    assert {file.parts[-3] for file in files} == {f"{role}_{name}" for role, name in PARTIES}
