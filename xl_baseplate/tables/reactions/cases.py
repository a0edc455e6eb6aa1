"""Load cases: what kind each is, and which of them are design loads."""

import re
from collections.abc import Collection, Sequence
from typing import Literal, NamedTuple

from ...core.errors import InputError
from .layout import STEP
from .programs import Program

Kind = Literal["combination", "case", "nonlinear case", "mode", "unmarked"]

_MODAL_TYPE = re.compile(r"eigen|ritz|modal$|buckl", re.IGNORECASE)
_MODAL_NAME = re.compile(r"modal( \d+)?|mode \d+", re.IGNORECASE)
_SIGNS = {"+": "max", "-": "min"}
_LISTED_NAMES = 12


class Case(NamedTuple):
    """`bound` is max, min or all on a row of an envelope. A row without a name has ''."""

    name: str
    kind: Kind = "unmarked"
    bound: str = ""
    step: str = ""


def case_of(name: str, case_type: str, step: str, step_number: str, program: Program | None) -> Case:
    """`program` is None for the product's own table, where a name is only a name."""
    bound = ""
    if match := STEP.fullmatch(step):
        bound = match[1].lower()
    elif program and program.envelope and (match := program.envelope.fullmatch(name)):
        name, bound = match["name"], _SIGNS.get(match["step"], match["step"].lower())
    if step.lower() == "mode" or _MODAL_TYPE.search(case_type) or (program and _MODAL_NAME.fullmatch(name)):
        return Case(name, "mode")
    return Case(name or ("Envelope" if bound else ""), _kind(name, case_type.lower(), program), bound, step_number)


def _kind(name: str, case_type: str, program: Program | None) -> Kind:
    if "comb" in case_type:
        return "combination"
    if case_type.startswith("non"):
        return "nonlinear case"
    if case_type and program:
        return "case"
    if program and program.combination and program.combination.match(name):
        return "combination"
    return "case" if program and program.case and program.case.match(name) else "unmarked"


def reasons_to_drop(cases: Collection[Case], patterns: Sequence[str]) -> dict[Case, str]:
    """Why each case that is not a design load is left out, in words that follow a count of rows."""
    reasons = {case: "of mode shapes" for case in cases if case.kind == "mode"}
    named = [case for case in cases if case.name and case not in reasons]
    marked = any(case.kind == "combination" for case in named)
    unfactored = {case for case in named if marked and case.kind in ("case", "nonlinear case")}
    picked = _picked(named, unfactored, patterns)
    for case in named:
        if case not in picked:
            reasons[case] = "of unfactored load cases" if case in unfactored else "not picked by --combinations"
    return reasons


def _picked(cases: list[Case], unfactored: set[Case], patterns: Sequence[str]) -> set[Case]:
    wanted: set[Case] = set()
    unwanted: set[Case] = set()
    for pattern in (part for text in patterns for part in _parts(text, cases)):
        matched = _matching(pattern.removeprefix("!"), cases)
        if not matched:
            raise InputError(
                f"--combinations '{pattern}' matches none of {listed([case.name for case in cases])}. "
                "Use * for any text, as in 'ULS*'."
            )
        if pattern.startswith("!"):
            unwanted |= matched
        else:
            # A pattern reaches load cases only when it names no combination: some models hold factored loads as cases.
            wanted |= (matched - unfactored) or matched
    return (wanted or set(cases) - unfactored) - unwanted


def _parts(pattern: str, cases: list[Case]) -> list[str]:
    """A list such as 'ULS*, EQ*', unless a name has that very comma in it."""
    whole = _matching(pattern.removeprefix("!"), cases)
    return [pattern] if whole else [part.strip() for part in re.split("[,;]", pattern) if part.strip()] or [pattern]


def _matching(pattern: str, cases: list[Case]) -> set[Case]:
    """The cases with exactly this name, or else those that it matches with * and ? as wildcards."""
    wanted = "".join(pattern.casefold().split())
    wildcards = re.compile(re.sub(r"(\\\*)+", ".*", re.escape(wanted)).replace(r"\?", "."))
    names = {case: "".join(case.name.casefold().split()) for case in cases}
    exact = {case for case in cases if wanted in (names[case], _number_of(case))}
    return exact or {case for case in cases if wildcards.fullmatch(names[case])}


def _number_of(case: Case) -> str | None:
    """The 101 of '101 DL + LL'."""
    first = case.name.partition(" ")[0]
    return first if first.isdecimal() else None


def listed(names: Sequence[str]) -> str:
    distinct = list(dict.fromkeys(names))
    more = f" and {len(distinct) - _LISTED_NAMES} more" if len(distinct) > _LISTED_NAMES else ""
    return ", ".join(f"'{name}'" for name in distinct[:_LISTED_NAMES]) + more or "the rows, which have no names"
