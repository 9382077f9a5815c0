"""Five closes of seeded histories, held against R40 and R41 as they are stated here. All is invented.

Each LSE has a settlement point of its own, and so its own history of usage and prices.
"""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from itertools import count, pairwise
from random import Random
from types import SimpleNamespace

import pytest
from histories import SEED

import ercot_das
from ercot_das.clock import interval_count
from scenario import LONG_AGO, Marts, Scenario, settle

pytestmark = pytest.mark.slow

# The clocks change on the second day of each pair.
AUTUMN, SPRING = ("2024-11-02", "2024-11-03"), ("2025-03-08", "2025-03-09")
LSES = range(40)
CAUSES = ("volume", "ufe", "price", "fee")


class Books:
    """Does each thing to a workspace, and keeps its own account of what then stands."""

    def __init__(self, folder):
        self.folder, self.workspace, self.random = folder, folder / "workspace", Random(SEED)
        self.numbers, self.runs, self.states = count(), [], {}
        # For each file that stands, its time of receipt and its prices or its rate.
        self.files = {}
        market = Scenario()
        market.represented(*(f"L{n}" for n in LSES))
        for first, last in (AUTUMN, SPRING):
            market.losses(first, last, tlf=0.02, dlf=0.05)
            for day in (first, last):
                market.generation(day, 45)
        for n in LSES:
            market.premise(n, "2024-01-01", "2026-01-01", lse=f"L{n}", settlement_point=f"P{n}")
        market.load(folder, "market")
        self.correct_usage(LONG_AGO, share=1)
        self.correct_prices(LONG_AGO, share=1)
        self.correct_rate(LONG_AGO)

    def load(self, scenario, received_at):
        files = scenario.write(self.folder / str(next(self.numbers)))
        assert ercot_das.load(files, self.workspace, received_at=received_at).ok
        return files

    def drawn(self, share, low, high):
        for day in (*AUTUMN, *SPRING):
            for n in (n for n in LSES if self.random.random() < share):
                length = interval_count(date.fromisoformat(day))
                yield (
                    n,
                    day,
                    [Decimal(self.random.randrange(low * 100, high * 100)) / 100 for _ in range(length)],
                )

    def correct_usage(self, received_at, share=0.4):
        """A few premises also move to their neighbour's settlement point."""
        rows = Scenario()
        for n, day, kwh in self.drawn(share, 0, 2000):
            rows.usage(n, day, kwh)
            if share < 1 and self.random.random() < 0.1:
                rows.premise(n, day, lse=f"L{n}", settlement_point=f"P{(n + 1) % len(LSES)}")
        self.load(rows, received_at)

    def correct_prices(self, received_at, share=0.3):
        rows, prices = Scenario(), {}
        for n, day, usd in self.drawn(share, -30, 300):
            rows.add_wide("prices", day, usd, settlement_point=f"P{n}")
            prices[day, f"P{n}"] = usd
        self.files[files := self.load(rows, received_at)] = received_at, prices
        return files

    def correct_rate(self, received_at):
        rows, rate = Scenario(), Decimal(self.random.randrange(400, 700)) / 1000
        rows.add("admin_fee_rates", start_date=LONG_AGO, fee_usd_per_mwh=rate)
        self.files[files := self.load(rows, received_at)] = received_at, {"rate": rate}
        return files

    def withdraw(self, files):
        ercot_das.withdraw(files, self.workspace)
        del self.files[files]

    def settle(self, days, run_id, as_of, scope="market"):
        marts = settle(self.workspace, *days, run_id, as_of=as_of, scope=scope)
        loads = marts.db.execute("""
            select operating_day::varchar, lse, settlement_point, interval_number, sum(nlal_mwh), sum(ufe_mwh)
            from fct_load_segment_intervals group by all""").fetchall()
        self.runs.append(SimpleNamespace(id=run_id, days=days, rank=(scope == "market", as_of), loads=loads))

    def retire(self, run_id):
        ercot_das.retire(self.workspace, run_id=run_id)
        self.runs = [run for run in self.runs if run.id != run_id]

    def close(self, month, as_of):
        """Its state has the NLAL, UFE, price and rate of each day, LSE, point and interval."""
        closed = ercot_das.close(self.workspace, month=month, as_of=as_of)
        assert [warning for warning in closed.warnings if "withdrawn" in warning] == []
        known = {}
        for received_at, values in sorted(self.files.values(), key=lambda file: file[0]):
            known |= values if received_at <= as_of else {}
        latest = {
            run.days: run for run in sorted(self.runs, key=lambda run: run.rank) if run.rank[1] <= as_of
        }
        self.states[f"{month}-01"] = {
            (day, lse, point, number): (nlal, ufe or 0, known[day, point][number - 1], known["rate"])
            for run in latest.values()
            for day, lse, point, number, nlal, ufe in run.loads
            if day[:7] <= month
        }


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    books = Books(tmp_path_factory.mktemp("closes"))
    books.settle(AUTUMN, "accrual", "2024-11-05", scope="losses_only")
    slip = books.correct_prices("2024-11-20")
    books.correct_prices("2024-12-20")
    books.close("2024-11", "2024-12-03")
    books.correct_usage("2024-12-10")
    books.settle(AUTUMN, "final", "2024-12-28")
    books.withdraw(slip)
    books.close("2024-12", "2025-01-03")
    books.correct_prices("2024-11-25")
    wrong_rate = books.correct_rate("2024-06-01")
    books.close("2025-01", "2025-02-03")
    books.retire("final")
    books.close("2025-02", "2025-03-03")
    books.correct_usage("2025-03-12")
    books.settle(AUTUMN, "resettlement", "2025-03-14")
    books.settle(SPRING, "initial", "2025-03-14")
    books.withdraw(wrong_rate)
    books.correct_prices("2025-03-20")
    books.correct_rate("2025-03-25")
    books.close("2025-03", "2025-04-03")
    return books


