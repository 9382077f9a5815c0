"""A dbt project that has ercot_das as a package."""

import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import chdir
from functools import cached_property
from types import SimpleNamespace

import duckdb
from dbt.cli.main import dbtRunner

from ercot_das.engine.dbt import forget_database


class Host:
    def __init__(self, folder, database):
        self.folder, self.database = folder, folder / database

    def sql(self, query):
        with duckdb.connect(self.database) as db:
            return db.execute(query).fetchall()

    def dbt(self, *arguments, variables=None):
        return self._invoke(self._manifest, *arguments, "--vars", json.dumps(variables or {}, default=str))

    @cached_property
    def _manifest(self):
        return self._invoke(None, "parse").result

    def _invoke(self, manifest, *arguments):
        """In this process, so that dbt starts and parses once. conftest.py says why it has a thread."""
        events, quiet = [], ("--log-level", "none", "--log-level-file", "none", "--no-write-json")
        runner = dbtRunner(manifest, callbacks=[events.append])
        with chdir(self.folder), ThreadPoolExecutor(1) as thread:
            done = thread.submit(runner.invoke, [*arguments, *quiet]).result()
        forget_database()
        printed = "\n".join(event.info.msg for event in events if event.info.level != "debug")
        return SimpleNamespace(
            returncode=2 if done.exception else int(not done.success), stdout=printed, result=done.result
        )
