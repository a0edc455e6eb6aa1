"""A building: a schedule joined to its loads."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, fields, replace
from functools import partial
from typing import Any, Literal, cast

from ..core.errors import InputError
from ..core.model.base import CODES, Base, Code
from ..core.model.loads import Load
from ..core.units import System
from ..tables.cells.cell import Table, listed
from ..tables.fields.registry import FIELD
from ..tables.fields.row import Row, base_of, code_of, field_value, own_load, stated_units, units_of
from ..tables.fields.values import choice_of
from ..tables.fields.workbook_names import CASES, PRODUCTS
from ..tables.products import ProductTable
from ..tables.reactions import LoadTable
from ..tables.schedule.reader import Schedule
from ..tables.schedule.unread import NEEDS_CASES, NEEDS_LOADS
from .combining import notices as combining
from .combining.columns import without_case_columns
from .combining.combiner import Combiner, any_combines, combines
from .combining.tables import CaseTables, tables_of
from .combining.unfactored import as_checked, unfactored_message
from .doubts import doubts_about
from .joints import load_names

CodeChoice = Code | Literal["all"] | None

SAME_LOADS = (
    "The same factored loads are applied under all four codes. Load factors differ between codes, so this compares "
    "resistances only: a design to another code needs that code's load combinations."
)


@dataclass(frozen=True, slots=True)
class ScheduledBase:
    """One base of a building."""

    row: Row
    codes: tuple[Code, ...]  # those to check it under; empty if nothing names a code
    joints: tuple[str, ...] = ()
    table_loads: tuple[Load, ...] = ()  # on the column's own axes
    problem: str = ""  # why its code or its loads cannot be used: an ERROR
    gap: str = ""  # loads or sizes that may be missing or misread: at best INCOMPLETE
    case_columns: tuple[str, ...] = ()  # the headers among the row's extras that are read as load cases
    combined: tuple[Load, ...] | None = None  # all its loads, if they are built from cases

    def __reduce__(self) -> tuple[object, ...]:
        """Plain tuples go to another process several times faster than loads do."""
        bare = {each.name: getattr(self, each.name) for each in fields(self)}
        return _unpacked, (bare | {name: [*map(tuple, bare[name])] for name in _LOADS if bare[name]},)

    @property
    def mark(self) -> str:
        return self.row.mark

    def base(self, code: Code) -> Base:
        if self.problem:
            raise InputError(self.row.problem or self.problem)
        return base_of(self.row, code)

    def loads(self, code: Code) -> list[Load]:
        """Those to check: its combinations, or the row's own load and then those from the loads table."""
        if self.problem:
            raise InputError(self.problem)
        if self.combined is not None:
            return [*self.combined]
        own = own_load(self.row, code)
        given = (own, *self.table_loads) if own and (any(own.actions) or not self.table_loads) else self.table_loads
        return as_checked(given, said_to_be_factored=field_value(self.row, "factored", code))

    @property
    def has_loads_on_row(self) -> bool:
        return _has_own_load(self.row) or any(self.row.extras.get(header) is not None for header in self.case_columns)

    @property
    def is_loaded(self) -> bool:
        return bool(self.table_loads or self.combined) or _has_own_load(self.row)


_LOADS = ("table_loads", "combined")


def _unpacked(bare: dict[str, Any]) -> ScheduledBase:
    loads: dict[str, Any]
    loads = {name: tuple(map(partial(tuple.__new__, Load), bare[name])) for name in _LOADS if bare[name]}
    return ScheduledBase(**bare | loads)


@dataclass(frozen=True, slots=True)
class Building:
    members: tuple[ScheduledBase, ...]
    schedule: Schedule
    code: CodeChoice = None  # what the command asked for
    details: Mapping[str, str] = field(default_factory=dict)  # project, job, engineer and so on
    notices: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    sheets: Mapping[str, Table] = field(default_factory=dict)  # the further inputs that its workbook holds
    case_tables: CaseTables | None = None  # if its loads are built from cases

    @property
    def result_sources(self) -> list[Row]:
        """The row behind each result of `check_building`."""
        return [member.row for member in self.members for _ in member.codes or (None,)]


