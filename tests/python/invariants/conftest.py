"""Hundreds of histories share each build, which costs seconds however little it holds."""

import pytest
from histories import Histories
from retail_histories import AUTUMN


@pytest.fixture(scope="module")
def histories(tmp_path_factory):
    return Histories(AUTUMN, tmp_path_factory.mktemp("histories"), premises=300, sites=60)
