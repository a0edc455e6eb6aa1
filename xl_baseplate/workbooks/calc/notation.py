"""Symbols and formulas as they are printed, with real subscripts and powers."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from ...core.expressions import Step

Position = Literal["baseline", "subscript", "superscript"]

_RUN = re.compile("\1([^\2]*)\2|\\^(\\d+(?:\\.\\d+)?)|((?:[^\1^]|\\^(?!\\d))+)")


@dataclass(frozen=True, slots=True)
class Notation:
    runs: tuple[tuple[str, Position], ...]

    @property
    def plain(self) -> str:
        return "".join(text for text, _ in self.runs)


def _marked(step: Step) -> str:
    letter, _, subscript = step.symbol.partition("_")
    return f"{letter}\1{subscript.replace('_', ',')}\2" if subscript else letter


def _parsed(marked: str) -> Notation:
    return Notation(
        tuple(
            (below, "subscript") if below else (above, "superscript") if above else (level, "baseline")
            for below, above, level in _RUN.findall(marked)
        )
    )


def symbol_of(step: Step) -> Notation:
    return _parsed(_marked(step))


def notation_of(printed: Callable[[Callable[[Step], str]], str], prefix: str = "") -> Notation:
    """The `printed` form of a step or a condition."""
    return _parsed(prefix + printed(_marked))
