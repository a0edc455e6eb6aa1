"""One standard's equations, cited as the clauses of another that shares them."""

from collections.abc import Callable, Mapping
from copy import copy
from functools import cache

from ..core.calc.steps import Calc
from ..core.units import Quantity

Cite = Callable[[str], str]
EXTENDED = " (extended)"  # follows a clause that the product takes further than its words go
OWN_RULE = "product's own rule"


def as_written(clause: str) -> str:
    return clause


def renumbered(clauses: Mapping[str, str]) -> Cite:
    """A clause that begins as a key does is cited as that key's value."""

    @cache
    def cite(clause: str) -> str:
        cited = next((theirs for ours, theirs in clauses.items() if clause.startswith(ours)), clause)
        return cited.removesuffix(EXTENDED) + EXTENDED if clause.endswith(EXTENDED) else cited

    return cite


def citing(calc: Calc, cite: Cite) -> Calc:
    """`calc`, writing into the same working, but with each clause passed through `cite`."""
    if not calc.recording:
        return calc

    def step(symbol: str, value: float, quantity: Quantity, clause: str, meaning: str) -> float:
        return calc.step(symbol, value, quantity, cite(clause), meaning)

    borrower = copy(calc)
    borrower.step = step  # type: ignore[method-assign]
    return borrower