def code_choice(text: str | None) -> CodeChoice:
    """What `--code` names, in any of the schedule's spellings."""
    if text is None:
        return None
    if text.strip().casefold() == "all":
        return "all"
    try:
        return cast(Code, choice_of(FIELD["code"], text))
    except InputError:
        raise InputError(f"'{text}' is not a design code. Use {', '.join(CODES)} or all.", "code") from None


def join_building(
    schedule: Schedule,
    loads: LoadTable | None = None,
    code: CodeChoice = None,
    details: Mapping[str, str] | None = None,
    sheets: Mapping[str, Table] | None = None,
    *,
    is_own: bool = False,
) -> Building:
    """`code` serves the rows whose own code is blank, before the workbook's; 'all' checks every row under all four.

    `sheets` are the further tables of inputs, by name. `is_own` says that all comes from a schedule workbook.
    """
    if code and code != "all":
        defaults = {**schedule.defaults, "code": code}
        rows = tuple(replace(row, defaults=defaults) for row in schedule.rows)
        schedule = replace(schedule, rows=rows, defaults=defaults)
    sheets = sheets or {}
    if PRODUCTS in sheets:
        named = ProductTable(sheets[PRODUCTS]).named
        schedule = replace(schedule, rows=tuple(replace(row, product_named=named) for row in schedule.rows))
    combiner = Combiner(schedule.rows, loads, sheets, is_own) if any_combines(schedule) else None
    if combiner:
        schedule = without_case_columns(schedule, combiner.columns)
    members = tuple(_member(row, loads, code, combiner, is_own) for row in schedule.rows)
    # A live row is not shown the loads of other marks, and the command must agree with it.
    strays = [] if is_own or loads is None else _unused_joints(members, loads)
    members = tuple(_with_doubts(member, loads, strays, CASES in sheets) for member in members)
    notices = (
        *schedule.notices,
        *(loads.notices if loads is not None else ()),
        *([SAME_LOADS] if code == "all" else []),
    )
    warnings = (*schedule.warnings, *(loads.warnings if loads is not None else ()), *_warnings(members, loads, code))
    building = Building(members, schedule, code, details or {}, notices, warnings, sheets)
    return _with_record(building, combiner, is_own) if combiner else building


def _with_record(building: Building, combiner: Combiner, is_own: bool) -> Building:
    """The building with what was done to its cases: in words, and as tables to keep."""
    tables, members = tables_of(combiner), [member for member in building.members if member.combined]
    codes = {(m.codes[0], field_value(m.row, "combine", m.codes[0])) for m in members if len(m.codes) == 1}
    as_typed = (
        {CASES: building.sheets[CASES]} if is_own and not combiner.types.guessed and combiner.types.listed else {}
    )
    return replace(
        building,
        notices=(*building.notices, *combining.notices_of(combiner)),
        warnings=(*building.warnings, *combining.warnings_of(combiner, codes)),
        sheets={**building.sheets, **tables.sheets, **as_typed},
        case_tables=tables,
    )


def _member(
    row: Row, loads: LoadTable | None, asked: CodeChoice, combiner: Combiner | None, is_own: bool
) -> ScheduledBase:
    member = ScheduledBase(row, CODES if asked == "all" else ())
    try:
        code = code_of(row)
        if asked != "all":
            if code is None:
                raise row.error("no design code is given. Fill in AISC, AS, CSA or EN, or use --code", "code")
            member = replace(member, codes=(code,))
        elif stated_units(row) is None:
            member = replace(member, row=replace(row, cells={**row.cells, "units": _only_plausible_units(row)}))
    except InputError as error:
        member = replace(member, problem=str(error))
    try:
        if loads is not None:
            member = replace(member, joints=load_names(row, loads, is_own=is_own))
            member = member if member.problem else _with_loads(member, loads, combiner)
        if combiner and combines(row) and not member.problem:
            member = replace(member, case_columns=tuple(combiner.columns))
            member = replace(member, combined=tuple(combiner.loads(member.row, member.codes[0], member.table_loads)))
    except InputError as error:
        member = replace(member, problem=member.problem or str(error))
    return member


