"""The one list of worksheet functions."""

from collections.abc import Sequence
from typing import Any

from .definition import Function, FunctionError, Value
from .evaluation import ZERO_OR_SKIPPED, evaluate
from .lookups import BP_SECTION
from .why import why_function

_CALCULATIONS: tuple[Function, ...] = (BP_SECTION,)
FUNCTIONS: tuple[Function, ...] = (*_CALCULATIONS, why_function(_CALCULATIONS))
_BY_NAME = {function.name: function for function in FUNCTIONS}


def call(name: str, arguments: Sequence[Any], *, zero_is_skipped: bool = False) -> Value:
    """A function's answer; it never raises. Each argument is a cell, None or a list of rows.

    `zero_is_skipped` is for LibreOffice, which sends 0 for a skipped argument: an optional 0 then counts as blank.
    """
    function = _BY_NAME.get(name.upper())
    if function is None:
        return FunctionError("#VALUE!", f"there is no function {name}")
    if zero_is_skipped:
        arguments = [ZERO_OR_SKIPPED if isinstance(value, int | float) and not value else value for value in arguments]
    return evaluate(function, arguments)
