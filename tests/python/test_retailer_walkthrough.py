"""docs/retailer.md, run as it is written, finds what was planted in the demo's files and nothing else."""

import re
import shlex

import pytest
from python_calamine import CalamineWorkbook

from commands import in_process
from ercot_das.project import PROJECT_DIR
from scenario import Marts

pytestmark = pytest.mark.slow


def test_the_walk_through(demo, tmp_path):
    (tmp_path / "demo").symlink_to(demo)
    page = (PROJECT_DIR / "docs" / "retailer.md").read_text().split("## 7.")[0].replace("\\\n", "")
    commands = re.findall(r"^    ercot-das ((?!demo).*)", page, re.MULTILINE)
    printed = {}
    for command in commands:
        done = in_process(*shlex.split(command), cwd=tmp_path)
        printed[command.split()[0]] = done.stdout
        assert done.returncode == 0, done.stdout
        assert not command.startswith("load") or len(done.stdout.splitlines()) <= 24

    assert "10 agrees, 4 differs" in printed["report"]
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
    assert "ESI ID 10999990000000021, actual" in printed["explain"]
    assert [row[3] for row in rows(tmp_path / "month-end.xlsx", "Variances")] == [
        *(
            "Load differs",
            "Distribution losses differ",
            "Transmission losses differ",
            "Only in ours",
            "Only at ERCOT",
        )
    ]
    assert {row[0] for row in rows(tmp_path / "month-end.xlsx", "Premises")} == {1, 4}
    assert [
        tuple(row[:2]) for row in rows(tmp_path / "to-file" / "rpt_extract_variances.xlsx", "Sheet1")
    ] == re.findall(r"^\| (\d{17}) \| `(\w+)`", page, re.MULTILINE)

    # `status` runs the audits that would stop a run, and builds nothing.
    week = ("--workspace", "shadow", "--from", "2024-10-31", "--to", "2024-11-06")
    for settings in settings_offered_to_a_retailer():
        done = in_process("status", *week, *settings, cwd=tmp_path)
        assert done.returncode == 0, done.stdout


def settings_offered_to_a_retailer():
    """The `--set` options of the README's first `settle`, and of the line for cron."""
    readme = (PROJECT_DIR / "README.md").read_text(encoding="utf-8")
    runs = (PROJECT_DIR / "docs" / "runs.md").read_text(encoding="utf-8")
    settle = re.search(r"ercot-das settle .*", readme)[0]
    cron = re.search(r"\* \* \* +ercot-das settle-due [^;]*", runs)[0]
    return [shlex.split(" ".join(re.findall(r"--set \S+", command))) for command in (settle, cron)]


def rows(file, sheet):
    return CalamineWorkbook.from_path(file).get_sheet_by_name(sheet).to_python()[1:]
