"""What dbt keeps of its parsing never outlives an edit, and a fault of the cache only means that there is none."""

import shutil

import pytest

from ercot_das.engine.cache import cached, keep
from ercot_das.engine.dbt import Dbt
from ercot_das.engine.options import Engine
from ercot_das.project import PROJECT_DIR
from harm import alter, cut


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
    assert len(list((tmp_path / "cache").rglob("*.parsed"))) == 1


@pytest.mark.parametrize("harm", [cut, alter])
def test_a_damaged_entry_is_no_entry(tmp_path, monkeypatch, harm):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    keep("templates/one", b"compiled" * 20)
    assert cached("templates/one") == b"compiled" * 20

    harm(tmp_path / "ercot-das" / "templates" / "one")

    assert cached("templates/one") is None


@pytest.mark.parametrize("home", ["a file", "none"])
def test_without_a_place_for_it_there_is_no_cache(tmp_path, monkeypatch, home):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "file").touch()
    monkeypatch.delenv("XDG_CACHE_HOME", raising=False)
    monkeypatch.setenv("HOME", str(tmp_path / "file"))
    if home == "none":
        monkeypatch.delenv("HOME")
        monkeypatch.setattr("pwd.getpwuid", {}.__getitem__)

    keep("templates/one", b"compiled")

    assert (cached("templates/one"), [path.name for path in tmp_path.iterdir()]) == (None, ["file"])
