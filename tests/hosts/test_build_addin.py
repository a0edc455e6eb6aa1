"""The build-addin command."""

import zipfile

import pytest
from pyopenvba import ExcelFile
from typer.testing import CliRunner

from xl_baseplate.cli import app


def build(host, path, *more):
    return CliRunner().invoke(app, ["build-addin", "--host", host, "-o", str(path), *more])


@pytest.mark.parametrize(
    ("host", "name", "part"),
    [
        ("excel", "a.xlam", "xl/vbaProject.bin"),
        ("LibreOffice", "a.oxt", "META-INF/manifest.xml"),
        ("lite", "a.zip", "personal/bp_functions.py"),
    ],
)
def test_each_host_gets_its_file(tmp_path, host, name, part):
    built = build(host, tmp_path / name)
    assert built.exit_code == 0, built.output
    assert part in zipfile.ZipFile(tmp_path / name).namelist()


def test_the_addin_can_be_built_for_another_computer(tmp_path):
    assert build("excel", tmp_path / "a.xlam", "--python", r"D:\Program Files\bp\python.exe").exit_code == 0
    with ExcelFile(tmp_path / "a.xlam") as addin:
        assert r'PythonPath = "D:\Program Files\bp\python.exe"' in addin.get_module("BpPython")


@pytest.mark.parametrize(
    ("host", "name", "more", "words"),
    [
        ("excel", "schedule.xlsx", [], ".xlam"),
        ("excel", "a.xlam", ["--python", "python.exe"], "full Windows path"),
        ("libreoffice", "a.oxt", ["--python", r"C:\python.exe"], "--host excel"),
    ],
)
def test_a_wrong_request_writes_nothing(tmp_path, host, name, more, words):
    refused = build(host, tmp_path / name, *more)
    assert refused.exit_code == 2
    assert words in refused.output
    assert list(tmp_path.iterdir()) == []
