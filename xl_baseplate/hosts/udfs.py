"""The BP_ functions for xlwings: the add-in, Import Functions, xlwings Lite and plain Python all call these.

Written from the function list by `python -m tests.generated.udfs`.
"""

from typing import Any

import xlwings as xw

from xl_baseplate.hosts.udf_calls import CATEGORY, described, evaluate


@xw.func(category=CATEGORY)
@described
def BP_SECTION(section: Any) -> Any:
    """The depth of a section, in inches."""
    return evaluate("BP_SECTION", section)


@xw.func(category=CATEGORY)
@described
def BP_WHY(name: Any, value1: Any = None) -> Any:
    """The reason, in words, for another function's error. Give its name and then the same arguments."""
    return evaluate("BP_WHY", name, value1)
