"""Write xl_baseplate/hosts/udfs.py from the function list: python -m tests.generated.udfs"""

import subprocess
import sys
import textwrap

from tests.support.shared import ROOT
from xl_baseplate.functions import FUNCTIONS

PATH = ROOT / "xl_baseplate" / "hosts" / "udfs.py"
HEAD = '''"""The BP_ functions for xlwings: the add-in, Import Functions, xlwings Lite and plain Python all call these.

Written from the function list by `python -m tests.generated.udfs`.
"""

from typing import Any

import xlwings as xw

from xl_baseplate.hosts.udf_calls import CATEGORY, described, evaluate
'''


def definition(function):
    parameters = ", ".join(f"{one.name}: Any{' = None' * one.optional}" for one in function.arguments)
    values = ", ".join(one.name for one in function.arguments)
    summary = textwrap.fill(function.summary, 110, subsequent_indent="    ")
    return (
        f"@xw.func(category=CATEGORY)\n@described\ndef {function.name}({parameters}) -> Any:\n"
        f'    """{summary}"""\n    return evaluate("{function.name}", {values})\n'
    )


def source():
    text = "\n".join([HEAD, *map(definition, FUNCTIONS)])
    formatter = [sys.executable, "-m", "ruff", "format", "--stdin-filename", PATH]
    return subprocess.run(formatter, input=text, capture_output=True, encoding="utf-8", check=True).stdout


if __name__ == "__main__":
    PATH.write_text(source(), encoding="utf-8", newline="\n")
