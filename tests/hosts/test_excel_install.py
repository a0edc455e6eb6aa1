"""install, doctor and uninstall for Excel, against a temporary profile and a stand-in registry and COM."""

import contextlib
import functools
import mimetypes  # noqa: F401  (it looks for winreg when first imported, and must not find the stand-in)
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import pytest
from pyopenvba import ExcelFile
from typer.testing import CliRunner

from tests.support.windows import ComError, com_error_code, pywin32
from xl_baseplate.cli import app
from xl_baseplate.hosts.excel import host

USER, MACHINE = "HKEY_CURRENT_USER", "HKEY_LOCAL_MACHINE"
EXCEL = (MACHINE, r"Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe")
OFFICE, POLICY = r"Software\Microsoft\Office\16.0", r"Software\Policies\Microsoft\Office\16.0"
DEFENDER = r"Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"

build_once = functools.cache(host.build_addin)


class Registry(dict):
    HKEY_CURRENT_USER, HKEY_LOCAL_MACHINE = USER, MACHINE

    def OpenKey(self, root, key):
        if (root, key) not in self:
            raise FileNotFoundError(key)
        return contextlib.nullcontext(list(self[root, key].items()))

    def QueryInfoKey(self, entries):
        return 0, len(entries), 0

    def EnumValue(self, entries, place):
        return *entries[place], 0


def run(command):
    return CliRunner().invoke(app, [command, "--host", "excel"])


@pytest.fixture
def computer(tmp_path, tmp_path_factory, monkeypatch):
    """A Windows computer on which all is well."""
    python = tmp_path_factory.getbasetemp() / "venv" / "Scripts" / "python.exe"
    python.parent.mkdir(parents=True, exist_ok=True)
    monkeypatch.setattr(host, "build_addin", build_once)
    for bits in (32, 64):
        (python.parents[1] / f"xlwings{bits}-{version('xlwings')}.dll").touch()
    registry, modules = Registry({EXCEL: {"": r"C:\Office16\EXCEL.EXE"}}), pywin32()
    for name, module in {**modules, "winreg": registry}.items():
        monkeypatch.setitem(sys.modules, name, module)
    monkeypatch.setenv("APPDATA", str(tmp_path / "Roaming"))
    monkeypatch.setattr(sys, "executable", str(python))
    started = SimpleNamespace(returncode=0, stderr="")
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: started)
    excel = modules["win32com.client"].DispatchEx.return_value
    cells = {"A1": SimpleNamespace(Value=221.0), "A2": SimpleNamespace(Value="ready")}
    excel.Workbooks.Add().Worksheets().Range = cells.get
    addin = tmp_path / "Roaming" / "Microsoft" / "Excel" / "XLSTART" / "xl-baseplate.xlam"
    return SimpleNamespace(python=python, registry=registry, started=started, excel=excel, cells=cells, addin=addin)


@pytest.fixture
def installed(computer):
    done = run("install")
    assert done.exit_code == 0, done.output
    computer.output = done.output
    return computer


def assert_problem(*words):
    examined = run("doctor")
    assert examined.exit_code == 1
    assert all(word in examined.output for word in ("problem", "fix", *words)), examined.output


def test_install_writes_one_file_and_has_excel_try_it(installed, tmp_path):
    assert [path for path in (tmp_path / "Roaming").rglob("*") if path.is_file()] == [installed.addin]
    with ExcelFile(installed.addin) as addin:
        assert str(installed.python) in addin.get_module("BpPython")
    assert str(installed.addin) in installed.output
    assert "and gave 221" in installed.output
    assert installed.cells["A1"].Formula == '=BP_BEARING("AISC",4,10,10)'
    installed.excel.Workbooks.Open.assert_called_once_with(str(installed.addin), ReadOnly=True)
    installed.excel.Quit.assert_called_once()


def test_uninstall_removes_its_own_files_only(installed, tmp_path):
    other = installed.addin.with_name("PERSONAL.XLSB")
    second = tmp_path / "Roaming" / "Microsoft" / "AddIns" / installed.addin.name
    second.parent.mkdir()
    for path in (other, second):
        path.touch()
    assert "second copy" in run("doctor").output
    assert run("uninstall").exit_code == 0
    assert [path for path in (tmp_path / "Roaming").rglob("*") if path.is_file()] == [other]
    assert "Nothing was installed" in run("uninstall").output
    assert_problem("quarantine")


