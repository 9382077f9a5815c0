import gc
import os
import subprocess
from pathlib import Path
from types import SimpleNamespace

import pytest
from filelock import FileLock

from commands import ercot_das
from ercot_das.project import PROJECT_DIR

# As the command line has it, since many tests run dbt in this process.
gc.set_threshold(200_000, 20)


@pytest.fixture(scope="session")
def shared(tmp_path_factory, worker_id):
    """A folder for all test processes. CI names one, so that its several runs of pytest make the demo once."""
    own = tmp_path_factory.getbasetemp()
    return Path(os.environ.get("SHARED_BY_TESTS") or (own if worker_id == "master" else own.parent))


@pytest.fixture(scope="session")
def demo(shared):
    """The demo's workspace. Copy it before changing it."""
    with FileLock(shared / "demo.lock"):
        if not (shared / "demo.txt").exists():
            done = ercot_das("demo", "--workspace", shared / "demo")
            assert done.returncode == 0, done.stdout
            (shared / "demo.txt").write_text(done.stdout)
    return shared / "demo"


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """A git repository of this checkout's last commit, whichever branch it is on."""
    folder = tmp_path_factory.mktemp("repository")
    git = ("git", "-C", folder)
    subprocess.run([*git, "init", "--quiet"], check=True)
    subprocess.run([*git, "fetch", "--quiet", "--update-shallow", PROJECT_DIR, "HEAD"], check=True)
    subprocess.run([*git, "checkout", "--quiet", "-B", "tested", "FETCH_HEAD"], check=True)
    commit = subprocess.check_output([*git, "rev-parse", "HEAD"], text=True).strip()
    return SimpleNamespace(folder=folder, url=folder.as_uri(), commit=commit)
