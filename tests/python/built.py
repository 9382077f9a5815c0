"""Builds every model into a DuckDB file with no audit in the way, so that tests can query any step."""

import json
from contextlib import contextmanager

import duckdb

from commands import checkout, dbt, ercot_das


class Built:
    def __init__(self, scenario, folder, first, last, **settings):
        workspace = scenario.load(folder)
        project = checkout(folder)
        variables = json.dumps({"workspace": str(workspace), "from_day": first, "to_day": last, **settings})
        for done in (
            ercot_das("proxy-days", "--workspace", workspace, "--from", first, "--to", last, cwd=project),
            dbt(
                "build",
                "--resource-type",
                "model",
                "--resource-type",
                "seed",
                "--vars",
                variables,
                cwd=project,
            ),
            dbt("compile", "--select", "resource_type:test", "--vars", variables, "--quiet", cwd=project),
        ):
            assert done.returncode == 0, done.stdout
        nodes = json.loads((project / "target" / "manifest.json").read_text())["nodes"].values()
        self.audits = {
            node["name"]: node["compiled_code"] for node in nodes if node["resource_type"] == "test"
        }
        self.db = duckdb.connect(project / "ercot_das.duckdb")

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
