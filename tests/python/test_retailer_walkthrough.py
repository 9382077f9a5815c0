"""docs/retailer.md, run as it is written, finds what was planted in the demo's files and nothing else."""

import re
import shlex

import duckdb
import pytest

from commands import ercot_das
from docs_snippets import snippets
from ercot_das.project import PROJECT_DIR
from scenario import Marts

pytestmark = pytest.mark.slow


def test_the_walk_through(demo, tmp_path, monkeypatch):
    (tmp_path / "demo").symlink_to(demo)
    page = (PROJECT_DIR / "docs" / "retailer.md").read_text().split("## 7.")[0].replace("\\\n", "")
    commands = re.findall(r"^    ercot-das ((?:load|settle|report) .*)", page, re.MULTILINE)
    for command in commands:
        done = ercot_das(*shlex.split(command), cwd=tmp_path)
        assert done.returncode == 0, done.stdout
        assert not command.startswith("load") or len(done.stdout.splitlines()) <= 24

    assert "10 agrees, 4 differs" in done.stdout
    assert Marts(tmp_path / "shadow" / "reports").rows(
        """
        select run_id, operating_day, if(kind = 'differs', first_stage, kind), count(*)
        from rpt_ercot_variance group by all order by operating_day, 3
        """
    ) == [
        ("initial", "2024-10-31", "load", 4),
        ("initial", "2024-11-01", "ndlal", 96),
        ("final", "2024-11-03", "nlal", 1),
        ("final", "2024-11-06", "only_ercot", 96),
        ("final", "2024-11-06", "only_ours", 96),
    ]
    monkeypatch.chdir(tmp_path)
    assert all(duckdb.sql(query).fetchall() for query in snippets("retailer.md", "sql"))