def _with_doubts(member: ScheduledBase, loads: LoadTable | None, strays: list[str], has_cases: bool) -> ScheduledBase:
    if member.problem:
        return member
    try:
        strays = strays if member.is_loaded else []
        used = (*member.case_columns, *[NEEDS_CASES] * has_cases, *[NEEDS_LOADS] * (loads is not None))
        doubts = doubts_about(member.row, member.codes, member.joints, loads, strays, used)
    except InputError as error:
        return replace(member, problem=str(error))
    return replace(member, gap=" ".join([member.gap, *map(str, doubts)]).strip()) if doubts else member


def _unused_joints(members: tuple[ScheduledBase, ...], loads: LoadTable) -> list[str]:
    used = {joint.casefold() for member in members for joint in member.joints}
    return [joint for joint in loads.joints if joint.casefold() not in used]


def _only_plausible_units(row: Row) -> System:
    """With four codes and no units, no code can settle them; a plate 400 long can only be in mm."""
    bare = [name for name in ("plate_length", "plate_width", "plate_diameter", "fc", "embedment") if name in row.cells]
    systems: list[System] = []
    for system in ("US", "SI"):
        with suppress(InputError):
            for name in bare:
                field_value(replace(row, defaults={**row.defaults, "units": system}), name, "EN")
            systems.append(system)
    if len(systems) != 1:
        raise row.error("to compare codes, nothing says whether this row is in US or SI units. Fill them in", "units")
    return systems[0]


def _with_loads(member: ScheduledBase, table: LoadTable, combiner: Combiner | None) -> ScheduledBase:
    row, code, joints = member.row, member.codes[0], member.joints
    rotation, units = field_value(row, "rotation", code), units_of(row, code)
    loads: list[Load] = []
    for joint in (joint for joint in joints if joint in table):
        found = table.loads_for(joint, rotation, units, combiner.unsigned if combiner else ())
        if len(joints) > 1:
            found = [load._replace(combination=f"{load.combination} @ {joint}") for load in found]
        loads += found
    missing = [joint for joint in joints if joint not in table]
    gap = ""
    has_cases = combiner is not None and any(row.extras.get(header) is not None for header in combiner.columns)
    if missing and ("joint" in row.cells or not (has_cases or _has_own_load(row))):
        name = "joint" if "joint" in row.cells else "mark"
        gap = str(row.error(f"the loads table has no loads for {listed(missing)}. Check the name", name))
    return replace(member, table_loads=combiner.marked(loads) if combiner else tuple(loads), gap=gap)


def _has_own_load(row: Row) -> bool:
    return any(FIELD[name].group == "Loads" and name != "combination" for name in (*row.cells, *row.defaults))


def _readable_loads(member: ScheduledBase) -> list[Load]:
    with suppress(InputError):
        return member.loads(member.codes[0]) if member.codes and member.combined is None else []
    return []


def _warnings(members: tuple[ScheduledBase, ...], loads: LoadTable | None, asked: CodeChoice) -> list[str]:
    warnings = []
    if asked not in (None, "all") and (others := [m.mark for m in members if m.codes not in ((), (asked,))]):
        warnings.append(
            f"--code {asked} serves only rows whose code is blank. These rows name another code and were checked under "
            f"their own: {listed(others)}. Clear their code cells, or use --code all."
        )
    if unloaded := [m.mark for m in members if not (m.is_loaded or m.problem) and m.mark]:
        warnings.append(
            f"Bases with no loads: {listed(unloaded)}." + (" Give them with --loads." if loads is None else "")
        )
    if unfactored := unfactored_message(load for member in members for load in _readable_loads(member)):
        warnings.append(unfactored)
    if loads is not None:
        if unused := _unused_joints(members, loads):
            warnings.append(f"Loads that match no base, and are NOT checked: {loads.keyed_by} {listed(unused, 30)}.")
        if absent := [m.mark for m in members if not (m.table_loads or m.problem or m.gap) and m.mark]:
            warnings.append(f"Not in the loads table, so checked for their own load only: {listed(absent)}.")
    return warnings
