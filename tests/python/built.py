"""Builds every model with no audit in the way, so that tests can query any step."""

from contextlib import contextmanager
from copy import copy
from datetime import date

from dbt.adapters.duckdb.connections import DuckDBConnectionManager

from ercot_das.engine.dbt import as_vars, open_dbt
from ercot_das.engine.lineage import models
from ercot_das.engine.options import Engine
from ercot_das.settlement.build import write_proxy_day_seeds
from ercot_das.settlement.run import Run
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.ledger import Ledger


class Built:
    def __init__(self, scenario, folder, first, last, **settings):
        run = Run("built", date.fromisoformat(first), date.fromisoformat(last), settings=settings)
        with (
            Workspace.locked(scenario.load(folder)) as workspace,
            open_dbt(workspace, folder, Engine()) as dbt,
        ):
            write_proxy_day_seeds(workspace, run, Engine(), dbt.seeds)
            dbt.build(["--exclude", "resource_type:test"], run.dbt_vars)
            audits = ("--select", "resource_type:test", "--vars", as_vars(dbt._variables | run.dbt_vars))
            dbt._invoke("compile", *audits, manifest=dbt._manifest)
            self.run, self.ledger, self.seeds = run, Ledger.of(workspace), dbt.seeds
            # dbt would compile its nodes anew for the next run.
            self.models = {node.name: copy(node) for node in models(dbt.nodes)}
            self.audits = {
                node.name: node.compiled_code for node in dbt.nodes.values() if node.resource_type == "test"
            }
            # The database is taken from dbt, which would close it.
            environment = DuckDBConnectionManager.env()
            self.db, environment.conn = environment.conn, None

    def problems(self, audit):
        return [
            row[0]
            for row in self.db.execute(f"select problem from ({self.audits[audit]}\n) order by 1").fetchall()
        ]

    @contextmanager
    def planted(self, fault):
        self.db.begin()
        try:
            self.db.execute(fault)
            yield
        finally:
            self.db.rollback()
