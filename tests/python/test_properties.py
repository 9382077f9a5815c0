"""An LSE that settles alone gets its rows of the market's run, in whatever order its data is loaded.

A settlement takes seconds, so there are few examples, and each has many premises on several days.
"""

from datetime import datetime

import pytest
from hypothesis import HealthCheck, Phase, assume, given, seed, settings
from hypothesis import strategies as st

from ercot_das import loading
from ercot_das.demo.ercot_figures import write_market_totals
from scenario import INTERVAL_HOME, LONG_AGO, MONTHLY_HOME, PLANT, Scenario, days, settle

pytestmark = pytest.mark.slow

# The clocks go back on the second day.
FIRST, LAST = "2024-11-02", "2024-11-04"
PROXY_DAYS = days("2024-10-26", "2024-10-28")
AS_OF = "2024-11-11"
LSES = ["L1", "L2", "L3"]

# The versions of a record, by time of receipt. The last time is after the as-of time, and None is a withdrawal.
versions = st.dictionaries(
    st.sampled_from(["2024-11-06", "2024-11-07", "2024-11-08", "2024-11-20"]), st.integers(0, 900) | st.none()
)
premises = st.fixed_dictionaries(
    {
        "registration": st.fixed_dictionaries(
            {
                "lse": st.sampled_from(LSES),
                "profile_id": st.sampled_from([INTERVAL_HOME, MONTHLY_HOME, PLANT]),
                "loss_code": st.sampled_from("AT"),
                "ufe_zone": st.sampled_from(["U1", "U2"]),
            }
        ),
        "loads": st.fixed_dictionaries(dict.fromkeys([*PROXY_DAYS, *days(FIRST, LAST)], versions)),
        "export_kwh": st.integers(0, 600),
        "read": versions,
    }
)


def market_of(drawn):
    market = Scenario()
    market.represented(*LSES)
    market.losses(FIRST, LAST, tlf=0.021, dlf=0.047)
    market.profile("2024-11-01", LAST, 0.37)
    market.profile(FIRST, LAST, 41.3, profile_type="BUSLRG")
    for number, premise in drawn:
        market.premise(number, FIRST, "2024-11-05", **premise["registration"])
        market.usage(number, FIRST, [0] * 48 + [premise["export_kwh"]] * 48, channel="generation")
        for day, sendings in premise["loads"].items():
            for received_at, kwh in sendings.items():
                market.usage(number, day, kwh or 0, received_at=received_at, is_deleted=kwh is None)
        for received_at, kwh in premise["read"].items():
            market.read(number, "2024-11-01", LAST, kwh or 0, received_at=received_at, is_deleted=kwh is None)
    return market


def load_shuffled(scenario, folder, random):
    rows = [(table, row) for table, rows in scenario.tables.items() for row in rows]
    random.shuffle(rows)
    for number in range(2):
        part = Scenario()
        for table, row in rows[number::2]:
            part.add(table, **row)
        files = part.write(folder / f"part{number}")
        assert loading.load([files], folder / "workspace", received_at=datetime.fromisoformat(LONG_AGO)).ok
    return folder / "workspace"


@seed(1)
@settings(
    max_examples=2, deadline=None, database=None, phases=[Phase.generate], suppress_health_check=HealthCheck
)
@given(st.lists(premises, min_size=24, max_size=24), st.randoms(use_true_random=True))
def test_a_participants_run_is_its_part_of_the_markets_in_any_order_of_loading(
    tmp_path_factory, drawn, random
):
    assume({premise["registration"]["lse"] for premise in drawn} == set(LSES))
    whole = market_of(enumerate(drawn))
    for day in days(FIRST, LAST):
        whole.generation(day, 3)
        whole.generation(day, 2, resource_id="WIND", ufe_zone="U2")
    market = settle(
        whole.load(tmp_path_factory.mktemp("market")), FIRST, LAST, as_of=AS_OF, esi_id_days="always"
    )

    own = market_of((n, premise) for n, premise in enumerate(drawn) if premise["registration"]["lse"] == "L1")
    workspace = load_shuffled(own, tmp_path_factory.mktemp("own"), random)
    write_market_totals(market.folder, workspace.parent / "market_totals.csv")
    assert loading.load([workspace.parent / "market_totals.csv"], workspace).ok
    participant = settle(workspace, FIRST, LAST, as_of=AS_OF, scope="participant")

    for mart, columns in {
        "fct_load_segment_intervals": "*",
        "fct_esi_id_estimates": "*",
        "fct_esi_id_days": "* exclude (source_file_id, source_line, export_file_id, export_line)",
        "fct_lse_intervals": "* exclude (load_ratio_share)",
    }.items():
        expected = market.rows(f"select {columns} from {mart} where lse = 'L1' order by all")
        assert expected, mart
        assert participant.rows(f"select {columns} from {mart} order by all") == expected, mart
    # The posted AML is not a sum of rounded rows, so it differs from the market's own in the ninth decimal.
    shares = "select load_ratio_share from fct_lse_intervals where lse = 'L1' order by interval_start_utc"
    assert [share for (share,) in participant.rows(shares)] == pytest.approx(
        [share for (share,) in market.rows(shares)], abs=1e-7
    )
