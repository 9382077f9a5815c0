"""A market of seeded histories, and what the tests of the invariants do with it."""

import os
from functools import cached_property

from polled_histories import Sites
from retail_histories import Retail, public_inputs

import ercot_das
from scenario import LONG_AGO, Scenario, settle

# Other seeds give other histories: INVARIANTS_SEED=7 make test-slow
SEED = int(os.environ.get("INVARIANTS_SEED", "1"))


def load(scenario, workspace, folder):
    """Returns the summary."""
    scenario.tables = {table: rows for table, rows in scenario.tables.items() if rows}
    return ercot_das.load(scenario.write(folder), workspace, received_at=LONG_AGO)


def differences(marts, others, query):
    """A few of the rows that only one of the two has."""
    ours, theirs = (set(each.rows(query)) for each in (marts, others))
    return sorted(ours ^ theirs, key=str)[:4]


class Histories:
    def __init__(self, calendar, folder, premises, sites):
        self.calendar, self.folder = calendar, folder
        self.retail, self.sites = Retail(calendar, premises, SEED), Sites(calendar, sites, SEED)
        self.market = Scenario()
        for part in (public_inputs(calendar), self.retail, self.sites):
            for table, rows in part.tables.items():
                self.market.tables[table] += rows

    @cached_property
    def workspace(self):
        assert load(self.market, self.folder / "workspace", self.folder / "files").ok
        return self.folder / "workspace"

    def settle(self, run_id, arrival=-1, workspace=None, **settings):
        calendar = self.calendar
        days, as_of = (calendar.first, calendar.last), calendar.end_of_arrival(arrival)
        return settle(workspace or self.workspace, *days, run_id, as_of=as_of, **settings)
