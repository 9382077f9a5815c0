import gc
import os
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import pytest
from filelock import FileLock

from commands import ercot_das
from ercot_das.engine.dbt import Dbt
from ercot_das.project import PROJECT_DIR

# As the command line has it, since many tests run dbt in this process.
gc.set_threshold(1_000_000, 20)


def pytest_collection_modifyitems(items):
    """One process makes the demo while the other has work without it, and the short tests fill in at the end."""
    with_demo = {item.path for item in items if "demo" in item.fixturenames}

    def place(item):
        # Spark's tests, where they are asked for, are the longest.
        is_first = item.path.name in ("test_demo.py", "test_portability.py")
        return not is_first, item.path.parent.name == "loading", item.path in with_demo

    items.sort(key=place)


@pytest.fixture(scope="session", autouse=True)
def dbt_on_a_short_stack():
    """On starting, dbt-duckdb 1.12 reads the call stack once for each earlier start in the process.

    Under pytest-xdist's stack, that comes to take longer than a build. A new thread's stack is quick to read.
    """
    invoke = Dbt._invoke

    def in_a_thread(*arguments, **options):
        with ThreadPoolExecutor(1) as thread:
            return thread.submit(invoke, *arguments, **options).result()

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Dbt, "_invoke", in_a_thread)
        yield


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
