"""Which spreadsheet programs this computer has."""

import sys
from pathlib import Path

from xl_baseplate.hosts.excel.host import ExcelHost
from xl_baseplate.hosts.excel.registry import find_excel
from xl_baseplate.hosts.libreoffice.host import LibreOfficeHost
from xl_baseplate.hosts.libreoffice.office import Office, find_soffice

Host = ExcelHost | LibreOfficeHost


def find_hosts(only: str | None, profile: Path | None) -> tuple[list[Host], list[str]]:
    """The hosts that are here, and a sentence on each that is not. `profile` is a LibreOffice settings folder."""
    hosts: list[Host] = []
    absent = []
    if only in (None, "excel"):
        if excel := find_excel():
            hosts.append(ExcelHost(excel))
        elif sys.platform == "win32":
            absent.append(
                "Excel was not found. If it is there, 'build-addin --host excel' makes a file to add by hand."
            )
        else:
            absent.append("The Excel add-in is for Windows. For macOS and the web, see 'build-addin --host lite'.")
    if only in (None, "libreoffice"):
        if soffice := find_soffice():
            hosts.append(LibreOfficeHost(Office(soffice, profile)))
        else:
            absent.append("LibreOffice was not found. For a Snap or Flatpak, see 'build-addin --host libreoffice'.")
    return hosts, absent