@pytest.mark.parametrize(("command", "refused"), [("install", "replace"), ("uninstall", "unlink")])
def test_an_addin_that_excel_has_open_is_kept(installed, command, refused):
    before = installed.addin.read_bytes()
    usual = getattr(Path, refused)

    def locked(path, *rest, **named):
        if installed.addin in (path, *rest):
            raise PermissionError
        return usual(path, *rest, **named)

    with mock.patch.object(Path, refused, locked):
        failed = run(command)
    assert failed.exit_code == 1
    assert "Close every Excel window" in failed.output
    assert installed.addin.read_bytes() == before


@pytest.mark.parametrize(
    ("key", "name", "value", "words"),
    [
        (EXCEL, "", r"C:\Program Files\WindowsApps\Office\EXCEL.EXE", "Microsoft Store"),
        ((MACHINE, rf"{POLICY}\Common"), "VBAOff", 1, "VBA is turned off"),
        ((USER, rf"{OFFICE}\Excel\Security"), "DisableAllAddins", 1, "disable all add-ins"),
        ((USER, rf"{POLICY}\Excel\Security"), "requireaddinsig", 1, "signed"),
        ((USER, rf"{POLICY}\Excel\Security\Trusted Locations"), "AllLocationsDisabled", 1, "trusted locations"),
        ((USER, rf"{OFFICE}\Excel\Resiliency\DisabledItems"), "1", "XL-Baseplate.xlam".encode("utf-16-le"), "crash"),
        ((MACHINE, DEFENDER), "D4F940AB-401B-4EFC-AADC-AD5F3C50688A", "1", "Defender"),
    ],
)
def test_doctor_finds_a_setting_that_stops_the_addin(installed, key, name, value, words):
    installed.registry[key] = {name: value}
    assert_problem(words)
    installed.excel.Quit.assert_called_once()  # by install: a known problem spares the wait for Excel


def test_a_setting_that_is_off_is_no_problem(installed):
    installed.registry[USER, rf"{OFFICE}\Excel\Security"] = {"RequireAddinSig": 0}
    assert run("doctor").exit_code == 0


def test_doctor_finds_a_missing_library(installed):
    next(installed.python.parents[1].glob("xlwings64*")).unlink()
    assert_problem(".dll", "virtual environment")


def test_doctor_finds_a_python_that_cannot_load(installed):
    vars(installed.started).update(
        returncode=1, stderr="Traceback:\nModuleNotFoundError: No module named 'pythoncom'\n"
    )
    assert_problem("No module named 'pythoncom'")


def test_doctor_finds_an_addin_for_another_python(installed, monkeypatch):
    monkeypatch.setattr(sys, "executable", str(installed.python.with_name("python3.exe")))
    assert_problem("another Python", "xl-baseplate install")


@pytest.mark.parametrize("kept", [0, 2000])
def test_doctor_finds_a_damaged_addin(installed, kept):
    installed.addin.write_bytes(installed.addin.read_bytes()[:kept])
    assert_problem("damaged")


def test_doctor_finds_a_path_that_xlwings_cannot_pass(installed, monkeypatch):
    monkeypatch.setattr(host.locale, "getencoding", lambda: "cp1252")
    monkeypatch.setattr(sys, "executable", str(installed.python.with_name("設計.exe")))
    assert_problem("letters from outside")


def test_doctor_passes_on_why_excel_could_not_reach_python(installed):
    installed.cells["A1"].Value = com_error_code(2000)
    installed.cells["A2"].Value = "Could not activate Python COM server"
    assert_problem("Could not activate Python COM server")


def test_an_excel_that_fails_is_still_closed(installed):
    installed.excel.Workbooks.Open.side_effect = ComError("Open method of Workbooks class failed")
    assert_problem("Open method")
    assert installed.excel.Quit.call_count == 2


def test_without_excel_nothing_is_written(computer):
    computer.registry.clear()
    assert run("install").exit_code == 1
    assert not computer.addin.parent.exists()
