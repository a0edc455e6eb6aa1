"""Load cases: what kind each is, and which of them are design loads."""

import re
from collections.abc import Collection, Iterable, Sequence
from typing import Literal, NamedTuple

from ...combinations.names import is_a_type_of_load, named_like_combination
from ...core.errors import InputError
from ...core.model.loads import Serves
from ..cells.cell import Cell, column_letters, is_blank, is_error, listed, text_of
from ..fields.registry import FIELD
from ..fields.row import is_empty
from ..fields.values import serves_of, value_of
from .layout import Layout, bound_of
from .programs import Program

Kind = Literal["combination", "case", "nonlinear case", "mode", "unmarked"]

_MODAL_TYPE = re.compile(r"eigen|ritz|modal$|buckl", re.IGNORECASE)
_MODAL_NAME = re.compile(r"modal( \d+)?|mode \d+", re.IGNORECASE)
_MARKED_CASE = re.compile(r".+\((ST|RS|ES)\)")  # as MIDAS writes them
_MARKED_COMBINATION = re.compile(r".+\(CB[A-Z]?\)")
_CASE_TYPE = re.compile(r"case|static|spec|primary|pattern|unfactored")
_SIGNS = {"+": "max", "-": "min"}


class Case(NamedTuple):
    """`bound` is max, min or all on a row of an envelope. `label` is the name with any step number, or ''.

    `stated` is the type that the table gives it, and `earthquake` whether the table says that it holds one.
    """

    name: str
    kind: Kind = "unmarked"
    bound: str = ""
    label: str = ""
    stated: str = ""
    earthquake: bool | None = None
    serves: Serves = "all"


class CaseReader:
    """The case of each row under one header."""

    def __init__(self, layout: Layout, program: Program | None) -> None:
        self._program = program
        self._in_key = layout.key.role == "joint_and_case"
        self._lists_modes = self._in_key and "/mod" in layout.key.name.lower()
        name = layout.key.position if self._in_key else layout.combination
        self._positions = (name, layout.position("case_type"), layout.step, layout.position("step_number"))
        self._only_name = name if self._positions[1:] == (None, None, None) and not self._in_key else None
        self._by_name: dict[Cell, Case] = {}
        self._known: dict[tuple[Cell, ...], Case] = {}
        self._last = Case("")
        self._earthquake = layout.header.first("earthquake")
        self._serves = layout.header.first("serves")

    def at(self, row: list[Cell], heading: str) -> Case:
        case, column = self._named_at(row, heading), self._earthquake
        if self._serves and self._serves.position < len(row) and not is_empty(cell := row[self._serves.position]):
            case = case._replace(serves=serves_of(cell, f"Column {column_letters(self._serves.position)} of the loads"))
        if column is None or column.position >= len(row) or is_empty(cell := row[column.position]):
            return case
        try:
            return case._replace(earthquake=value_of(FIELD["factored"], cell, "EN", "SI"))
        except InputError as error:
            raise InputError(
                f"Column {column_letters(column.position)} of the loads ({column.name}) says whether a row holds an "
                f"earthquake, but {error}."
            ) from None

    def _named_at(self, row: list[Cell], heading: str) -> Case:
        width = len(row)
        if self._only_name is not None and self._only_name < width and (name := row[self._only_name]):
            return self._by_name.get(name) or self._by_name.setdefault(name, self._case(name, None, None, None))
        cells = [None if position is None or position >= width else row[position] for position in self._positions]
        if self._in_key:
            cells[0] = text_of(cells[0]).partition("/")[2]
        elif is_blank(cells[0]):
            # The Min row of an envelope may leave out the name that its Max row has.
            cells[0] = (self._last.name if cells[2] and self._last.bound else "") or heading
        key = tuple(cells)
        self._last = self._known.get(key) or self._known.setdefault(key, self._case(*key))
        return self._last

    def _case(self, *cells: Cell) -> Case:
        # An error where the name or type should be leaves the row unnamed, and so never left out.
        name, case_type, step, number = ("" if is_error(cell) else text_of(cell) for cell in cells)
        if self._in_key:
            name, third, part = (text.strip() for text in name.partition("/"))
            if third:
                is_mode = self._lists_modes and part.isdecimal() and "(" not in name
                name, case_type = f"{name}/{part}", "modal" if is_mode else "" if self._lists_modes else "combination"
        return _case_of(name, case_type, step, number, self._program)


def _case_of(name: str, case_type: str, step: str, step_number: str, program: Program | None) -> Case:
    """`program` is None for the product's own table, where a name is only a name."""
    bound = bound_of(step)
    if not bound and program and program.envelope and (match := program.envelope.fullmatch(name)):
        name, bound = match["name"], _SIGNS.get(match["step"], match["step"].lower())
    if step.lower() == "mode" or _MODAL_TYPE.search(case_type) or (program and _MODAL_NAME.fullmatch(name)):
        return Case(name, "mode")
    label = f"{name} step {step_number}" if name and step_number else name
    kind = _kind(name, case_type.lower(), program)
    return Case(name or ("Envelope" if bound else ""), kind, bound, label, case_type)


def _kind(name: str, case_type: str, program: Program | None) -> Kind:
    if "comb" in case_type or _MARKED_COMBINATION.fullmatch(name):
        return "combination"
    if case_type.startswith("non"):
        return "nonlinear case"
    if _MARKED_CASE.fullmatch(name) or (case_type and program):
        return "case"
    is_typed = _CASE_TYPE.search(case_type) or is_a_type_of_load(case_type)
    if is_typed and not named_like_combination(name):  # a combination may be typed by what leads it
        return "case"
    if program and program.combination and program.combination.match(name):
        return "combination"
    return "case" if program and program.case and program.case.match(name) else "unmarked"


def reasons_to_drop(
    cases: Collection[Case], patterns: Sequence[str], as_cases: bool, drops_marked: bool
) -> dict[Case, str]:
    """Why each case that is not wanted is left out, in words that follow a count of rows.

    Beside combinations, cases are not wanted. With `as_cases` it is the other way round.
    """
    reasons = {case: "of mode shapes" for case in cases if case.kind == "mode"}
    named = [case for case in cases if case.name and case not in reasons]
    combinations = {case for case in named if drops_marked and case.kind == "combination"}
    if as_cases:
        spare, why = combinations if len(combinations) < len(named) else set(), "of the model's own combinations"
    else:
        spare = {case for case in named if combinations and case.kind in ("case", "nonlinear case")}
        why = "of unfactored load cases"
    picked = _picked(named, spare, patterns)
    for case in named:
        if case not in picked:
            reasons[case] = why if case in spare else "not picked by --combinations"
    return reasons


def _picked(cases: list[Case], spare: set[Case], patterns: Sequence[str]) -> set[Case]:
    wanted: set[Case] = set()
    unwanted: set[Case] = set()
    for pattern in (part for text in patterns for part in _parts(text, cases)):
        matched = _matching(pattern.removeprefix("!"), cases)
        if not matched:
            raise InputError(
                f"--combinations '{pattern}' matches none of {quoted(case.name for case in cases) or 'the rows'}. "
                "Use * for any text, as in 'ULS*'."
            )
        if pattern.startswith("!"):
            unwanted |= matched
        else:
            # A pattern reaches spare rows only when it names no others: some models hold factored loads as cases.
            wanted |= (matched - spare) or matched
    return (wanted or set(cases) - spare) - unwanted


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


def quoted(names: Iterable[str]) -> str:
    """Names of cases hold commas and plus signs, so a list of them needs quotation marks."""
    return listed([f"'{name}'" for name in dict.fromkeys(names)])
