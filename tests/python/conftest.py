import pytest
from filelock import FileLock

from commands import ercot_das


@pytest.fixture(scope="session")
def demo(tmp_path_factory, worker_id):
    """The demo's workspace, made once for all test processes. Copy it before changing it."""
    shared = (
        tmp_path_factory.getbasetemp() if worker_id == "master" else tmp_path_factory.getbasetemp().parent
    )
    with FileLock(shared / "demo.lock"):
        if not (shared / "demo.txt").exists():
            done = ercot_das("demo", "--workspace", shared / "demo")
            assert done.returncode == 0, done.stdout
            (shared / "demo.txt").write_text(done.stdout)
    return shared / "demo"
