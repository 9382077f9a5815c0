import pytest
from load_kit import Desk


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)
