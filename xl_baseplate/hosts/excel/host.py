"""Install, examine and remove the add-in."""

import importlib
import locale
import os
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

from xl_baseplate.core.errors import InputError
from xl_baseplate.files.output import write_whole
from xl_baseplate.hosts import trial
from xl_baseplate.hosts.excel.addin import FILE_NAME, build_addin, is_current
from xl_baseplate.hosts.excel.modules import PYTHON_FLAGS
from xl_baseplate.hosts.excel.registry import blocking_settings
from xl_baseplate.hosts.findings import Finding, HostError, Verdict, note, ok, problem

_IMPORTS = "import pythoncom, xlwings, xl_baseplate.hosts.udfs"
_INSTALL = "Run: xl-baseplate install"
_OWN_ENVIRONMENT = "Install xl-baseplate with 'uv tool install', or in a virtual environment, and run 'install' again."


@dataclass(frozen=True)
class ExcelHost:
    program: Path
    name = "Excel"

    @property
    def settings_folder(self) -> Path:
        return Path(os.environ.get("APPDATA") or Path.home() / "AppData" / "Roaming", "Microsoft")

    @property
    def addin(self) -> Path:
        return self.settings_folder / "Excel" / "XLSTART" / FILE_NAME

    @property
    def second_copy(self) -> Path:
        """Where Excel's own Add-ins dialog puts a file made by `build-addin`."""
        return self.settings_folder / "AddIns" / FILE_NAME

    def install(self) -> Iterator[str]:
        content = build_addin(sys.executable)
        try:
            write_whole(self.addin, [], lambda path: path.write_bytes(content))
        except InputError:
            raise HostError(f"{self.addin} cannot be written. Close every Excel window and run this again.") from None
        yield f"Wrote {self.addin}, which Excel opens each time it starts. It runs {sys.executable}."

    def uninstall(self) -> Iterator[str]:
        for path in (self.addin, self.second_copy):
            if path.exists():
                try:
                    path.unlink()
                except PermissionError:
                    raise HostError(f"{path} is in use. Close every Excel window and run this again.") from None
                yield f"Removed {path}."

    def examine(self) -> Iterator[Finding]:
        findings = [
            *self._examine_excel(),
            *_examine_python(Path(sys.executable)),
            *self._examine_addin(),
            *blocking_settings(FILE_NAME),
        ]
        yield from findings
        # Excel can hang for minutes on a Python that cannot start, so it is asked only when all else is well.
        if all(finding.verdict is not Verdict.PROBLEM for finding in findings):
            yield self._try_formula()

    def _examine_excel(self) -> Iterator[Finding]:
        yield ok(f"Excel is {self.program}.")
        if "windowsapps" in str(self.program).lower():
            yield problem(
                "This Excel is from the Microsoft Store, which often cannot reach Python.",
                "Install Office from your Microsoft account's page instead, or use xlwings Lite.",
            )

    def _examine_addin(self) -> Iterator[Finding]:
        if not self.addin.exists():
            yield problem(
                f"The add-in is not at {self.addin}.",
                f"{_INSTALL}. If it vanishes again, look in your antivirus program's quarantine.",
            )
        elif is_current(self.addin, sys.executable):
            yield ok(f"The add-in is at {self.addin}, and is up to date.")
        else:
            yield problem("The add-in is damaged, or was built for another Python, xlwings or xl-baseplate.", _INSTALL)
        if self.second_copy.exists():
            yield note(f"A second copy is at {self.second_copy}.", "Delete it: Excel opens only one file of a name.")

    def _try_formula(self) -> Finding:
        fix = "Restart Windows and run 'xl-baseplate doctor'. If it persists, see whether an antivirus stops Python."
        try:
            excel = importlib.import_module("win32com.client").DispatchEx("Excel.Application")
            try:
                excel.DisplayAlerts = False
                sheet = excel.Workbooks.Add().Worksheets(1)
                # An Excel that a program starts does not open its start-up folder.
                excel.Workbooks.Open(str(self.addin), ReadOnly=True)
                sheet.Range("A1").Formula = trial.FORMULA
                sheet.Range("A2").Formula = trial.STATUS_FORMULA
                return trial.judge_trial(self.name, sheet.Range("A1").Value, sheet.Range("A2").Value, fix)
            finally:
                excel.Quit()
        except (importlib.import_module("pywintypes").com_error, AttributeError) as error:
            return problem(f"Excel could not be asked to try the add-in: {error}", fix)


def _examine_python(python: Path) -> Iterator[Finding]:
    libraries = [f"xlwings{bits}-{version('xlwings')}.dll" for bits in (32, 64)]
    if any(all((folder / name).exists() for name in libraries) for folder in python.parents[:2]):
        yield ok(f"xlwings' libraries are beside {python}.")
    else:
        yield problem(f"{' and '.join(libraries)} are not beside {python}.", _OWN_ENVIRONMENT)
    if "windowsapps" in sys.base_prefix.lower():
        yield note("This Python is from the Microsoft Store.", "If Excel cannot start it, use python.org's or uv's.")
    try:
        str(python).encode(locale.getencoding())
    except UnicodeEncodeError:
        yield problem(
            f"xlwings cannot start {python}: the path has letters from outside this computer's language.",
            r"Make a virtual environment in a folder such as C:\xl-baseplate, and install there.",
        )
    started = subprocess.run([python, *PYTHON_FLAGS, "-c", _IMPORTS], capture_output=True, text=True, errors="replace")
    if started.returncode == 0:
        yield ok("Python loads pywin32, xlwings and the functions.")
    else:
        cause = started.stderr.strip().rpartition("\n")[2]
        yield problem(f"Python, started as Excel starts it, cannot load the functions: {cause}", _OWN_ENVIRONMENT)
