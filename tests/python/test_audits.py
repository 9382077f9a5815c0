"""Each audit passes on a sound market and fails, in words, on a planted fault."""

import re
from functools import partial

import duckdb
import pytest

from built import Built
from ercot_das.engine.preview import Preview
from ercot_das.project import PROJECT_DIR
from ercot_das.workspace.parquet import no_rows
from scenario import MONTHLY_HOME, Scenario, esi

DAY = "2024-07-10"
NOON = "interval_number = 49"

# The audit, a fault planted in the built models, and what the audit must say.
FAULTS = [
    (
        "proxy_days_are_current",
        "delete from proxy_day_checksums",
        f"seed lacks {DAY}. Run: ercot-das proxy-days",
    ),
    (
        "proxy_days_are_current",
        "update int_weather_checksums set weather_checksum = 1",
        f"is stale for {DAY}",
    ),
    ("proxy_days_are_current", "delete from proxy_days", f"is stale for {DAY}"),
    (
        "lses_have_a_qse",
        "update int_premise_groups set qse = null where lse = 'L2'",
        f"no QSE for L2 on {DAY}",
    ),
    ("profiles_cover_the_day", "delete from int_profile_intervals", f"lacks RESLOPV in COAST on {DAY}"),
    (
        "profiles_cover_read_periods",
        "update int_read_period_profiles set stop_date = '2024-07-14', read_days = 5",
        "lacks RESLOPV in COAST on 2024-07-12 to 2024-07-13, within",
    ),
    (
        "profiles_have_energy",
        "update int_read_period_profiles set profile_kwh = 0",
        "sums to 0 from 2024-07-09",
    ),
    (
        "loss_factors_are_present",
        "update int_settlement_loss_factors set tlf = null",
        "system_load has no actual",
    ),
    (
        "loss_factors_are_present",
        "update int_settlement_loss_factors set dlf = null",
        "No DLF for WIRES loss code A",
    ),
    (
        "loss_factors_are_in_range",
        f"update int_settlement_loss_factors set tlf = 1 where {NOON}",
        f"The TLF is out of range on {DAY}: it is 1.0",
    ),
    (
        "loss_factors_are_in_range",
        f"update int_settlement_loss_factors set dlf = -0.01 where {NOON}",
        "interval 49",
    ),
    ("zones_have_generation", "update int_zone_generation set resource_count = 0", f"UFE zone U1 on {DAY}"),
    (
        "premises_are_settled_once",
        f"delete from int_profiled_premises where esi_id = '{esi(3)}'",
        f"{esi(3)} has 1 active periods on {DAY} and is settled 0 times",
    ),
    (
        "premises_are_settled_once",
        "insert into int_premise_days select * from int_premise_days where has_interval_meter",
        "is settled 2 times",
    ),
    (
        "premises_are_settled_once",
        f"update int_premise_days set esi_id = '{esi(9)}' where esi_id = '{esi(1)}'",
        f"{esi(9)} has 0 active periods",
    ),
    (
        "premises_are_settled_once",
        "insert into int_days from int_days; insert into int_premise_days from int_premise_days;"
        "insert into int_profiled_premises from int_profiled_premises",
        f"{esi(1)} has 2 active periods on {DAY} and is settled 2 times",
    ),
    ("segments_are_whole", f"delete from int_segment_ufe where {NOON}", "has values for 95 of 96 intervals"),
    (
        "segments_are_whole",
        f"update int_segment_ufe set aml_mwh = null where {NOON}",
        "has values for 95 of 96",
    ),
    (
        "metered_energy_is_conserved",
        f"update int_segment_losses set load_mwh = load_mwh + 0.0000001 where {NOON}",
        "holds 96000.000100000 kWh of 96000.000000 metered",
    ),
    (
        "profiled_energy_is_conserved",
        f"update int_segment_losses set load_mwh = load_mwh + 0.000001 where {NOON}",
        "RESLOPV_COAST_NIDR_NWS_NOTOU A actual holds 90.001",
    ),
    ("export_reductions_add_up", "update int_export_reductions set inside_kwh = 1", "exported 30.0 kWh"),
    (
        "energy_balances",
        f"update int_segment_ufe set aml_mwh = aml_mwh + 0.000001 where {NOON} and segment_id = 1",
        f"interval 49 of {DAY}, UFE zone U1 has generation of 3.5",
    ),
    (
        "category_ufe_adds_up",
        f"update int_category_ufe set ufe_mwh = 1 where {NOON}",
        "categories were given 4.0",
    ),
    ("lse_ufe_adds_up", f"delete from int_lse_category_ufe where {NOON} and lse = 'L2'", "U1 IDR has"),
    (
        "segment_ufe_adds_up",
        f"update int_segment_ufe set ufe_mwh = 0 where {NOON}",
        "segments were given 0.0",
    ),
    (
        "premises_add_up",
        f"update int_premise_stages set nlal_mwh = nlal_mwh + 0.000001 where esi_id = '{esi(3)}'",
        "RESLOPV_COAST_NIDR_NWS_NOTOU A actual has nlal of 0.0",
    ),
    (
        "premises_add_up",
        "delete from int_premise_stages",
        "has load of 96.000000000 MWh, and its premises have 0",
    ),
    (
        "ercot_proxy_days_are_usable",
        f"insert into int_missing_usage by name select date '{DAY}' as operating_day, true as is_weather_sensitive;"
        "delete from int_ws_proxy_days",
        f"ercot_proxy_days has nothing on {DAY}",
    ),
    (
        "ercot_proxy_days_are_usable",
        f"update int_ws_proxy_days set proxy_day = '{DAY}'",
        "is not in the year before",
    ),
    ("ercot_proxy_days_are_usable", "insert into int_ws_proxy_days from int_ws_proxy_days", "more than once"),
    (
        "run_changes_add_up",
        "insert into rpt_run_changes by name select 'b' as run_id, 1 as aml_change_mwh",
        "moved by 1.0",
    ),
    ("shares_add_up", f"update int_lse_loads set load_ratio_share = 0.25 where {NOON}", "add up to 0.5"),
    ("postings_add_up", f"delete from int_qse_loads where {NOON}", "but fct_qse_intervals has 0"),
    (
        "proxy_days_are_all_listed",
        "update int_segments set method = 'nws_proxy' where lse = 'L2'",
        "1 ESI IDs were estimated by nws_proxy",
    ),
    ("fct_lse_intervals_key", "insert into int_lse_loads select * from int_lse_loads", "L1 occurs 2 times"),
    ("fct_lse_intervals_key", "update int_lse_loads set lse = null where lse = 'L1'", "is incomplete"),
]
# These depend on a setting or on inputs of their own, and are shown failing in the test modules named.
PLANTED_ELSEWHERE = {
    "service_history_was_received": "test_taking_back.py",
    "market_totals_are_present": "test_settle_command.py",
    "ufe_rates_are_present": "test_retailer_settlement.py",
    "polled_sites_are_complete": "test_polled_faults.py",
    "nothing_is_supplied_twice": "test_polled_faults.py",
    "polled_energy_is_conserved": "test_polled_faults.py",
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    market = Scenario()
    market.represented("L1", "L2")
    market.losses(DAY, DAY, tlf=0.02, dlf=0.05)
    market.metered(1, DAY, 1000)
    market.metered(2, DAY, 2000, lse="L2")
    market.premise(3, DAY, profile_id=MONTHLY_HOME.replace("RESLOWR", "RESLOPV"))
    market.read(3, "2024-07-09", "2024-07-12", 300, generation_kwh=30)
    market.profile("2024-07-09", "2024-07-11", 0.5, profile_type="RESLOPV")
    market.generation(DAY, 3.5)
    for day in ("2024-07-09", DAY):
        market.weather(day, [80] * 24)
    market.add(
        "ercot_proxy_days", operating_day=DAY, weather_zone="COAST", proxy_rank=1, proxy_day="2024-07-09"
    )
    # Announcing one holiday replaces the whole of that year's list.
    market.add("holidays", holiday_date="2024-07-05")
    return Built(
        market, tmp_path_factory.mktemp("audits"), DAY, DAY, esi_id_days="always", proxy_days="ercot"
    )


def test_a_sound_market_passes_every_audit(built):
    assert {audit: problems for audit in built.audits if (problems := built.problems(audit))} == {}


@pytest.mark.parametrize(("audit", "fault", "words"), FAULTS)
def test_an_audit_names_its_planted_fault(built, audit, fault, words):
    with built.planted(fault):
        assert words in "\n".join(built.problems(audit))


def test_every_audit_has_a_planted_fault():
    audits = {
        path.stem
        for folder in ("stops", "balances")
        for path in PROJECT_DIR.glob(f"tests/audits/{folder}/*.sql")
    }
    assert audits - {audit for audit, _, _ in FAULTS} == set(PLANTED_ELSEWHERE)


def test_holidays_are_built_in_unless_the_year_has_its_own(built):
    holidays = built.db.execute("select operating_day::varchar from int_calendar where is_holiday order by 1")
    assert [day for (day,) in holidays.fetchall()] == [
        *("2023-09-04", "2023-11-23", "2023-11-24", "2023-12-24", "2023-12-25"),
        "2024-07-05",
    ]


def test_the_preview_renders_each_model_and_stop_as_dbt_compiled_it(built):
    """They differ only in how they name a relation."""
    seeds = {path.stem: partial(str, f"select * from {path.stem}_rows") for path in built.seeds.glob("*.csv")}
    compiled = {
        name: node.compiled_code
        for name, node in built.models.items()
        if node.fqn[1] in ("staging", "intermediate")
    }
    compiled |= {path.stem: built.audits[path.stem] for path in PROJECT_DIR.glob("tests/audits/stops/*.sql")}
    # Only plain dbt has a seed that can be stale.
    del compiled["proxy_days_are_current"]

    with duckdb.connect() as db:
        for name in seeds:
            db.register(f"{name}_rows", built.db.sql(f"from {name}").to_arrow_table())
        preview = Preview(db, built.ledger, built.run.dbt_vars, seeds)
        for name, sql in compiled.items():
            sql = re.sub(r'"memory"\."(?:main|ercot_das_(\w+))"\."(\w+)"', _as_previewed, sql)
            assert preview.sql(name).split() == sql.split(), name


def _as_previewed(relation):
    return "_".join(filter(None, relation.groups()))


def test_a_stand_in_has_columns_of_its_model(built):
    """A decimal may be wider in the model."""
    declared = {
        name: node.config.meta["stand_in"]
        for name, node in built.models.items()
        if "stand_in" in node.config.meta
    }

    assert declared
    for name, columns in declared.items():
        real, empty = (
            built.db.sql(f"select {', '.join(columns)} from {rows}") for rows in (name, no_rows(columns))
        )
        assert [str(kind).split("(")[0] for kind in real.types] == [
            str(kind).split("(")[0] for kind in empty.types
        ], name
