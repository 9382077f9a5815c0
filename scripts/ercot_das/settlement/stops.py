"""Everything that would stop a run (R26), at once. dbt names only the first, as it skips what follows that."""

import re
import tempfile
from pathlib import Path

import duckdb

from ercot_das.clock import central_text
from ercot_das.engine.preview import Preview
from ercot_das.engine.resources import Resources
from ercot_das.project import PROJECT_DIR
from ercot_das.settlement.batches import batches
from ercot_das.settlement.idle import idle_tags
from ercot_das.settlement.proxy_days import ranked, read_weather
from ercot_das.settlement.run import Run
from ercot_das.sql import literal
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger
from ercot_das.workspace.parquet import no_rows

_FIRST = "service_history_was_received"
# `settle` writes the seed itself, so it is always current.
_NEVER = {"proxy_days_are_current"}
# The audits that can fail only with one source of UFE, and those that can only if meters are polled.
_OF_A_SOURCE = {
    "generation": "zones_have_generation",
    "market_totals": "market_totals_are_present",
    "ercot_segments": "ufe_rates_are_present",
}
_OF_POLLED_METERS = {"polled_sites_are_complete", "nothing_is_supplied_twice"}
_SEED_COLUMNS = {"operating_day": "date", "weather_zone": "varchar", "proxy_rank": "int", "proxy_day": "date"}


def stops(ledger: Ledger, run: Run, resources: Resources) -> list[str]:
    """A sentence for each. It writes nothing in the workspace, and needs no lock."""
    found: list[str] = []
    for batch in batches(Workspace(ledger.inputs.parent), run, resources):
        with tempfile.TemporaryDirectory() as scratch, resources.connect(Path(scratch)) as db:
            found += _Check(db, ledger, batch).problems()
    found = list(dict.fromkeys(found))
    return found + _received_too_late(ledger, run, found)


class _Check:
    def __init__(self, db: duckdb.DuckDBPyConnection, ledger: Ledger, run: Run) -> None:
        self._db = db
        idle = idle_tags(ledger, run)
        self._is_polled = "polled" not in idle
        seeds = {"proxy_days": self._proxy_days, "proxy_day_checksums": lambda: "select 1"}
        self._models = Preview(db, ledger, run.dbt_vars | {"idle": idle}, seeds)

    def problems(self) -> list[str]:
        source = self._models.macros.ufe_source()
        audits = (
            {path.stem for path in (PROJECT_DIR / "tests/audits/stops").glob("*.sql")} - _NEVER - {_FIRST}
        )
        audits -= {audit for its, audit in _OF_A_SOURCE.items() if its != source}
        audits -= set() if self._is_polled else _OF_POLLED_METERS
        return [problem for audit in (_FIRST, *sorted(audits)) for problem in self._problems_of(audit)]

    def _problems_of(self, audit: str) -> list[str]:
        return sorted(problem for (problem,) in self._db.execute(self._models.sql(audit)).fetchall())

    def _proxy_days(self) -> str:
        """The seed, for the days and zones on which a premise needs it."""
        missing, hours = map(self._models.ref, ("int_missing_usage", "int_weather_hours"))
        needed = f"select distinct operating_day, weather_zone from {missing} where is_weather_sensitive"
        if not (wanted := self._db.execute(needed).fetchall()):
            return no_rows(_SEED_COLUMNS)
        zones = read_weather(self._db, f"(from {hours} semi join ({needed}) using (weather_zone))")
        self._db.execute(f"create table ranked as {no_rows(_SEED_COLUMNS)}")
        if rows := [
            f"('{day}', {literal(zone)}, {rank}, '{proxy}')"
            for day, zone, rank, proxy, *_ in ranked(zones, wanted)
        ]:
            self._db.execute(f"insert into ranked values {', '.join(rows)}")
        return "from ranked"


def _received_too_late(ledger: Ledger, run: Run, problems: list[str]) -> list[str]:
    """A table that seems to lack something may have had it only after the as-of time."""
    named = set(re.findall(r"\w+", " ".join(problems))) - {
        "service_history",
        "market_totals",
        "ercot_segments",
    }
    late = {
        str(entry.table_name): entry
        for entry in reversed(ledger.standing)
        if entry.table_name in named and entry.first_received_at and entry.first_received_at > run.as_of_utc
    }
    return [
        f"The run cannot see {entry.path} ({table}), which counts as received at "
        f"{central_text(entry.first_received_at or entry.loaded_at)}, after the as-of time. "
        "If it arrived earlier, withdraw it and load it again with its true --received-at"
        for table, entry in sorted(late.items())
    ]
