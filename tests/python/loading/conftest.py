import pytest

pytest.register_assert_rewrite("load_kit")

from load_kit import Desk  # noqa: E402


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)
