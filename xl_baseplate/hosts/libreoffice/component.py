"""The extension's two UNO services. LibreOffice runs this file from the top of the .oxt, in its own Python."""

from __future__ import annotations

import importlib
import sys
from pathlib import Path
from typing import Any

import unohelper
from com.sun.star.sheet import XFunctionAccess
from com.sun.star.task import XJob

HERE = Path(__file__).parent
MODULE = "XlBaseplate"
OLDEST_PYTHON = (3, 11)

# LibreOffice puts this folder last, where another copy of the package would hide it.
sys.path.insert(0, str(HERE / "pythonpath"))


class Functions(unohelper.Base, XFunctionAccess):  # type: ignore[misc]
    def __init__(self, context: Any) -> None:
        self.context = context

    def callFunction(self, name: str, arguments: tuple[Any, ...]) -> Any:
        if name == "XL_BASEPLATE_STATUS":
            return status()
        # Imported at the first BP_ cell, so that the extension costs other documents nothing.
        from xl_baseplate.hosts.libreoffice.values import answer

        return answer(name, arguments)


def status() -> str:
    if sys.version_info < OLDEST_PYTHON:
        return f"This LibreOffice has Python {sys.version.split()[0]}, and the functions need 3.11 or later."
    try:
        importlib.import_module("xl_baseplate.hosts.libreoffice.values")
    except Exception as error:
        return f"LibreOffice's Python could not load the functions: {error}"
    return "ready"


class Wrappers(unohelper.Base, XJob):  # type: ignore[misc]
    """Keeps the Basic wrappers in the user's Standard library, the only one whose functions a cell can call."""

    def __init__(self, context: Any) -> None:
        self.context = context

    def execute(self, arguments: tuple[Any, ...]) -> None:
        libraries = self.context.ServiceManager.createInstanceWithContext(
            "com.sun.star.script.ApplicationScriptLibraryContainer", self.context
        )
        libraries.loadLibrary("Standard")
        standard = libraries.getByName("Standard")
        source = (HERE / "wrappers.bas").read_text(encoding="ascii")
        if not standard.hasByName(MODULE):
            standard.insertByName(MODULE, source)
        elif standard.getByName(MODULE) != source:
            standard.replaceByName(MODULE, source)


g_ImplementationHelper = unohelper.ImplementationHelper()
for service in (Functions, Wrappers):
    name = f"org.xlbaseplate.{service.__name__}"
    g_ImplementationHelper.addImplementation(service, name, (name,))
