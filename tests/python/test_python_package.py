"""The committed tree, installed outside the checkout in each of the two ways, runs the demo."""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

import pytest

from scenario import Marts

pytestmark = pytest.mark.integration

ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


def run(*command, cwd=None):
    done = subprocess.run(list(map(str, command)), cwd=cwd, env=ENVIRONMENT, text=True, capture_output=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def environment(tmp_path_factory, repository):
    """Has only the dependencies that pyproject.toml declares. pip would take minutes to unpack them."""
    folder = tmp_path_factory.mktemp("environment")
    # CI names the newest Python that we support, as it runs all else on the oldest.
    run(os.environ.get("PYTHON_TO_INSTALL_IN", sys.executable), "-m", "venv", folder)
    declared = repository.folder / "pyproject.toml"
    run(sys.executable, "-m", "uv", "pip", "install", "--python", folder, "--requirements", declared)
    return folder


def from_wheel(repository, folder):
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder, repository.folder)
    return next(folder.glob("*.whl"))


def from_git(repository):
    return f"git+{repository.url}@{repository.commit}"


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc")
    return {path: hashlib.sha256(path.read_bytes()).digest() for path in files}


def install(package, environment):
    python = environment / "bin" / "python"
    run(python, "-m", "pip", "uninstall", "--yes", "ercot-das")
    run(python, "-m", "pip", "install", "--no-compile", package)
    return Path(run(python, "-c", "import ercot_das; print(*ercot_das.__path__)", cwd=environment).strip())


def test_both_ways_install_the_same_files_and_the_demo_runs_and_changes_none(
    environment, repository, tmp_path
):
    before = contents(install(from_git(repository), environment))
    installed = install(from_wheel(repository, tmp_path / "dist"), environment)
    assert contents(installed) == before
    (tmp_path / "elsewhere").mkdir()

    printed = run(
        environment / "bin" / "ercot-das", "demo", "--workspace", "demo", cwd=tmp_path / "elsewhere"
    )

    assert installed.is_relative_to(environment)
    assert contents(installed) == before
    assert [path.name for path in (tmp_path / "elsewhere").iterdir()] == ["demo"]
    assert "All figures are invented" in printed
    reports = tmp_path / "elsewhere" / "demo" / "reports"
    assert Marts(reports).rows("select count(distinct interval_start_utc) from fct_latest_lse_intervals") == [
        (6 * 96 + 100,)
    ]
