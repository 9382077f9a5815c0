"""docs/marts.md lists every mart once, under the folder of the workspace that holds it."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize(("folder", "models"), [("published", "marts"), ("reports", "reports")])
def test_the_index_lists_exactly_the_marts(folder, models):
    page = (ROOT / "docs" / "marts.md").read_text(encoding="utf-8")
    section = page.split(f"\n## Marts in `{folder}/`\n")[1].split("\n## ")[0]

    listed = re.findall(r"^\| `(\w+)` \|", section, re.MULTILINE)
    built = [
        path.stem.replace("dim_report_runs", "dim_runs") for path in (ROOT / "models" / models).rglob("*.sql")
    ]

    assert sorted(listed) == sorted(name for name in built if name.startswith(("fct_", "dim_", "rpt_")))
