"""From a header to the position and unit of everything that is read, refusing what could be misread."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ...core.errors import InputError
from ...core.units import FORCE
from ..cells.banner import banner_units
from ..cells.cell import Table, column_letters, is_numeric, text_of
from ..cells.numbers import is_figure
from ..cells.unit_names import named_units, unit_size
from ..fields.field import name_key
from ..fields.headers import looks_like_load, nearest_load, quantity_of, question_about_axial
from .advice import about_mixed_axes, about_unknown_loads
from .header import Column, Header
from .options import LoadOptions, choice_of, column_mapping
from .roles import GLOBAL, IGNORED, KEYS, LOADS, LOCAL, QUANTITIES

STEP = re.compile(r"(max|min|[-+]ve)(?:imum)?\.?(?: ?[FMP][XYZ]'?)?", re.IGNORECASE)
_HARMLESS = re.compile(
    r"(global|coord(inate)?)?[xyz](coord(inate)?)?|[ur][xyz123]|no|nr|rl|guid|(level|elev|floor|grid|row|index|item|line"
    r"|date|time|rev|note|comment|remark|descr|section|member|element|zone|phase|sheet|qty|height|source|location)\w*"
)


@dataclass(frozen=True, slots=True)
class Layout:
    """`loads` and `units` run in the order of LOCAL or GLOBAL. A unit is '' where nothing states it."""

    header: Header
    is_global: bool
    key: Column
    loads: tuple[Column | None, ...]
    units: tuple[str, ...]
    needs_units: bool
    combination: int | None
    step: int | None
    unread: Mapping[str, set[int]]  # the rows that have a figure, under each header that may be a load's

    @property
    def sizes(self) -> tuple[float | None, ...]:
        return tuple(
            unit_size(unit, quantity) if unit else None for unit, quantity in zip(self.units, QUANTITIES, strict=True)
        )

    def position(self, role: str) -> int | None:
        column = self.header.first(role)
        return column.position if column else None


def layout_of(table: Table, header: Header, options: LoadOptions, earlier: Layout | None) -> Layout:
    mapping = column_mapping(options.columns)
    columns = _chosen_columns(table, header, mapping)
    is_global = any(column.role in GLOBAL for column in columns)
    by_role = {column.role: column for column in columns}
    loads = tuple(by_role.get(role) for role in (GLOBAL if is_global else LOCAL))
    _refuse_mixed_axes(table, header, columns)
    step = _step_position(table, header)
    unknown = [column for column in header.columns if column.role is None and column.position != step]
    if None in loads:
        _refuse_unknown_loads(table, header, unknown)
    _refuse_doubtful_axial(table, header, loads)
    combinations = [column.position for column in columns if column.role == "combination"]
    if step is None:  # beside Max and Min it says where a figure came from, and does not name the row
        combinations += [column.position for column in columns if column.role == "corresponding_combination"]
    return Layout(
        header=header,
        is_global=is_global,
        key=_key_column(table, header, columns, options, is_global),
        loads=loads,
        units=_units(table, header, loads, options, earlier),
        needs_units=is_global or "axial" in mapping.values(),
        # RISA's envelope has an LC column after every value, and none of them names the row.
        combination=None if not combinations or (step is not None and len(combinations) > 2) else combinations[0],
        step=step,
        unread=_unread(table, header, unknown, loads),
    )


def _at(table: Table, header: Header, column: Column) -> str:
    return table.cell_name(header.row, column.position)


def _chosen_columns(table: Table, header: Header, mapping: Mapping[str, str]) -> list[Column]:
    """The columns that have a role. One that the user has named displaces any other with its role."""
    named = []
    for text, role in mapping.items():
        found = [column for column in header.columns if name_key(text) in map(name_key, (column.text, column.name))]
        if not found:
            headers = ", ".join(column.text for column in header.columns)
            raise InputError(f"--load-columns gives '{text}' as {role}, but the headers of {table.name} are {headers}.")
        named += found
    taken = {column.role for column in named} | (set(KEYS) if any(column.role in KEYS for column in named) else set())
    columns = named + [column for column in header.columns if column.role and column.role not in taken]
    # 'Load' names a case, but 'Load [kN]' does not.
    for column in columns[len(named) :]:
        if column.role == "combination" and quantity_of(column.unit) is FORCE:
            raise _unknown_loads(table, header, [column])
    seen: dict[str | None, Column] = {}
    for column in columns:
        if (other := seen.setdefault(column.role, column)) != column and column.role in LOADS:
            raise InputError(
                f"{_at(table, header, column)}: '{other.text}' and '{column.text}' both mean {column.role}. Keep one, "
                "or give each its own row and name."
            )
    return [column for column in columns if column.role != IGNORED]


def _refuse_mixed_axes(table: Table, header: Header, columns: list[Column]) -> None:
    local = next((column for column in columns if column.role in LOCAL), None)
    other = next((column for column in columns if column.role in GLOBAL), None)
    if local and other:
        raise InputError(f"{_at(table, header, other)}: {about_mixed_axes(local, other)}")


def _refuse_unknown_loads(table: Table, header: Header, unknown: list[Column]) -> None:
    if suspects := [
        column
        for column in unknown
        if nearest_load(column.name)
        or (looks_like_load(column.name, column.unit) and _holds_numbers(table, header, column))
    ]:
        raise _unknown_loads(table, header, suspects)


def _refuse_doubtful_axial(table: Table, header: Header, loads: tuple[Column | None, ...]) -> None:
    axial, *others = loads
    if axial and axial.role == "axial":
        units = [column.unit for column in others if column]
        cells = (table.cell(row, axial.position) for row in header.body)
        if question := question_about_axial(axial.text, axial.unit, units, cells):
            raise InputError(f"{_at(table, header, axial)}: {question}.")


def _unknown_loads(table: Table, header: Header, columns: list[Column]) -> InputError:
    return InputError(f"{_at(table, header, columns[0])}: {about_unknown_loads(header, columns)}")


def _holds_numbers(table: Table, header: Header, column: Column) -> bool:
    return any(is_numeric(table.cell(row, column.position)) for row in header.body)


def _unread(
    table: Table, header: Header, unknown: list[Column], loads: tuple[Column | None, ...]
) -> dict[str, set[int]]:
    """The columns of figures that may be loads. With all six loads read, only one that looks like a seventh may."""
    lacks_axial = loads[0] is None and not any(column.role in GLOBAL for column in header.loads)
    suspects = [
        column
        for column in unknown
        if not column.text.startswith("#")
        and (lacks_axial or looks_like_load(column.name, column.unit) or (None in loads and not _is_harmless(column)))
    ]
    if None in loads:
        headed = {column.position for column in header.columns}
        width = max(map(len, table.rows[header.top : header.body.start + 1]))
        unheaded = (at for at in range(min(headed), width) if at not in headed)
        suspects += [Column(at, f"column {column_letters(at)}", "", "", None) for at in unheaded]
    if lacks_axial:  # 'Load' is taken to name a case, but may be the force itself
        suspects += [column for column in header.columns if name_key(column.name) in ("load", "loading")]
    unread = {}
    for column in suspects:
        cells = [table.cell(row, column.position) for row in header.body]
        if figures := set(filter(is_figure, set(cells))):
            unread[column.text] = {row for row, cell in zip(header.body, cells, strict=True) if cell in figures}
    return unread


def _is_harmless(column: Column) -> bool:
    return bool(_HARMLESS.fullmatch(name_key(column.name)) or quantity_of(column.unit) or column.unit == "rad")


def bound_of(step: str) -> str:
    """max or min for a row of an envelope, else ''."""
    match = STEP.fullmatch(step)
    return {"+ve": "max", "-ve": "min"}.get(match[1].lower(), match[1].lower()) if match else ""


def _step_position(table: Table, header: Header) -> int | None:
    """The column that says Max or Min, which some programs leave without a header."""
    if column := header.first("step"):
        return column.position
    taken = {column.position for column in header.columns if column.role}
    first_load = min((column.position for column in header.loads), default=0)
    for position in sorted({*range(first_load), *(column.position for column in header.columns)} - taken):
        cells = {table.cell(row, position) for row in header.body}
        if {bound_of(text_of(cell)) for cell in cells} >= {"max", "min"} and (
            position < first_load or _bounds_one_name(table, header, position)
        ):
            return position
    return None


def _bounds_one_name(table: Table, header: Header, position: int) -> bool:
    """A remark may also say max or min, but of different combinations."""
    if (column := header.first("combination")) is None:
        return True
    names: dict[str, set[str]] = {"max": set(), "min": set(), "": set()}
    for row in header.body:
        names[bound_of(text_of(table.cell(row, position)))].add(text_of(table.cell(row, column.position)))
    return "" in names["max"] | names["min"] or not names["max"].isdisjoint(names["min"])


def _key_column(table: Table, header: Header, columns: list[Column], options: LoadOptions, is_global: bool) -> Column:
    order = ["joint", "joint_and_case", "mark"] if is_global else ["mark", "joint", "joint_and_case"]
    if choice_of("--joint-names", options.joint_names, ("label", "unique-name")) == "unique-name":
        order = ["unique_name"]
    else:
        order += ["vague_name", "unique_name"]
    for role in order:
        if found := [column for column in columns if column.role == role]:
            return next((column for column in found if name_key(column.name) == "label"), found[0])
    raise InputError(f"{table.name} has no Unique Name column: leave out --joint-names.")


def _units(
    table: Table, header: Header, loads: tuple[Column | None, ...], options: LoadOptions, earlier: Layout | None
) -> tuple[str, ...]:
    given = named_units(options.units) if options.units else {}
    banner = banner_units(header.above)
    units = []
    for slot, (column, quantity) in enumerate(zip(loads, QUANTITIES, strict=True)):
        if column is None:
            units.append("")
            continue
        unit = column.unit or banner.get(quantity) or (earlier.units[slot] if earlier else "")
        try:
            size = unit_size(unit, quantity) if unit else None
        except InputError as error:
            raise InputError(f"{_at(table, header, column)}: {error}.") from error
        if size and quantity in given and abs(unit_size(given[quantity], quantity) / size - 1) > 1e-9:
            raise InputError(
                f"{_at(table, header, column)}: the table says that {column.name} is in {unit}, but --load-units says "
                f"{given[quantity]}. Correct one of them."
            )
        units.append(unit or given.get(quantity, ""))
    return tuple(units)
