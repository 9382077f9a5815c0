"""What dbt keeps of its parsing never outlives an edit."""

import shutil

import pytest

from ercot_das.engine.dbt import Dbt
from ercot_das.engine.options import Engine
from ercot_das.project import PROJECT_DIR


@pytest.mark.slow
def test_each_edit_takes_effect_and_so_does_undoing_it(tmp_path, monkeypatch):
    project = tmp_path / "project"
    (project / "models").mkdir(parents=True)
    (project / "dbt_project.yml").write_text("{name: small, profile: ercot_das}")
    shutil.copy(PROJECT_DIR / "profiles.yml", project)
    monkeypatch.setattr("ercot_das.engine.parsing.PROJECT_DIR", project)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))

    for turn, (words, sql) in enumerate(["a1", "b1", "a1", "a2", "a1"]):
        (project / "models" / "one.yml").write_text(f"models: [{{name: one, description: {words}}}]")
        (project / "models" / "one.sql").write_text(f"select {sql}")
        model = Dbt(tmp_path / str(turn), Engine(), {}).nodes["model.small.one"]

        assert (model.description, model.raw_code) == (words, f"select {sql}")
    assert len(list((tmp_path / "cache").rglob("*.msgpack"))) == 1