@pytest.fixture(scope="module")
def reports(books):
    return Marts(ercot_das.report(books.workspace, as_of="2025-04-03").folder)


def changes(before, after):
    """For each day, LSE and point: the four causes and the later cost, unrounded."""
    sums = defaultdict(lambda: defaultdict(Decimal))
    for key in before.keys() | after.keys():
        nlal0, ufe0, price0, rate0 = before.get(key) or (0, 0, after[key][2], 0)
        nlal1, ufe1, price1, rate1 = after.get(key) or (0, 0, price0, 0)
        energy0, energy1 = nlal0 + ufe0, nlal1 + ufe1
        amounts = {
            "volume": (nlal1 - nlal0) * price0,
            "ufe": (ufe1 - ufe0) * price0,
            "price": energy1 * (price1 - price0),
            "fee": energy1 * rate1 - energy0 * rate0,
            "cost": energy1 * (price1 + rate1),
        }
        for name, amount in amounts.items():
            sums[key[:3]][name] += amount
    return sums


def test_each_journal_is_still_the_change_that_its_close_saw(books, reports):
    """The reports were built after all that followed. Each rounding may move a figure by half a cent."""
    columns = ", ".join(f"{name}_usd" for name in (*CAUSES, "current", "change"))
    moved = defaultdict(set)
    for (_, before), (month, after) in pairwise([(None, {}), *books.states.items()]):
        journal = reports.db.execute(f"""select operating_day::varchar, lse, settlement_point, {columns}
            from rpt_journal where accounting_month = '{month}'""").fetchall()
        booked, expected = {row[:3]: row[3:] for row in journal}, changes(before, after)
        assert booked.keys() <= expected.keys()
        for key, exact in expected.items():
            *causes, cost, change = booked.get(key, (0, 0, 0, 0, exact["cost"], 0))
            misses = [
                abs(one - exact[name]) for one, name in zip([*causes, cost], [*CAUSES, "cost"], strict=True)
            ]
            assert (max(misses) <= Decimal("0.0101"), sum(causes)) == (True, change), (month, key)
            moved[month] |= {name for name, amount in zip(CAUSES, causes, strict=True) if amount}

    assert list(moved.values()) == [
        {"volume", "fee"},
        {"volume", "ufe", "price", "fee"},
        {"price", "fee"},
        {"volume", "ufe", "fee"},
        {"volume", "ufe", "price", "fee"},
    ]


def test_all_journals_add_up_to_the_last_closes_cost(reports):
    place = "operating_day, lse, settlement_point"
    booked = reports.rows(
        f"select {place}, sum(change_usd) as usd from rpt_journal group by all having usd != 0"
    )

    assert sorted(booked) == reports.rows(f"select {place}, total_usd from rpt_load_costs order by all")
    assert len(booked) == 4 * len(LSES)


def test_a_days_changes_lead_from_one_to_the_next_and_end_at_its_cost(reports):
    assert reports.rows("""
        select
            count(distinct changed_by),
            bool_and(previous_usd + volume_usd + changes.ufe_usd + price_usd + fee_usd = current_usd),
            bool_and(current_usd = coalesce(next_usd, total_usd, 0))
        from (
            select *, lead(previous_usd) over (partition by operating_day, lse, settlement_point order by change_number)
                as next_usd
            from rpt_cost_changes) as changes
        left join rpt_load_costs using (operating_day, lse, settlement_point)""") == [(3, True, True)]
