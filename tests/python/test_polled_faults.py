"""A site that is configured wrongly, lacks data or is supplied twice stops the run, and is named."""

import pytest

from built import Built
from polled import Polled
from scenario import esi

pytestmark = pytest.mark.slow

DAY = "2024-07-10"
STORAGE = {"point_type": "settlement_only_storage", "has_wsl_treatment": True}

# A sound site, what is changed in the last row that it has in a table, and what the audit must say of it.
CHANGES = [
    ("eps_sites", {"stop_date": DAY, "start_date": "2024-07-01"}, "is not in eps_sites, but has point"),
    ("eps_sites", {"site_id": "TYPO"}, "is not in eps_sites, but has resource"),
    ("eps_sites", {"site_id": "TYPO_2"}, "is not in eps_sites, but has an accumulator"),
    (
        "eps_sites",
        {"site_type": "noie"},
        "is of type noie, and cannot have the settlement_only_storage point",
    ),
    ("eps_sites", {"site_type": "noie"}, "is of type noie, and cannot have resource"),
    ("eps_sites", {"site_type": "noie"}, "needs an esi_id for the load of its tie lines"),
    (
        "eps_sites",
        {"site_type": "noie", "esi_id": esi(1), "area": "NOWHERE"},
        "has no line of losses for area",
    ),
    ("eps_sites", {"site_type": "noie", "esi_id": esi(2), "area": "LOSES_ALL"}, "has a TLF from 1.1"),
    ("eps_sites", {"area": "LOSES_ALL"}, "is a resource site, so it has no area"),
    ("eps_sites", {"behind_site_id": "SOUND"}, "cannot lie behind SOUND"),
    ("eps_sites", {"has_single_poi": False}, "needs a single POI"),
    ("eps_points", {"point_type": "radial"}, "is of type resource, and cannot have the radial point"),
    ("eps_points", {"point_type": "esr"}, "has an accumulator but no settlement_only_storage point"),
    ("eps_points", {"channels": "generation"}, "has no load channel"),
    ("eps_points", {"channels": "both"}, "has no value for 96 intervals"),
    ("eps_points", {"point_type": "clr", "auxiliary_load": "default"}, "has an auxiliary_load at"),
    ("eps_points", {"auxiliary_load": "default"}, "needs a nameplate_mw"),
    ("eps_points", {"auxiliary_load": "default", "nameplate_mw": 1}, "cannot have WSL treatment"),
    ("eps_points", {"auxiliary_esi_id": esi(3)}, "has an auxiliary_esi_id"),
    ("eps_points", {"esi_id": None}, "needs an esi_id for the load at point"),
    ("eps_points", {"resource_id": "NOBODY"}, "has no resource NOBODY in eps_owners"),
    ("eps_meters", {"meter_role": "backup"}, "has 0 primary meters"),
    ("eps_owners", {"ownership_pct": 99.5}, "is owned 99.5% in eps_owners"),
    ("eps_owners", {"esi_id": None}, "needs an esi_id in eps_owners"),
    ("eps_owners", {"resource_id": "TWIN"}, "shares resource TWIN with another site"),
    ("eps_owners", {"esi_id": esi(4)}, f"shares ESI ID {esi(4)} with another site"),
    ("eps_accumulators", {"injections": "mixed"}, "has mixed injections"),
    ("eps_compensation", {"compensation_pct": 100}, "compensates point"),
]
OTHERS = [
    ("BARE", "has no poi point"),
    ("BARE", "is owned 0.0%"),
    ("TWO_WAY", "meters generation at the radial point"),
    ("CROWDED", "has two meters in one role"),
    ("CROWDED", f"puts other load on ESI ID {esi(5)}"),
]
FAULTS = [(f"SITE_{number}", words) for number, (_, _, words) in enumerate(CHANGES)] + OTHERS


