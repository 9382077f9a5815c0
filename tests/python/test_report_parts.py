"""What `report` watches to find stale days is what the kept models read."""

from types import SimpleNamespace

import pytest

from ercot_das.documentation.site import open_project
from ercot_das.engine.lineage import parents
from ercot_das.engine.options import Engine
from ercot_das.errors import UserError
from ercot_das.postings.access import grants_of
from ercot_das.reporting.kept import whole_listing
from ercot_das.reporting.parts import parts_of
from ercot_das.workspace.listing import Listing
from harm import HARMS


@pytest.fixture(scope="module")
def nodes(tmp_path_factory):
    with open_project(tmp_path_factory.mktemp("project"), Engine()) as dbt:
        return dbt.nodes


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("loads", "interval_usage meter_reads"),
        ("usage", "interval_usage meter_reads"),
        ("runs", "holidays"),
        ("comparisons", "holidays prices ercot_segments ercot_aml ercot_proxy_days"),
        ("estimates", "holidays interval_usage meter_reads load_profiles"),
        ("customers", "holidays prices"),
    ],
)
def test_lineage_gives_a_part_its_inputs_and_it_reads_no_other_part(nodes, name, inputs):
    parts = parts_of(nodes)
    part = getattr(parts, name)
    read = {key.split(".")[-1] for key in parents(nodes, part.selected) if key.startswith("model.")}

    assert part.inputs >= set(inputs.split())
    # `staleness` follows these two by their records, and would not notice another input.
    assert name not in ("loads", "usage") or part.inputs == set(inputs.split())
    assert read & set(parts.kept) <= set(part.kept_by)


@pytest.mark.parametrize(
    ("read", "meta", "words"),
    [
        (parts_of, {"kept": {"part": "run", "by": "month"}}, "The parts are loads, usage, runs"),
        (parts_of, {"kept": {"part": "runs", "by": "load"}}, "Write it as {part: runs, by: month}"),
        (parts_of, {"kept": True}, "Write it as {part: runs, by: month}"),
        (parts_of, {"kept": {"part": "runs", "by": "day"}}, "needs the column operating_day"),
        (grants_of, {"audience": ["secure"], "post_if": "market_run"}, "`post_if` in its meta. The keys are"),
        (grants_of, {"audience": ["tdsp"]}, "needs the column tdsp"),
        (grants_of, {"audience": ["secure"], "posted_if": "market_run"}, "needs the column run_id"),
        (grants_of, {"audience": "lse"}, "must be a list of some of lse, qse"),
        (grants_of, {"audience": ["LSE"]}, "must be a list of some of lse, qse"),
        (grants_of, {"audience": ["lse"], "posted_if": "market"}, "one of always, not_opted_out"),
    ],
)
def test_a_mistyped_declaration_is_named(read, meta, words):
    config = SimpleNamespace(meta=meta, contract=SimpleNamespace(enforced=True))
    model = SimpleNamespace(name="rpt_new", resource_type="model", config=config, columns={})

    with pytest.raises(UserError, match=f"rpt_new.*{words}"):
        read({"model.ercot_das.rpt_new": model})


@pytest.mark.parametrize("harm", HARMS)
@pytest.mark.parametrize("name", ["model/2024-07.parquet", "basis.json"])
def test_a_damaged_folder_is_not_reused(tmp_path, name, harm):
    (tmp_path / "model").mkdir()
    (tmp_path / "model" / "2024-07.parquet").write_text("rows")
    Listing.write(tmp_path, {"today": "2024-07-01"})
    assert whole_listing(tmp_path).basis == {"today": "2024-07-01"}

    HARMS[harm](tmp_path / name)

    assert whole_listing(tmp_path) is None
