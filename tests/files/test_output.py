"""Output is whole or absent, and never replaces an input."""

import os
from pathlib import Path

import pytest

from xl_baseplate.core.errors import InputError
from xl_baseplate.files.output import write_whole


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "result.csv"
    path.write_text("old")
    return path


def write_new(path):
    path.write_text(f"new{path.suffix}")


def test_a_file_is_replaced_or_made_with_its_folder(old):
    for path in (old, old.parent / "issued" / "result.csv"):
        write_whole(path, [], write_new)
        assert path.read_text() == "new.csv"
    assert sorted(path.name for path in old.parent.iterdir()) == ["issued", "result.csv"]


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(old):
    def interrupted(path):
        write_new(path)
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_whole(old, [], interrupted)
    assert [path.read_text() for path in old.parent.iterdir()] == ["old"]


def test_an_input_is_refused_under_any_name(old):
    os.link(old, link := old.with_name("link.csv"))
    for path in (old, link, old.parent / "absent" / ".." / old.name):
        with pytest.raises(InputError, match="never overwritten"):
            write_whole(path, [old], write_new)
    assert old.read_text() == "old"


def test_a_file_that_excel_has_locked_is_explained(old, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(InputError, match="open in Excel"):
        write_whole(old, [], write_new)
    assert [path.read_text() for path in old.parent.iterdir()] == ["old"]


def test_a_folder_is_not_an_output(old):
    for path in (old.parent, old / "result.csv"):
        with pytest.raises(InputError, match="folder"):
            write_whole(path, [], write_new)
