"""Steel column bases checked and designed in the spreadsheet."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .core.errors import InputError

if TYPE_CHECKING:
    from .files.design_frames import design
    from .files.frames import check

__version__ = "0.1.0"
__all__ = ["InputError", "check", "design"]

# Imported on first use: spreadsheet hosts load this package without pandas.
_MODULES = {"check": ".files.frames", "design": ".files.design_frames"}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_MODULES[name], __name__), name)
