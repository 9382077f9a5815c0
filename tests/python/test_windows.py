"""What can be simulated of Windows and macOS. Neither has been tried."""

import os
import shlex
import subprocess
from pathlib import Path

import pytest

import ercot_das
import stored_workspace
from commands import ENVIRONMENT, ERCOT_DAS
from ercot_das.errors import UserError
from ercot_das.postings.participants import Participant, Role, folder_names
from ercot_das.workspace.folder import Workspace
from ercot_das.workspace.listing import Listing
from ercot_das.workspace.shell import quoted
from stored_workspace import DAY


@pytest.fixture
def held(monkeypatch):
    """Files that another program has open. No name of one, and no folder above it, can be moved or removed."""
    files = []

    def is_held(path):
        path = Path(path)
        inside = [] if path.is_symlink() else [path, *path.rglob("*")]
        return any(one.is_file() and one.stat().st_ino in files for one in inside)

    def as_on_windows(move):
        def moved(source, target, **options):
            if is_held(source) or is_held(target) or Path(target).is_dir():
                raise PermissionError(13, "Access is denied")
            move(source, target, **options)

        return moved

    def unlink(path, missing_ok=False, usual=Path.unlink):
        if is_held(path):
            raise PermissionError(13, "The file is being used by another process")
        usual(path, missing_ok)

    monkeypatch.setattr(os, "rename", as_on_windows(os.rename))
    monkeypatch.setattr(os, "replace", as_on_windows(os.replace))
    monkeypatch.setattr(Path, "unlink", unlink)
    return files


def refuse(*arguments, **options):
    raise OSError("This disk has no links")


@pytest.mark.parametrize("has_links", [True, False])
def test_an_open_report_stops_only_a_disk_without_links_and_loses_nothing(
    tmp_path, held, monkeypatch, has_links
):
    def publish(edition):
        with opened.scratch() as scratch:
            (scratch / "reports").mkdir()
            (scratch / "reports" / "index.html").write_text(edition)
            Listing.write(scratch / "reports", {})
            opened.replace_reports(scratch / "reports")

    if not has_links:
        monkeypatch.setattr(Path, "symlink_to", refuse)
    with Workspace.locked(tmp_path, create=True) as opened:
        page = opened.reports / "index.html"
        publish("a")
        held.append(page.stat().st_ino)
        if has_links:
            publish("b")
            publish("c")
        else:
            with pytest.raises(UserError, match="If another program has it"):
                publish("b")
        assert page.read_text() == ("c" if has_links else "a")
        held.clear()
        publish("d")
    assert (page.read_text(), len(list(tmp_path.glob(".reports/*")))) == ("d", 2 * has_links)


@pytest.mark.slow
def test_a_report_is_built_again_while_all_of_the_last_is_open_and_then_without_links(
    tmp_path, held, monkeypatch
):
    workspace, book = stored_workspace.copy_to(tmp_path), tmp_path / "month.xlsx"
    ercot_das.report(workspace)
    ercot_das.export(workspace, out=book)
    held += [file.stat().st_ino for file in (book, *(workspace / "reports").glob("*/*.parquet"))]
    with pytest.raises(UserError, match="such as Excel, close it"):
        ercot_das.export(workspace, out=book)

    ercot_das.retire(workspace, run_id="first")
    ercot_das.report(workspace, from_day=DAY, to_day=DAY)
    monkeypatch.setattr(Path, "symlink_to", refuse)
    monkeypatch.setattr(Path, "hardlink_to", refuse)
    ercot_das.report(workspace, from_day=DAY, to_day=DAY)

    assert not (workspace / "reports").is_symlink()
    assert ercot_das.verify(workspace).damage == []


def test_output_to_a_file_survives_a_character_that_the_code_page_lacks(tmp_path):
    (tmp_path / "holidays.csv").write_text("holiday_date\n2024\u201107\u201104\n", encoding="utf-8")
    ercot_das.load([tmp_path / "holidays.csv"], tmp_path / "w")
    status = [ERCOT_DAS, "status", "--workspace", tmp_path / "w"]
    done = subprocess.run(status, env=ENVIRONMENT | {"PYTHONIOENCODING": "cp1252"}, capture_output=True)
    assert (done.returncode, rb"2024\u201107" in done.stdout) == (0, True)


def test_names_that_differ_only_in_case_get_folders_that_differ_in_more():
    names = folder_names(
        [*(Participant(Role.LSE, name) for name in ("Acme", "ACME", "B")), Participant(Role.QSE, "b")]
    )
    assert len({name.lower() for name in names.values()} - {"lse_acme"}) == 4
    assert list(names.values())[2:] == ["lse_B", "qse_b"]


@pytest.mark.parametrize(
    ("word", "on_windows"),
    [
        ("C:/ws", "C:/ws"),
        ("O'Neil & Co", '"O\'Neil & Co"'),
        (r"\\server\c$\My files", r'"\\server\c$\My files"'),
        ("it's $(x)", "'it''s $(x)'"),
    ],
)
def test_a_word_to_paste_has_double_quotes_unless_a_shell_would_expand_it(word, on_windows):
    assert quoted(word, for_windows=True) == on_windows
    assert shlex.split(quoted(word)) == [word]
    assert subprocess.check_output(f"printf %s {quoted(word)}", shell=True, text=True) == word
