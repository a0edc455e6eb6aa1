"""What the lines round a schedule, or its layout, leave in doubt about a row."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise

from ...core.errors import InputError
from ..cells.banner import doubts_about_tons, doubts_in, doubts_in_headings
from ..cells.cell import Cell, Table, line_of, listed, text_of
from ..cells.doubt import Doubt
from ..cells.numbers import is_figure, parse_measure
from ..cells.unit_names import find_unit, system_of_units
from ..fields.headers import match_header
from ..fields.registry import FIELD, FIELDS, LOAD_FIELDS, Field
from ..fields.row import Row, header_system
from ..fields.values import value_of
from .columns import Columns
from .header_rows import HeaderRows
from .notices import units_for_bare_loads
from .unread import POST_INSTALLED_REMEDY, says_post_installed


class ScheduleDoubts:
    def __init__(
        self, table: Table, header: HeaderRows, columns: Columns, rows: list[Row], left_out: list[int]
    ) -> None:
        self._table, self._columns = table, columns
        notes = [line_of(table.rows[number - 1]) for number in left_out]
        titles = [line_of(cells) for cells in table.rows[: header.start] if not _names_groups(cells)]
        self._loads = [each.name for each in LOAD_FIELDS if each.name in columns.fields]
        over = dict(enumerate(header.headings))
        headings = {name: heading for name in self._loads if (heading := over.get(columns.fields[name]))}
        remedy = "Change the signs, and the note"
        of_lines = doubts_in((*titles, *notes), sign_remedy=remedy)
        self._about_loads = [*dict.fromkeys((*of_lines, *doubts_in_headings(headings, sign_remedy=remedy)))]
        self._about_tons = [*doubts_about_tons((*titles, *notes, *headings.values()))]
        self._noted_units = units_for_bare_loads(notes, columns)
        self._post_installed = [line for line in (*titles, *notes) if says_post_installed(line)]
        self._continued = {row.number: below.number for row, below in pairwise(rows) if _is_only_a_load(below)}
        self._stated = [
            (number, line, *stated)
            for number, cells in enumerate(table.rows[: header.start], 1)
            if (stated := _stated_field(line := line_of(cells), cells))
        ]

    @property
    def warnings(self) -> list[str]:
        """A row with no code is an ERROR, and one with a code shows it, so a title's code hides nothing."""
        return [
            f"Row {number} ('{line}') is above the header and is NOT applied. Give code a column, or use --code."
            for number, line, field, _ in self._stated
            if field.name == "code"
        ]

    def about(self, row: Row) -> tuple[Doubt, ...]:
        return (*self._about_titles(row), *self._about_own_load(row))

    def _about_titles(self, row: Row) -> Iterator[Doubt]:
        for number, line, field, value in self._stated:
            if (
                row.cell(field.name) is None
                and field.name != "code"
                and (value != field.default or field.name == "units")
            ):
                yield Doubt(
                    f"Row {number} ('{line}') is above the header and is NOT applied",
                    f"Give {field.name} a column, or use --set {field.name}=...",
                    harmless_in=("US" if value == "US" else "SI") if field.name == "units" else None,
                )
        if row.cell("anchor_product") is None:
            for line in self._post_installed:
                yield Doubt(
                    f"The note '{line}' speaks of post-installed anchors, but these are checked as cast in",
                    f"{POST_INSTALLED_REMEDY}. If they are cast in, delete the note",
                )

    def _about_own_load(self, row: Row) -> Iterator[Doubt]:
        columns, table = self._columns, self._table
        if below := self._continued.get(row.number):
            yield Doubt(
                f"Row {below} has a load and no mark, and may be meant for the base above it",
                "Give several load sets for one base in a loads table",
            )
        if table.decimal and any(columns.fields[name] >= len(table.rows[row.number - 1]) for name in self._loads):
            yield Doubt(
                "Some rows of the schedule end before their last load, so a figure may be missing or out of place",
                "Give this row a cell under every header",
            )
        loaded = [name for name in self._loads if is_figure(row.cells.get(name))]
        if loaded:
            yield from self._about_loads
        bare = [name for name in loaded if name not in columns.units and not parse_measure(row.cells[name], ".")[1]]
        if not bare:
            return
        yield from self._about_tons
        remedy = f"Put the unit in the header of {listed(bare)}"
        if noted := [self._noted_units[name] for name in bare if name in self._noted_units]:
            yield Doubt("The units in the schedule's notes are NOT applied", remedy, harmless_in=system_of_units(noted))
        elif others := [columns.units[name] for name in self._loads if name in columns.units]:
            reason = f"Some loads are in {others[0]}, but {listed(bare)} has no unit"
            yield Doubt(reason, remedy, harmless_in=system_of_units(others))
        elif row.cell("units") is None and _are_mixed(columns):
            yield Doubt(f"The headers mix US and SI units, and {listed(bare)} has none", remedy)


def _names_groups(cells: list[Cell]) -> bool:
    """The band of headings that a schedule workbook has over its columns."""
    return len({field.group for field in FIELDS}.intersection(map(text_of, cells))) > 2


def _is_only_a_load(row: Row) -> bool:
    return all(FIELD[name].group == "Loads" for name in row.cells)


def _are_mixed(columns: Columns) -> bool:
    has_a_system = any((named := find_unit(unit)) and named.system for unit in columns.units.values())
    return has_a_system and not header_system(columns.units.values())


def _stated_field(line: str, cells: list[Cell]) -> tuple[Field, object] | None:
    """The field and value of a title such as 'Seismic: yes', in one cell or two."""
    filled = [text for cell in cells if (text := line_of([cell]))]
    name, *rest = re.split(r" ?[:=] ?", line, maxsplit=1) if re.search("[:=]", line) else filled or [""]
    field, unit = match_header(name)
    if field is None or not rest or field.kind == "text" or field is FIELD["section"]:
        return None
    for units in ("SI", "US"):
        with suppress(InputError):
            return field, value_of(field, rest[0], "EN", units, unit)
    return (field, rest[0]) if field.is_setting else None
