"""Each base's load cases turned into the combinations that its settings ask for."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from operator import add
from typing import cast

from ...combinations import Basis, Combination, LoadCase, UnknownCases, combinations_of, combined, plan_of
from ...combinations.applying import Plan
from ...combinations.basis import OWN_TABLE
from ...combinations.cases import NOT_COMBINED
from ...core.errors import InputError
from ...core.model.base import Code
from ...core.model.loads import OWN_COMBINATION, Components, Load
from ...tables.case_table import read_cases
from ...tables.cells.cell import Table
from ...tables.factor_table import BUILT_FOR, FactorTable, built_for, purpose_in, purpose_of, purposes_of, read_factors
from ...tables.fields.row import Row, field_value, own_load, units_of
from ...tables.fields.workbook_names import CASES, COMBINATIONS
from ...tables.reactions import LoadTable
from ...tables.reactions.cases import quoted
from ...tables.schedule.reader import Schedule
from .case_types import CaseTypes
from .columns import case_columns, cases_on_row
from .unfactored import case_name, marked


@dataclass(frozen=True, slots=True)
class CombinationSet:
    """The combinations of the bases that share their cases and settings."""

    basis: Basis
    cases: tuple[LoadCase, ...]
    built_for: str  # as the Combinations sheet has it; blank for a table that is all the user's
    standard: tuple[Combination, ...]  # the standard's, or those as edited
    is_edited: bool
    plan: Plan  # of those and the user's own


def combines(row: Row) -> bool:
    """A cell that cannot be read counts, so that its error is told."""
    try:
        return row.cell("combine") is not None and field_value(row, "combine", "EN") != "none"
    except InputError:
        return True


def any_combines(schedule: Schedule) -> bool:
    return any(map(combines, schedule.rows))


def basis_of(row: Row, code: Code) -> Basis:
    values = {name: field_value(row, name, code) for name in Basis._fields}
    return Basis(**{name: value for name, value in values.items() if value is not None})


class Combiner:
    """`is_own` is for a schedule workbook, whose Cases sheet says which cases every base must have.

    Elsewhere the loads say it. A row of the workbook is checked alone, and cannot see the loads of the others.
    """

    def __init__(self, rows: Sequence[Row], loads: LoadTable | None, sheets: Mapping[str, Table], is_own: bool) -> None:
        self.types = CaseTypes(read_cases(sheets[CASES]) if CASES in sheets else (), loads.cases if loads else {})
        self.table = read_factors(sheets[COMBINATIONS]) if COMBINATIONS in sheets else FactorTable()
        self.columns = case_columns(rows, self.types.listed)
        self.sets: dict[tuple[tuple[LoadCase, ...], Basis], CombinationSet] = {}
        self.on_rows: dict[str, list[Load]] = {}  # by mark
        exported = [*(loads.cases if loads else ())]
        names = [*exported, *(column.case for column in self.columns.values()), *_own_names(rows)]
        cases = [self.types[name] for name in names]
        self.types.refuse_misspelt()
        if is_own:
            cases += [self.types[case.name] for case in self.types.unused]
            names = [case.name for case in self.types.listed.values() if case.name.casefold() in self.types.found]
        if not all(case.type for case in cases):
            raise UnknownCases([*dict.fromkeys(cases)])
        self.unsigned = {name for name in exported if self.types[name].type in ("spectrum", "ignore")}
        self._needed = self._acting(names)

    def _acting(self, names: Iterable[str]) -> dict[LoadCase, None]:
        return dict.fromkeys(case for name in names if (case := self.types[name]).type not in NOT_COMBINED)

    def marked(self, given: Iterable[Load]) -> tuple[Load, ...]:
        """Rows of the loads table, each marked as factored or not by its type."""
        return tuple(marked(load, factored=self._type_of(load) == "combination") for load in given)

    def loads(self, row: Row, code: Code, given: Sequence[Load]) -> list[Load]:
        """Every load of a base. `given` are its rows of the loads table, named 'case @ joint' if it has several."""
        basis, own = basis_of(row, code), own_load(row, code)
        on_row = [*cases_on_row(row, self.columns, units_of(row, code)), *([own] if own and any(own.actions) else [])]
        self.on_rows[row.mark] = on_row
        by_joint: dict[str, list[Load]] = {}
        for load in given:
            name, at, joint = load.combination.partition(" @ ")
            by_joint.setdefault(at + joint, []).append(load._replace(combination=name) if at else load)
        loads = [load for load in (*on_row, *given) if self._type_of(load) == "combination"]
        has_cases = False
        for suffix, at_joint in (by_joint or {"": []}).items():
            actions = self._actions(at_joint, on_row, suffix)
            if any(map(any, actions.values())):
                has_cases = True
                loads += combined(self._set(actions, basis, suffix).plan, actions, suffix)
        is_unnamed = any(load.combination == OWN_COMBINATION for load in loads)
        if is_unnamed and not (has_cases or field_value(row, "factored", code)):
            raise row.error(
                "the row's load names no case, so it cannot be factored. Put its cases in columns such as Dead and "
                "Live. If it is factored already, set factored to yes",
                "combine",
            )
        return loads

    def _type_of(self, load: Load) -> str:
        name = case_name(load)
        return "combination" if name == OWN_COMBINATION else self.types[name].type

    def _actions(self, at_joint: Sequence[Load], on_row: Sequence[Load], suffix: str) -> dict[str, Components]:
        """A case on the base's own row adds to the case of that name in the table."""
        actions: dict[str, Components] = {}
        for place, load in enumerate((*at_joint, *on_row)):
            if self._type_of(load) in NOT_COMBINED:
                continue
            name = self.types[load.combination].name
            if name not in actions:
                actions[name] = load.actions
            elif place < len(at_joint):
                raise InputError(f"The case '{name}{suffix}' has two rows of loads. Keep one, or name them apart.")
            else:
                actions[name] = cast(Components, tuple(map(add, actions[name], load.actions)))
        return actions

    def _set(self, actions: Mapping[str, Components], basis: Basis, suffix: str) -> CombinationSet:
        if missing := [case.name + suffix for case in self._needed if case.name not in actions]:
            raise InputError(
                f"Its loads have no row for the case {quoted(missing)}. Add one, with zeros if the case does not load "
                "this base, or give the case the type ignore in a Cases table."
            )
        key = tuple(self._needed | self._acting(actions)), basis
        if key not in self.sets:
            self.sets[key] = self._new_set(*key)
        return self.sets[key]

    def _new_set(self, cases: tuple[LoadCase, ...], basis: Basis) -> CombinationSet:
        table, purpose = self.table, "" if basis.combine == OWN_TABLE else purpose_of(cases, basis)
        purposes = purposes_of(cases, basis) if purpose else {""}
        cell = next((cell for cell in table.edited if purpose_in(cell) in purposes), "")
        if cell:
            standard = self._for_cases(table.edited[cell], cases)
        elif table.edited and purposes.isdisjoint(map(purpose_in, table.unedited)):
            raise InputError(
                f"The factors on the sheet {table.name} were edited, and the cases or settings have changed since they "
                "were built. Delete its rows to have them built again. To keep them as they stand, clear the column "
                f"`{BUILT_FOR}` and set combine to {OWN_TABLE}."
            )
        else:
            standard = combinations_of(cases, basis) if purpose else ()
        whole = (*standard, *self._for_cases(table.own, cases))
        used = {name for combination in whole for _, name in combination.terms}
        if (cell or not purpose) and (idle := [case.name for case in cases if case.name not in used]):
            raise InputError(
                f"No row of the sheet {COMBINATIONS} has a factor for {quoted(idle)}. Give it one, or give the case "
                "the type ignore in a Cases table."
            )
        label = cell or (purpose and built_for(purpose, standard))
        return CombinationSet(basis, cases, label, standard, bool(cell), plan_of(cases, whole))

    def _for_cases(self, typed: Sequence[Combination], cases: Sequence[LoadCase]) -> tuple[Combination, ...]:
        """Typed combinations with each case under its own spelling. An ignored case drops out."""
        names = {case.name.casefold(): case.name for case in cases}
        ignored = {key for key, case in self.types.found.items() if case.type == "ignore"}
        if strays := [name for each in typed for _, name in each.terms if name.casefold() not in {*names, *ignored}]:
            raise InputError(
                f"The sheet {self.table.name} has factors for {quoted(strays)}, but the cases are "
                f"{quoted(names.values())}. Correct the header, or clear that column."
            )
        return tuple(
            each._replace(
                terms=tuple((k, names[name.casefold()]) for k, name in each.terms if name.casefold() in names)
            )
            for each in typed
        )


def _own_names(rows: Iterable[Row]) -> list[str]:
    """The names of the loads in the rows' own six columns."""
    names = []
    for row in rows:
        try:
            load = own_load(row, "EN") if row.cell("combination") is not None else None
        except InputError:
            continue  # told with the row
        if load and any(load.actions) and load.combination != OWN_COMBINATION:
            names.append(load.combination)
    return names
