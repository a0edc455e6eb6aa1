"""The Basic module that gives each function its bare name in a cell."""

from collections.abc import Iterable
from importlib.resources import files

from xl_baseplate.functions.definition import Function


def basic_module(functions: Iterable[Function]) -> str:
    bridge = files(__package__).joinpath("basic", "bridge.bas").read_text(encoding="ascii")
    return "\n".join([bridge, *map(_wrapper, functions)])


def _wrapper(function: Function) -> str:
    # The prefix keeps argument names clear of Basic's keywords. Basic drops surplus arguments unless one is declared.
    names = [f"p_{argument.name}" for argument in function.arguments]
    parameters = ", ".join(f"Optional {name}" for name in [*names, "surplus"])
    lines = [
        f"Function {function.name}({parameters})",
        f"    Dim given({len(names) - 1})",
        *(f"    If Not IsMissing({name}) Then given({place}) = {name}" for place, name in enumerate(names)),
        f'    {function.name} = XlBaseplateCall("{function.name}", given(), IsMissing(surplus))',
        "End Function",
    ]
    return "\n".join(lines) + "\n"
