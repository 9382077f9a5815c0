"""What `report` watches to find stale days is what the kept models read."""

import json
import os

import pytest

from ercot_das.documentation.site import open_project
from ercot_das.engine.options import Engine
from ercot_das.reporting.basis import Basis
from ercot_das.reporting.kept import Kept, basis_of
from ercot_das.reporting.parts import CONTEXT, KEPT, PARTS, needed_for


@pytest.fixture(scope="module")
def nodes(tmp_path_factory):
    with open_project(tmp_path_factory.mktemp("project"), Engine()) as dbt:
        return dbt.nodes


def parents(nodes, models):
    selected = needed_for(nodes, models, CONTEXT)
    return {key for node in nodes.values() if node.name in selected for key in node.depends_on.nodes}


@pytest.mark.parametrize("part", PARTS, ids=lambda part: part.models[0])
def test_a_part_names_each_input_that_it_reads_and_reads_no_other_part(nodes, part):
    read = parents(nodes, part.models)
    inputs = {key.split(".")[-1] for key in read if key.startswith("source.ercot_das.inputs.")}

    # The calendar reads the holidays, and no kept model has a column from them.
    assert inputs - {"holidays"} == set(part.inputs)
    assert {key.split(".")[-1] for key in read if key.startswith("model.")} & set(KEPT) <= set(part.models)


@pytest.mark.parametrize(
    "damage", ["lose a file", "cut a file", "change a file", "cut the record", "add to the record"]
)
def test_a_damaged_folder_is_not_reused(tmp_path, damage):
    basis, place = Basis("code", "2024-07-01", "2024-07-01", {}, 1, "", [], {}), tmp_path / "place"
    (tmp_path / "draft" / "model").mkdir(parents=True)
    (tmp_path / "draft" / "model" / "2024-07.parquet").write_text("rows")
    os.utime(tmp_path / "draft" / "model" / "2024-07.parquet", (0, 0))
    Kept(tmp_path / "draft", None).save(basis, place)
    assert basis_of(place) == basis

    file, record = place / "model" / "2024-07.parquet", place / "basis.json"
    later = json.loads(record.read_text())
    later["basis"]["of a later release"] = 1
    {
        "lose a file": file.unlink,
        "cut a file": lambda: file.write_text("ro"),
        "change a file": lambda: file.write_text("rats"),
        "cut the record": lambda: record.write_text("{"),
        "add to the record": lambda: record.write_text(json.dumps(later)),
    }[damage]()

    assert basis_of(place) is None