def add_sound_site(market, site):
    market.plant(site, generation=2, load=0)
    market.point(f"{site}_ESS", **STORAGE, esi_id=market.register(f"{site}_ESS"), load=1)
    market.configure("eps_accumulators", site_id=site)
    market.configure("eps_compensation", point_id=site, compensation_pct=1)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    market = Polled(DAY, DAY)
    market.add("protocol_revisions", revision="NPRR995", start_date=DAY)
    market.add(
        "tlf_base_cases",
        area="LOSES_ALL",
        start_date=DAY,
        off_peak_mw=400,
        on_peak_mw=800,
        off_peak_loss_pct=60,
        on_peak_loss_pct=10,
    )
    market.noie("TOWN", DAY)
    market.point("TOWN", load=3, generation=1)
    market.point("TOWN_FARM", "radial", esi_id=market.register("FARM"), load=1)
    market.site("TWO_WAY", site_type="noie")
    market.point("TWO_WAY", "radial", channels="both", esi_id=esi(6), load=1, generation=3)
    add_sound_site(market, "SOUND")
    for number, (table, changes, _) in enumerate(CHANGES):
        add_sound_site(market, f"SITE_{number}")
        market.tables[table][-1] |= changes

    market.site("BARE")
    market.site("ZONE", site_type="analysis_zone")
    market.site("CROWDED")
    market.owner("TWIN", ownership_pct=50, esi_id=esi(4))
    market.owner("CROWDED", ownership_pct=50, esi_id=esi(5))
    market.point("CROWDED", generation=0, load=0)
    market.point("CROWDED_MILL", "excluded_load", esi_id=esi(5), load=0)
    market.meter("CROWDED", 2)
    market.meter("CROWDED", 3, meter_role="backup")

    market.generation(DAY, 1, resource_id="CROWDED")
    market.usage(5, DAY, 1)
    return Built(market, tmp_path_factory.mktemp("polled_faults"), DAY, DAY)


@pytest.mark.parametrize(("site", "words"), FAULTS)
def test_a_fault_stops_the_run_and_names_its_site(built, site, words):
    assert f"Site {site} {words}" in "\n".join(built.problems("polled_sites_are_complete"))


def test_a_sound_site_and_a_faulty_analysis_zone_stop_nothing(built):
    named = {problem.split()[1] for problem in built.problems("polled_sites_are_complete")}
    reported = built.db.execute(
        "select detail from rpt_exceptions where subject = 'ZONE' order by 1"
    ).fetchall()

    assert named & {"SOUND", "ZONE"} == set()
    assert [detail[:22] for (detail,) in reported] == ["The zone has no poi po", "The zone needs an area"]


def test_a_resource_or_an_esi_id_supplied_both_ways_stops_the_run(built):
    assert built.problems("nothing_is_supplied_twice") == [
        f"ESI ID {esi(5)} is polled at site CROWDED and is also in interval_usage on {DAY}. Delete one of the two",
        f"Resource CROWDED is polled at site CROWDED and is also in generation on {DAY}. Delete one of the two",
    ]


@pytest.mark.parametrize(
    ("audit", "table", "words"),
    [
        ("polled_energy_is_conserved", "int_eps_esi_id_loads", "site SOUND settles -0.000002000 MWh"),
        ("metered_energy_is_conserved", "int_eps_premises", "SOUND_ESS"),
    ],
)
def test_the_balances_notice_polled_load_that_changes(built, audit, table, words):
    assert built.problems(audit) == []
    with built.planted(f"update {table} set load_mwh = load_mwh + 0.000001 where site_id = 'SOUND'"):
        assert words in "\n".join(built.problems(audit))


@pytest.mark.parametrize(
    ("table", "column", "rows"),
    [
        ("int_eps_esi_id_loads", "load_mwh", "load_mwh = 1"),
        ("int_eps_esi_id_loads", "load_mwh", "load_mwh = 2"),
        ("int_eps_area_loads", "own_losses_mwh", "true"),
        ("int_eps_point_flows", "generation_mwh", "point_type = 'radial'"),
    ],
    ids=["radial load", "tie lines", "own losses", "radial generation"],
)
def test_the_balance_notices_energy_that_a_noie_gains_or_loses(built, table, column, rows):
    with built.planted(f"update {table} set {column} = {column} + 0.001 where site_id = 'TOWN' and {rows}"):
        assert "site TOWN settles -0.001" in "\n".join(built.problems("polled_energy_is_conserved"))
