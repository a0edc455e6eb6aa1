"""What the Windows registry says of Excel, and the settings in it that stop an add-in."""

import importlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from xl_baseplate.hosts.findings import Finding, problem

USER, MACHINE = "HKEY_CURRENT_USER", "HKEY_LOCAL_MACHINE"

_OFFICE = (r"Software\Microsoft\Office\16.0", r"Software\Policies\Microsoft\Office\16.0")  # Office 2016 and all since
_TRUST_CENTER = "Under File > Options > Trust Center > Trust Center Settings"
_ASK = "If that is locked, ask your IT department, or use xlwings Lite or 'check --values'."
_BLOCKING_SETTINGS = (
    ("Common", "vbaoff", "VBA is turned off for Office.", "Ask your IT department, or use xlwings Lite."),
    (
        r"Excel\Security",
        "disablealladdins",
        "Excel is set to disable all add-ins.",
        f"{_TRUST_CENTER} > Add-ins, clear 'Disable all Application Add-ins'. {_ASK}",
    ),
    (
        r"Excel\Security",
        "requireaddinsig",
        "Excel is set to run signed add-ins only.",
        f"{_TRUST_CENTER} > Add-ins, clear 'Require Application Add-ins to be signed'. {_ASK}",
    ),
    (
        r"Excel\Security\Trusted Locations",
        "alllocationsdisabled",
        "Excel's trusted locations are disabled, and its start-up folder is one of them.",
        f"{_TRUST_CENTER} > Trusted Locations, clear 'Disable all Trusted Locations'. {_ASK}",
    ),
)
_DEFENDER_RULES = r"Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"
_NO_CHILD_PROCESSES = "d4f940ab-401b-4efc-aadc-ad5f3c50688a"


def values(root: str, key: str) -> dict[str, Any]:
    """A key's values by lower-case name; none where the key, or the registry itself, is absent."""
    try:
        winreg = importlib.import_module("winreg")
        with winreg.OpenKey(getattr(winreg, root), key) as opened:
            entries = [winreg.EnumValue(opened, place) for place in range(winreg.QueryInfoKey(opened)[1])]
    except (ImportError, OSError):
        return {}
    return {name.lower(): value for name, value, _ in entries}


def find_excel() -> Path | None:
    for root in (MACHINE, USER):
        if program := values(root, r"Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe").get(""):
            return Path(program)
    return None


def blocking_settings(addin_name: str) -> Iterator[Finding]:
    for key, name, text, fix in _BLOCKING_SETTINGS:
        if any(values(root, rf"{office}\{key}").get(name) == 1 for root in (USER, MACHINE) for office in _OFFICE):
            yield problem(text, fix)
    disabled = values(USER, rf"{_OFFICE[0]}\Excel\Resiliency\DisabledItems").values()
    if any(addin_name.encode("utf-16-le") in item.lower() for item in disabled if isinstance(item, bytes)):
        yield problem(
            "Excel has disabled the add-in after a crash.",
            "Under File > Options > Add-ins, manage 'Disabled Items' and enable it.",
        )
    if str(values(MACHINE, _DEFENDER_RULES).get(_NO_CHILD_PROCESSES)) == "1":
        yield problem(
            "A Microsoft Defender rule stops Office from starting other programs, Python among them.",
            "Ask your IT department to exclude this Python from the rule, or use xlwings Lite or 'check --values'.",
        )
